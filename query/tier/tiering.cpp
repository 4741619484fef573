#include "query/tier/tiering.h"

#include <fmt/format.h>

#include "core/pg/quoting.h"
#include "mapper/catalog/snapshot.h"
#include "query/tier/heat.h"

namespace roost::tier {
namespace {

void require_tablespace(Connection& connection, const std::string& name) {
  const Rows rows = connection.execute(
      "SELECT has_tablespace_privilege(t.oid, 'CREATE') OR t.oid = dattablespace FROM pg_tablespace t, "
      "pg_database "
      "WHERE spcname = $1 AND datname = current_database()",
      {name});
  if (rows.size() == 0)
    throw Error(fmt::format(
        "there is no tablespace {0}; a superuser makes one with CREATE TABLESPACE {0} LOCATION '/a/folder'",
        quote_identifier(name)));
  if (!rows.boolean(0, 0))
    throw Error(
        fmt::format("this role may not use the tablespace {0}; its owner allows it with GRANT CREATE ON "
                    "TABLESPACE {0} TO ROLE",
                    quote_identifier(name)));
}

void move_to_tier(Connection& connection, const std::string& schema, const std::vector<Placement>& plan,
                  bool hot, const std::string& tablespace) {
  const auto move = [&](const std::string& kind, const std::string& name) {
    connection.execute(fmt::format("ALTER {} {}.{} SET TABLESPACE {}", kind, schema, quote_identifier(name),
                                   quote_identifier(tablespace)));
  };
  std::vector<std::string> buckets;
  for (const Placement& placement : plan) {
    if (!placement.moves || placement.is_hot != hot) continue;
    if (placement.item.kind == "bucket") {
      buckets.push_back(placement.item.name);
    } else {
      move(placement.item.kind, placement.item.name);
    }
  }
  move("table", hot ? "roost_bucket_hot" : "roost_bucket_cold");
  connection.execute(fmt::format("UPDATE {}.roost_bucket_tree SET hot = {} WHERE id = ANY ('{{{}}}')", schema,
                                 hot, fmt::join(buckets, ",")));
}

}  // namespace

std::vector<Placement> place_in_tiers(const StoreAddress& address, const TierOptions& options,
                                      const Notify& notify) {
  Connection connection(address.conninfo);
  static_cast<void>(Snapshot(connection, address.schema));
  require_tablespace(connection, options.hot);
  require_tablespace(connection, options.cold);
  std::optional<WriterLock> lock;
  if (!options.dry_run) lock.emplace(connection, address.schema, notify);
  const Census census = take_census(connection, address.schema);
  const std::vector<bool> hot = choose_hot(census.items, options.budget, options.policy);
  std::vector<Placement> plan;
  for (std::size_t at = 0; at < hot.size(); ++at) {
    const bool is_bucket = census.items[at].kind == "bucket";
    const std::string wanted =
        hot[at] ? (is_bucket ? "hot" : options.hot) : (is_bucket ? "cold" : options.cold);
    plan.push_back({census.items[at], hot[at], census.entries[at].tablespace != wanted});
  }
  if (options.dry_run) return plan;
  const std::string schema = quote_identifier(address.schema);
  move_to_tier(connection, schema, plan, false, options.cold);
  // Rewriting packs the buckets that stay into whole pages, and gives the rest of the budget back.
  connection.execute(fmt::format("VACUUM FULL {}.roost_bucket_hot", schema));
  move_to_tier(connection, schema, plan, true, options.hot);
  end_period(connection, address.schema, census);
  return plan;
}

}  // namespace roost::tier
