#include "indexes/upkeep/upkeep_function.h"

namespace roost {
namespace {

// Each as pg_proc.proconfig has it.
std::vector<Sql> settings_for(UpkeepFunction::Planning planning) {
  std::vector<Sql> settings = {"search_path=pg_catalog, pg_temp",
                               "jit=off",
                               "extra_float_digits=1",
                               "DateStyle=iso",
                               "enable_mergejoin=off",
                               "enable_hashjoin=on",
                               "enable_nestloop=on",
                               "enable_bitmapscan=on"};
  if (planning == UpkeepFunction::Planning::each_time) {
    settings.emplace_back("enable_seqscan=on");
  } else {
    settings.insert(settings.end(), {"enable_seqscan=off", "plan_cache_mode=force_generic_plan",
                                     "max_parallel_workers_per_gather=0"});
  }
  return settings;
}

Sql halving_sql(std::span<const Sql> branches, std::size_t before) {
  if (branches.size() == 1) return branches.front();
  const std::size_t half = branches.size() / 2;
  return format_sql("IF place$ <= {} THEN\n{}ELSE\n{}END IF;\n", before + half,
                    halving_sql(branches.first(half), before),
                    halving_sql(branches.subspan(half), before + half));
}

}  // namespace

void put_in_place(Connection& connection, const UpkeepFunction& function) {
  const Sql body = format_sql("#variable_conflict use_column\nDECLARE\n{}\nBEGIN\n{}END", function.variables,
                              function.statements);
  const std::vector<Sql> settings = settings_for(function.planning);
  const Rows present = connection.execute(
      "SELECT prosrc, array_to_string(proconfig, ';') FROM pg_catalog.pg_proc WHERE oid = to_regproc($1)",
      {function.name.text()});
  if (present.size() > 0 && present.text(0, 0) == body.text() &&
      present.text(0, 1) == joined(settings, ";").text())
    return;
  connection.execute(format_sql(
      "CREATE OR REPLACE FUNCTION {name}({arguments}) RETURNS {result} LANGUAGE plpgsql SET {settings} AS "
      "{body}",
      arg<"name">(function.name), arg<"arguments">(function.arguments), arg<"result">(function.result),
      arg<"settings">(joined(settings, " SET ")), arg<"body">(Literal(body.text()))));
}

Sql branch_sql(std::span<const Sql> branches) {
  if (branches.empty()) return {};
  return format_sql("IF place$ IS NOT NULL THEN\n{}END IF;\n", halving_sql(branches, 0));
}

}  // namespace roost
