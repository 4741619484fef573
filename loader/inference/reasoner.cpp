#include "loader/inference/reasoner.h"

#include <fmt/core.h>

#include <utility>

#include "mapper/rules/identity_rules.h"

namespace roost {
namespace {

// Looking up one fact in a family of tables costs about as much as scanning this many rows.
constexpr std::uint64_t rows_a_probe = 100;

}  // namespace

Reasoner::Reasoner(StoreWriter& writer, std::vector<Rule> rules)
    : connection_(writer.connection()),
      mapping_(writer.mapping()),
      inferred_(mapping_.qualified("roost_inferred")),
      sources_(mapping_),
      rules_(std::move(rules)),
      resources_(writer.next_resource_id()) {
  if (mapping_.has_twins) admit_twins();
}

JoinMethod Reasoner::method_for(std::uint64_t facts) const {
  return facts <= 2 + resources_ / rows_a_probe ? JoinMethod::probe : JoinMethod::hash;
}

// They are three for each property, so a store goes without them until it has an owl:sameAs link.
void Reasoner::admit_twins() {
  if (!std::exchange(has_twins_, true))
    std::ranges::move(identity_rules(mapping_), std::back_inserter(rules_));
}

template <typename Apply>
void Reasoner::for_each_pass(const FactLog::Slice& changes, const Apply& apply) const {
  for (const Rule& rule : rules_) {
    if (!sources_.may_apply(rule)) continue;
    for (const Atom& atom : rule.body) {
      if (const std::uint64_t count = changes.count(sources_, atom); count > 0)
        apply(RulePass{rule, method_for(count), &atom, changes.facts(sources_, atom)});
    }
  }
}

void Reasoner::conclude(const RulePass& pass, const FactLog& found, int round) {
  const std::string conclusions = new_conclusions_sql(mapping_, sources_, pass);
  if (conclusions.empty()) return;
  const std::int64_t count =
      connection_
          .execute(fmt::format(
              "{} WITH added AS (INSERT INTO {} {} RETURNING *) INSERT INTO {} SELECT {}, * FROM added",
              planner_settings(pass.method), inferred_, conclusions, found.table(), round))
          .affected();
  if (count > 0) sources_.note_inferred(pass.rule.head);
  added_ += count;
}

std::string Reasoner::deletion_sql(const std::string& facts, bool of_literals, JoinMethod method) const {
  const std::string same_fact = fmt::format(
      "i.predicate = f.predicate AND {}",
      of_literals ? "i.lexical = f.lexical AND (i.datatype, i.lang) IS NOT DISTINCT FROM (f.datatype, f.lang)"
                  : "i.object = f.object");
  const std::string places =
      fmt::format("SELECT i.place FROM ({}) f(subject, predicate, object, lexical, datatype, lang) JOIN {}",
                  facts, join_sql(method, inferred_, "i", "i.subject = f.subject", same_fact));
  return fmt::format("DELETE FROM {} WHERE ctid {}", inferred_,
                     method == JoinMethod::probe ? "= ANY (ARRAY(" + places + "))" : "IN (" + places + ')');
}

void Reasoner::withdraw(const RulePass& pass, const FactLog& gone, int round) {
  if (!sources_.may_be_inferred(pass.rule.head)) return;
  const std::string deletion = deletion_sql(former_conclusions_sql(mapping_, sources_, pass, gone.table()),
                                            pass.rule.head.of_literals, pass.method);
  connection_.execute(
      fmt::format("{} WITH removed AS ({} RETURNING *) INSERT INTO {} SELECT {}, * FROM removed",
                  planner_settings(pass.method), deletion, gone.table(), round));
}

void Reasoner::apply_all_rules(const FactLog& found) {
  const std::vector<FactSource> twins =
      sources_.stored({mapping_.same_as_id, variable_slot(0), variable_slot(1)}, {});
  if (!twins.empty() && connection_.execute(facts_sql(twins) + " LIMIT 1").size() > 0) admit_twins();
  for (const Rule& rule : rules_) conclude({rule}, found, 1);
  connection_.execute(planner_settings(std::nullopt));
}

void Reasoner::propagate(const FactLog& found, int round) {
  for (;; ++round) {
    const FactLog::Slice news = found.round(round);
    if (news.kinds.empty()) break;
    if (news.count(sources_, {mapping_.same_as_id, variable_slot(0), variable_slot(1)}) > 0) admit_twins();
    for_each_pass(news, [&](const RulePass& pass) { conclude(pass, found, round + 1); });
  }
  connection_.execute(planner_settings(std::nullopt));
}

// Gupta, Mumick and Subrahmanian's "delete and rederive".
void Reasoner::retract(const FactLog& gone, const FactLog& found) {
  for (int round = 0;; ++round) {
    const FactLog::Slice losses = gone.round(round);
    if (losses.kinds.empty()) break;
    for_each_pass(losses, [&](const RulePass& pass) { withdraw(pass, gone, round + 1); });
  }
  const FactLog::Slice losses = gone.all();
  for (const Rule& rule : rules_) {
    if (const std::uint64_t count = losses.count(sources_, rule.head); count > 0)
      conclude({rule, method_for(count), &rule.head, losses.facts(sources_, rule.head)}, found, 1);
  }
  connection_.execute(planner_settings(std::nullopt));
}

void Reasoner::forget_asserted(const FactLog& found) {
  const JoinMethod method = method_for(found.round(0).count());
  std::string sql = planner_settings(method);
  for (const bool of_literals : {false, true}) {
    sql += deletion_sql(fmt::format("SELECT subject, predicate, object, lexical, datatype, lang FROM {} "
                                    "WHERE round = 0 AND object IS {}",
                                    found.table(), of_literals ? "NULL" : "NOT NULL"),
                        of_literals, method) +
           ';';
  }
  connection_.execute(sql + planner_settings(std::nullopt));
}

}  // namespace roost
