#include "loader/inference/rule_runner.h"

#include <algorithm>
#include <utility>

#include "core/interrupt.h"
#include "core/sql/array_text.h"
#include "loader/inference/closure_sql.h"
#include "loader/inference/fact_lookup.h"
#include "loader/write/resource_ids.h"
#include "mapper/storage/row_addresses.h"

namespace roost {
namespace {

// Looking up one fact in a family of tables costs about as much as scanning this many rows.
constexpr std::uint64_t rows_a_probe = 100;
constexpr std::uint64_t always_probed = 4;

// Keeps a statement's parameters far below PostgreSQL's limit.
constexpr std::size_t max_facts_a_statement = 1'000'000;

// Enough to get past the instances that lead in a circle, and few enough for a resource with a million links.
constexpr int instances_a_fact = 4;

// Probes are LATERAL, and so stay probes. The statement's own results have no index, and must be hashed.
// PostgreSQL expects billions of them, and would spend its time on clearing all of work_mem for each table.
constexpr auto& closure_settings =
    "SELECT set_config('enable_nestloop', $1, true), set_config('work_mem', $2, true)";

Sql erasure_sql(const Sql& inferred, bool of_literals, JoinMethod method) {
  const Sql table = inferred + " r";
  const Sql rows = method == JoinMethod::hash ? addressed_rows_sql(inferred, "r")
                   : of_literals              ? facts_by_subject_sql(table, "f.subject", "f.predicate")
                                 : nearest_link_sql(table, "f.subject", "f.predicate", "f.object");
  const Sql places = format_sql(
      "SELECT i.place FROM {} f, LATERAL ({}) i WHERE i.subject = f.subject AND i.predicate = f.predicate "
      "AND {}",
      given_facts_sql(of_literals), rows,
      of_literals
          ? Sql("i.lexical = f.lexical AND (i.datatype, i.lang) IS NOT DISTINCT FROM (f.datatype, f.lang)")
          : "i.object = f.object");
  return delete_addressed_sql(inferred, places, method == JoinMethod::probe);
}

Sql fact_columns(bool of_literals) {
  return of_literals ? Sql("subject, predicate, lexical, datatype, lang") : "subject, predicate, object";
}

// Calls `take` with lists that are all links or all literals, and not too long.
void in_batches(std::span<const Fact> facts, const std::function<void(std::span<const Fact>)>& take) {
  for (const bool of_literals : {false, true}) {
    Facts batch;
    for (const Fact& fact : facts) {
      if (fact.is_literal == of_literals) batch.push_back(fact);
      if (batch.size() == max_facts_a_statement) take(std::exchange(batch, {}));
    }
    if (!batch.empty()) take(batch);
  }
}

}  // namespace

RuleRunner::RuleRunner(WriteTransaction& writer, std::shared_ptr<RuleProgram> program, FactCodec& codec)
    : writer_(writer),
      program_(std::move(program)),
      codec_(codec),
      inferred_(program_->mapping().qualified("roost_inferred")) {}

// The writer's mapping does not say so yet, and never will if this is rolled back.
void RuleRunner::admit_same_as() {
  if (program_->mapping().has_same_as) return;
  writer_.cache().reset();
  program_->admit_same_as();
}

JoinMethod RuleRunner::method_for(std::size_t facts) {
  const auto are_few = [&] { return facts <= always_probed + program_->known_resources / rows_a_probe; };
  if (!are_few() && !std::exchange(knows_size_, true))
    program_->known_resources = highest_resource_id(writer_.connection(), program_->mapping());
  return are_few() ? JoinMethod::probe : JoinMethod::hash;
}

void RuleRunner::run(const Sql& statement, JoinMethod method, Parameters parameters,
                     Connection::OnRows on_rows) {
  if (statement.empty()) return;
  throw_if_interrupted();
  Connection& connection = writer_.connection();
  if (method == JoinMethod::probe) {
    writer_.plan_for_keys();
    return connection.enqueue(statement, std::move(parameters), std::move(on_rows));
  }
  writer_.plan_freely();
  connection.execute(planner_settings(method));
  const Rows rows = connection.execute(statement, parameters);
  connection.execute(planner_settings(std::nullopt));
  if (on_rows) on_rows(rows);
}

RulePass RuleRunner::pass_from(RuleAtom start, JoinMethod method) const {
  const Atom& atom = program_->atom(start);
  return {program_->rules()[start.rule], method, &atom,
          given_source(given_facts_sql(atom.of_literals), atom)};
}

Sql RuleRunner::insertion_sql(const Atom& head, const Sql& conclusions, bool returns) const {
  if (conclusions.empty()) return {};
  return format_sql("INSERT INTO {} {}{}", inferred_, conclusions,
                    returns ? " RETURNING " + fact_columns(head.of_literals) : "");
}

Connection::OnRows RuleRunner::reader(bool of_literals, Facts& results) {
  return [this, of_literals, &results](const Rows& rows) {
    for (int row = 0; row < rows.size(); ++row) {
      int column = 0;
      results.push_back(codec_.read(rows, row, column, of_literals));
    }
  };
}

Connection::OnRows RuleRunner::insertion_reader(const Atom& head, Facts* results) {
  return [this, kind = kind_of(head), results](const Rows& rows) {
    if (rows.affected() == 0) return;
    if (results == nullptr) {
      rows_added_ += rows.affected();
      return program_->note_inferred(kind);
    }
    const std::size_t known = results->size();
    reader(kind.is_literal, *results)(rows);
    note_stored(std::span(*results).subspan(known));
  };
}

void RuleRunner::note_stored(std::span<const Fact> facts) {
  std::set<FactKind> kinds;
  for (const Fact& fact : facts) kinds.insert(fact.kind());
  for (const FactKind& kind : kinds) program_->note_inferred(kind);
  append(stored_, facts);
  rows_added_ += facts.size();
}

void RuleRunner::apply(Purpose purpose, RuleAtom start, std::span<const Fact> facts, Facts& results) {
  const Atom& head = program_->rules()[start.rule].head;
  const bool adds = purpose != Purpose::find_dependent;
  in_batches(facts, [&](std::span<const Fact> batch) {
    const JoinMethod method = method_for(batch.size());
    const Sql statement = program_->statement({static_cast<int>(purpose), start, method}, [&] {
      const FactSources& sources = program_->sources();
      RulePass pass = pass_from(start, method);
      pass.adds = adds;
      pass.skips_asserted_start = purpose == Purpose::add_for_news || !adds;
      pass.ignores_masks = purpose == Purpose::add_masked;
      const Sql found = head_facts_sql(program_->mapping(), sources, pass);
      if (found.empty()) return Sql();
      return adds ? insertion_sql(head, conclusions_sql(sources, pass, found), true)
                  : stored_conclusions_sql(sources, pass, found);
    });
    if (statement.empty()) return;
    run(statement, method, codec_.parameters(batch),
        adds ? insertion_reader(head, &results) : reader(head.of_literals, results));
  });
}

void RuleRunner::apply_everywhere(const Rule& rule, Facts* results) {
  const Sql found = head_facts_sql(program_->mapping(), program_->sources(), {rule});
  if (found.empty()) return;
  run(insertion_sql(rule.head, conclusions_sql(program_->sources(), {rule}, found), results != nullptr),
      JoinMethod::hash, {}, insertion_reader(rule.head, results));
}

void RuleRunner::instances(std::size_t rule, std::span<const Fact> facts, Connection::OnRows on_rows) {
  const Sql statement =
      program_->statement({static_cast<int>(Purpose::list_instances), {rule}, JoinMethod::probe}, [&] {
        return instances_sql(program_->mapping(), program_->sources(), pass_from({rule}, JoinMethod::probe),
                             instances_a_fact);
      });
  run(statement, JoinMethod::probe, codec_.parameters(facts), std::move(on_rows));
}

Sql RuleRunner::closure_sql(const TransitiveRelation& relation, JoinMethod method, const Sql& changes,
                            bool returns) const {
  const Rule transitivity = transitivity_of(relation.predicate);
  const RulePass pass{transitivity, method};
  const FactSources& sources = program_->sources();
  const Sql pairs =
      (relation.is_symmetric ? component_pairs_sql : paths_sql)(program_->mapping(), sources, pass, changes);
  return insertion_sql(transitivity.head, conclusions_sql(sources, pass, pairs), returns);
}

void RuleRunner::run_closure(const Sql& statement, JoinMethod method, Parameters parameters,
                             ResourceId predicate, Facts* results) {
  writer_.connection().enqueue(closure_settings, {"off", method == JoinMethod::probe ? "1MB" : "16MB"});
  run(statement, method, std::move(parameters), insertion_reader(transitivity_of(predicate).head, results));
  writer_.connection().enqueue(closure_settings, {std::nullopt, std::nullopt});
}

void RuleRunner::close(const TransitiveRelation& relation, std::span<const Fact> changes, Facts& results) {
  const Rule symmetry = symmetry_of(relation.predicate);
  program_->note_inferred(kind_of(symmetry.head));
  if (relation.is_symmetric) {
    const auto& rules = program_->rules();
    apply(Purpose::add, {static_cast<std::size_t>(std::ranges::find(rules, symmetry) - rules.begin()), 0},
          changes, results);
  }
  const JoinMethod method = method_for(changes.size());
  const Sql given = facts_sql({given_source(given_facts_sql(false), symmetry.head)});
  run_closure(closure_sql(relation, method, given, true), method, codec_.parameters(changes),
              relation.predicate, &results);
}

void RuleRunner::close_everywhere(const TransitiveRelation& relation, Facts* results) {
  const Rule symmetry = symmetry_of(relation.predicate);
  if (relation.is_symmetric) apply_everywhere(symmetry, results);
  const std::vector<FactSource> links = program_->sources().stored(symmetry.head, {});
  if (links.empty()) return;
  run_closure(closure_sql(relation, JoinMethod::hash, facts_sql(links), results != nullptr), JoinMethod::hash,
              {}, relation.predicate, results);
}

void RuleRunner::store(std::span<const Fact> facts) {
  in_batches(facts, [&](std::span<const Fact> batch) {
    run(format_sql("INSERT INTO {} SELECT * FROM {} f", inferred_, given_facts_sql(batch.front().is_literal)),
        JoinMethod::probe, codec_.parameters(batch), {});
  });
  note_stored(facts);
}

void RuleRunner::erase(std::span<const Fact> facts, Facts* erased) {
  in_batches(facts, [&](std::span<const Fact> batch) {
    const bool of_literals = batch.front().is_literal;
    const JoinMethod method = method_for(batch.size());
    const Sql statement = erasure_sql(inferred_, of_literals, method);
    if (erased == nullptr) return run(statement, method, codec_.parameters(batch), {});
    run(statement + " RETURNING " + fact_columns(of_literals), method, codec_.parameters(batch),
        [this, of_literals, erased](const Rows& rows) {
          const std::size_t known = erased->size();
          reader(of_literals, *erased)(rows);
          append(erased_, std::span(*erased).subspan(known));
        });
  });
  if (erased == nullptr) append(erased_, facts);
}

void RuleRunner::find_memberships(const std::vector<ResourceId>& subjects, Facts& results) {
  if (subjects.empty()) return;
  const JoinMethod method = method_for(subjects.size());
  const Sql rows =
      method == JoinMethod::hash
          ? "TABLE " + inferred_
          : facts_by_subject_sql(inferred_ + " r", "t.id", format_sql("{}::bigint", member_of_class));
  run(format_sql("SELECT i.subject, i.predicate, i.object FROM unnest($1::bigint[]) t(id), LATERAL ({}) i "
                 "WHERE i.subject = t.id AND i.predicate = {}",
                 rows, member_of_class),
      method, {number_array(subjects)}, reader(false, results));
}

RuleRunner::Balance RuleRunner::take_balance() {
  flush();
  Facts stored = std::exchange(stored_, {});
  Facts erased = std::exchange(erased_, {});
  std::ranges::sort(stored);
  std::ranges::sort(erased);
  Balance balance;
  std::ranges::set_difference(stored, erased, std::back_inserter(balance.gained));
  std::ranges::set_difference(erased, stored, std::back_inserter(balance.lost));
  return balance;
}

}  // namespace roost
