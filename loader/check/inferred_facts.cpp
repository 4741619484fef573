
#include "loader/check/checks.h"

#include <fmt/format.h>
#include "core/sql/format.h"
#include "loader/inference/rule_sql.h"
#include "mapper/catalog/stored_rules.h"
#include "mapper/rules/identity_rules.h"

namespace roost {
namespace {

std::uint64_t count_missing_conclusions(Connection& connection, const Mapping& mapping) {
  std::vector<Rule> rules = read_rules(connection, mapping);
  if (mapping.has_same_as) std::ranges::move(identity_rules(mapping), std::back_inserter(rules));
  const FactSources sources(mapping);
  std::uint64_t missing = 0;
  for (const Rule& rule : rules) {
    const Sql facts = head_facts_sql(mapping, sources, {rule});
    if (facts.empty()) continue;
    const Sql conclusions = conclusions_sql(sources, {rule}, facts);
    missing += connection
                   .execute(format_sql("SAVEPOINT one_rule; {} SELECT count(*) FROM ({}) f",
                                       planner_settings(JoinMethod::hash), conclusions))
                   .integer(0, 0);
    connection.execute("ROLLBACK TO one_rule; RELEASE one_rule");
  }
  return missing;
}

}  // namespace

Problems check_conclusions(Connection& connection, const Mapping& mapping) {
  const std::uint64_t missing =
      mapping.inference == Inference::on ? count_missing_conclusions(connection, mapping) : 0;
  if (missing == 0) return {};
  return {fmt::format(
      "conclusions of rules that are not stored: {}; `roost infer --off` and `roost infer` make them anew",
      missing)};
}

}  // namespace roost
