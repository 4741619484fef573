#include "mapper/catalog/scripts.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "sql/scripts.h"

namespace roost {
namespace {

constexpr std::string_view upgrades_folder = "upgrades/";

std::string with_each_replaced(std::string_view text, std::string_view old, std::string_view replacement) {
  std::string result;
  for (std::size_t at = text.find(old); at != std::string_view::npos; at = text.find(old)) {
    result.append(text.substr(0, at)).append(replacement);
    text.remove_prefix(at + old.size());
  }
  return result.append(text);
}

Sql script_for(const std::string& schema, std::string_view text) {
  // The name also lands inside function bodies and comments, where quoting it is not enough.
  if (schema.empty() || schema.size() > 63 || schema.find_first_of("$'\\\n\r") != std::string::npos) {
    throw UsageError(fmt::format(
        "cannot use \"{}\" as a schema name: it must have 1 to 63 bytes, and no $, ', \\ or line break",
        schema));
  }
  return Sql::trusted(with_each_replaced(text, "@schema@", Sql(Identifier(schema)).text()));
}

std::span<const SqlScript> scripts_under(std::string_view prefix) {
  const std::span<const SqlScript> all = sql_scripts();
  const auto first = std::ranges::lower_bound(all, prefix, {}, &SqlScript::path);
  const auto last = std::find_if(first, all.end(),
                                 [&](const SqlScript& script) { return !script.path.starts_with(prefix); });
  if (first == last) throw InternalError(fmt::format("this program was built without sql/{}", prefix));
  return {first, last};
}

}  // namespace

Sql store_scripts(const std::string& schema, std::string_view prefix) {
  Sql sql;
  for (const SqlScript& script : scripts_under(prefix)) sql += script_for(schema, script.text);
  return sql;
}

Sql fixed_statement(const std::string& schema, std::string_view name) {
  std::string_view text = scripts_under(fmt::format("statements/{}.sql", name)).front().text;
  while (text.starts_with("--")) text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
  return script_for(schema, text.substr(0, text.find_last_not_of(";\n") + 1));
}

Sql store_functions(const std::string& schema) {
  return store_scripts(schema, "functions/") + store_scripts(schema, "sparql/");
}

Sql printed_preamble(const std::string& schema) {
  const Sql script =
      store_scripts(schema, "tables/1-tables") + "\n" + store_scripts(schema, "functions/1-ids");
  return Sql::trusted(with_each_replaced(script.text(), "\nCREATE OR REPLACE ", "\nCREATE "));
}

int last_upgrade_step() { return static_cast<int>(scripts_under(upgrades_folder).size()); }

std::vector<UpgradeStep> upgrade_steps_after(const std::string& schema, int last_done) {
  std::vector<UpgradeStep> steps;
  int number = 0;
  for (const SqlScript& script : scripts_under(upgrades_folder)) {
    if (++number > last_done) steps.push_back({number, script_for(schema, script.text)});
  }
  return steps;
}

}  // namespace roost
