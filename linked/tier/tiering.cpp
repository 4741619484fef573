#include "linked/tier/tiering.h"

#include <fmt/format.h>

#include "linked/tier/heat.h"

namespace roost::tier {
namespace {

void require_tablespace(Connection& connection, const std::string& name) {
  const Rows rows = connection.execute(
      "SELECT has_tablespace_privilege(t.oid, 'CREATE') OR t.oid = dattablespace "
      "FROM pg_tablespace t, pg_database WHERE spcname = $1 AND datname = current_database()",
      {name});
  const std::string quoted = Sql(Identifier(name)).text();
  if (rows.size() == 0)
    throw NotFoundError(fmt::format(
        "there is no tablespace {0}; a superuser makes one with CREATE TABLESPACE {0} LOCATION '/a/folder'",
        quoted));
  if (!rows.boolean(0, 0))
    throw Error(
        fmt::format("this role may not use the tablespace {0}; its owner allows it with GRANT CREATE ON "
                    "TABLESPACE {0} TO ROLE",
                    quoted));
}

void move_to_tier(Connection& connection, const Identifier& schema, const std::vector<Placement>& plan,
                  bool hot, const std::string& tablespace) {
  const auto move = [&](const Sql& kind, const std::string& name) {
    connection.execute(format_sql("ALTER {kind} {schema}.{name} SET TABLESPACE {tablespace}",
                                  arg<"kind">(kind), arg<"schema">(schema), arg<"name">(Identifier(name)),
                                  arg<"tablespace">(Identifier(tablespace))));
  };
  std::vector<std::string> buckets;
  for (const Placement& placement : plan) {
    if (!placement.moves || placement.is_hot != hot) continue;
    if (placement.item.kind == "bucket") {
      buckets.push_back(placement.item.name);
    } else {
      move(placement.item.kind == "index" ? "INDEX" : "TABLE", placement.item.name);
    }
  }
  move("TABLE", hot ? "roost_bucket_hot" : "roost_bucket_cold");
  connection.execute(format_sql("UPDATE {}.roost_bucket_tree SET hot = {} WHERE id = ANY ($1)", schema, hot),
                     {fmt::format("{{{}}}", fmt::join(buckets, ","))});
}

}  // namespace

std::vector<Placement> place_in_tiers(Connection& connection, const std::string& schema,
                                      const TierOptions& options) {
  require_tablespace(connection, options.hot);
  require_tablespace(connection, options.cold);

  const Census census = take_census(connection, schema);
  const std::vector<bool> hot = choose_hot(census.items, options.budget, options.policy);
  std::vector<Placement> plan;
  for (std::size_t at = 0; at < hot.size(); ++at) {
    const bool is_bucket = census.items[at].kind == "bucket";
    const std::string wanted =
        hot[at] ? (is_bucket ? "hot" : options.hot) : (is_bucket ? "cold" : options.cold);
    plan.push_back({census.items[at], hot[at], census.entries[at].tablespace != wanted});
  }
  if (options.dry_run) return plan;

  move_to_tier(connection, Identifier(schema), plan, false, options.cold);
  // Rewriting packs the buckets that stay into whole pages, and gives the rest of the budget back.
  connection.execute(format_sql("VACUUM FULL {}.roost_bucket_hot", Identifier(schema)));
  move_to_tier(connection, Identifier(schema), plan, true, options.hot);
  end_period(connection, schema, census);
  return plan;
}

}  // namespace roost::tier
