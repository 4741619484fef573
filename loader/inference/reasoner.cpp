#include "loader/inference/reasoner.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "core/sql/format.h"
#include "loader/inference/closure_sql.h"
#include "loader/write/resource_ids.h"
#include "mapper/rules/identity_rules.h"
#include "mapper/storage/row_addresses.h"

namespace roost {
namespace {

// Looking up one fact in a family of tables costs about as much as scanning this many rows.
constexpr std::uint64_t rows_a_probe = 100;

// For conclusions from less than all facts or before owl:sameAs is closed, of which no rule is idempotent.
constexpr std::size_t no_rule = std::numeric_limits<std::int32_t>::max();

// Probes are LATERAL, and so stay probes. The statement's own results have no index, and must be hashed.
// PostgreSQL expects billions of them, and would spend seconds on clearing all of work_mem for each table.
constexpr auto& closure_settings =
    "SET LOCAL enable_hashjoin = on; SET LOCAL enable_nestloop = off; SET LOCAL work_mem = '16MB';";

}  // namespace

Reasoner::Reasoner(WriteTransaction& writer, std::vector<Rule> rules)
    : connection_(writer.connection()),
      mapping_(writer.mapping()),
      inferred_(mapping_.qualified("roost_inferred")),
      sources_(mapping_),
      rules_(std::move(rules)),
      resources_(highest_resource_id(writer.connection(), writer.mapping())) {
  if (mapping_.has_same_as) admit_same_as();
}

JoinMethod Reasoner::method_for(std::uint64_t facts) const {
  return facts <= 2 + resources_ / rows_a_probe ? JoinMethod::probe : JoinMethod::hash;
}

// They are three for each property, so a store goes without them until it has an owl:sameAs link.
void Reasoner::admit_same_as() {
  if (!std::exchange(has_same_as_, true))
    std::ranges::move(identity_rules(mapping_), std::back_inserter(rules_));
}

Sql Reasoner::deletion_sql(const Sql& facts, bool of_literals, JoinMethod method) const {
  Sql key = "i.subject = f.subject AND i.predicate = f.predicate";
  if (!of_literals) key += " AND i.object BETWEEN f.object AND f.object";  // = would suit another index too
  const Sql same_object =
      of_literals
          ? Sql("i.lexical = f.lexical AND (i.datatype, i.lang) IS NOT DISTINCT FROM (f.datatype, f.lang)")
          : "i.object = f.object";
  const Sql places = format_sql(
      "SELECT i.place FROM ({facts}) f(subject, predicate, object, lexical, datatype, lang) JOIN {inferred}",
      arg<"facts">(facts), arg<"inferred">(join_sql(method, inferred_, "i", key, same_object)));
  return delete_addressed_sql(inferred_, places, method == JoinMethod::probe);
}

void Reasoner::store(const RulePass& pass, const Sql& head_facts, const Sql& settings, const Step& step,
                     std::size_t rule_number) {
  const Atom& head = pass.rule.head;
  const bool adds = pass.gone.empty();
  if (head_facts.empty() || (!adds && !sources_.may_be_inferred(head))) return;
  const Sql conclusions = conclusions_sql(sources_, pass, head_facts);
  const Sql change = adds ? format_sql("INSERT INTO {} {}", inferred_, conclusions)
                          : deletion_sql(conclusions, head.of_literals, pass.method);
  const Rows logged = connection_.execute(
      format_sql("{settings} WITH changed AS ({change} RETURNING *) INSERT INTO {table} SELECT {round}, *, "
                 "{rule_number} FROM changed",
                 arg<"settings">(settings), arg<"change">(change), arg<"table">(step.log.table()),
                 arg<"round">(step.round), arg<"rule_number">(rule_number)));
  if (!adds || logged.affected() == 0) return;
  sources_.note_inferred(head);
  added_ += logged.affected();
}

void Reasoner::apply(const RulePass& pass, const Step& step, std::size_t rule_number) {
  store(pass, head_facts_sql(mapping_, sources_, pass), planner_settings(pass.method), step, rule_number);
}

// What it finds joins the changes of the same round, so that it never comes back here. Returns whether it
// ran.
bool Reasoner::close_relations(const FactLog::Slice& changes, const Step& step) {
  const bool from_scratch = !std::exchange(is_closed_, true);
  bool ran = false;
  for (std::size_t number = 0; number < rules_.size(); ++number) {
    if (!is_transitivity(rules_[number])) continue;
    const Rule transitivity = transitivity_of(rules_[number].head.predicate);
    const Atom& links = transitivity.head;
    const std::uint64_t count = changes.count(sources_, links);
    if (from_scratch ? sources_.stored(links, {}).empty() : count == 0) continue;
    const JoinMethod method = from_scratch ? JoinMethod::hash : method_for(count);
    const Rule symmetry = symmetry_of(links.predicate);
    const bool symmetric = std::ranges::count(rules_, symmetry) > 0;
    if (symmetric && step.gone.empty())
      apply({symmetry, method, &symmetry.body.front(), changes.facts(sources_, links)}, step, number);

    const RulePass pass{.rule = transitivity, .method = method, .gone = step.gone};
    const Sql changed =
        facts_sql(from_scratch ? sources_.stored(links, {}) : std::vector{changes.facts(sources_, links)});
    store(pass, (symmetric ? component_pairs_sql : paths_sql)(mapping_, sources_, pass, changed),
          planner_settings(method) + closure_settings, step, number);
    connection_.execute("SET LOCAL work_mem TO DEFAULT");
    ran = true;
  }
  return ran;
}

// Returns whether the round had any facts.
bool Reasoner::run_round(const Step& step) {
  FactLog::Slice changes = step.log.round(step.round);
  if (changes.count(sources_, symmetry_of(mapping_.same_as_id).head) > 0) admit_same_as();
  if (close_relations(changes, step)) changes = step.log.round(step.round);
  for (std::size_t number = 0; number < rules_.size(); ++number) {
    const Rule& rule = rules_[number];
    if (!sources_.may_apply(rule) || is_transitivity(rule)) continue;
    for (const Atom& atom : rule.body) {
      const std::uint64_t count = changes.count(sources_, atom);
      if (count == 0) continue;
      RulePass pass{rule, method_for(count), &atom, changes.facts(sources_, atom), step.gone};
      if (rule.idempotent)
        pass.start_facts.conditions.push_back(format_sql("r.rule IS DISTINCT FROM {}", number));
      apply(pass, {step.log, step.round + 1}, number);
    }
  }
  connection_.execute(planner_settings(std::nullopt));
  return !changes.kinds.empty();
}

void Reasoner::apply_all_rules(const FactLog& found) {
  const std::vector<FactSource> same_as = sources_.stored(symmetry_of(mapping_.same_as_id).head, {});
  if (!same_as.empty() && connection_.execute(facts_sql(same_as) + " LIMIT 1").size() > 0) admit_same_as();
  for (const Rule& rule : rules_) {
    if (!is_transitivity(rule)) apply({rule}, {found, 1}, no_rule);
  }
  is_closed_ = false;
  connection_.execute(planner_settings(std::nullopt));
}

void Reasoner::propagate(const FactLog& found, int round) {
  while (run_round({found, round})) ++round;
}

// Gupta, Mumick and Subrahmanian's "delete and rederive".
void Reasoner::retract(const FactLog& gone, const FactLog& found) {
  for (int round = 0; run_round({gone, round, gone.table()});) ++round;
  const FactLog::Slice losses = gone.all();
  // Rules that join a relation with itself or with owl:sameAs go first, while those are still thin.
  for (const bool first : {true, false}) {
    for (const Rule& rule : rules_) {
      if ((rule.idempotent || is_transitivity(rule)) != first) continue;
      if (const std::uint64_t count = losses.count(sources_, rule.head); count > 0)
        apply({rule, method_for(count), &rule.head, losses.facts(sources_, rule.head)}, {found, 1}, no_rule);
    }
  }
  connection_.execute(planner_settings(std::nullopt));
}

void Reasoner::forget_asserted(const FactLog& found) {
  const JoinMethod method = method_for(found.round(0).count());
  Sql sql = planner_settings(method);
  for (const bool of_literals : {false, true}) {
    sql += deletion_sql(
               format_sql("SELECT subject, predicate, object, lexical, datatype, lang FROM {table} "
                          "WHERE round = 0 AND object IS {null}",
                          arg<"table">(found.table()), arg<"null">(of_literals ? Sql("NULL") : "NOT NULL")),
               of_literals, method) +
           ";";
  }
  connection_.execute(sql + planner_settings(std::nullopt));
}

}  // namespace roost
