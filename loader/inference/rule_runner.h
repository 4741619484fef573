// Runs the statements of inference for facts that are held in memory.
#pragma once

#include <map>
#include <memory>
#include <set>
#include <span>

#include "loader/inference/rule_program.h"
#include "loader/write/write_transaction.h"

namespace roost {

// Serves one change, in a transaction that has the turn. Statements that start from few facts are prepared
// and queued, so the lists that it is given are filled only by `flush`. It alone writes to roost_inferred.
class RuleRunner {
 public:
  RuleRunner(WriteTransaction& writer, std::shared_ptr<RuleProgram> program, FactCodec& codec);

  RuleProgram& program() { return *program_; }
  FactCodec& codec() { return codec_; }
  void admit_same_as();
  JoinMethod method_for(std::size_t facts);

  void run(const Sql& statement, JoinMethod method, Parameters parameters, Connection::OnRows on_rows);
  void flush() { writer_.connection().flush(); }

  enum class Purpose : std::uint8_t {
    add,             // stores the conclusions that do not hold yet
    add_for_news,    // the same, but not from a membership that the subject's asserted classes imply
    add_masked,      // like `add`, and also those that hold only by a narrower inferred class
    find_dependent,  // finds the stored conclusions, with the same exception as `add_for_news`
    list_instances   // for `instances`
  };
  // Evaluates a rule where one of its atoms matches the facts.
  void apply(Purpose purpose, RuleAtom start, std::span<const Fact> facts, Facts& results);
  // Stores what a rule concludes from the whole store. Without `results`, the facts stay in the server.
  void apply_everywhere(const Rule& rule, Facts* results);
  // For each of the facts, a few instances of the rule that conclude it, as rows of instances_sql.
  void instances(std::size_t rule, std::span<const Fact> facts, Connection::OnRows on_rows);

  // Closes a relation that was closed without the links `changes`.
  void close(const TransitiveRelation& relation, std::span<const Fact> changes, Facts& results);
  void close_everywhere(const TransitiveRelation& relation, Facts* results);

  void store(std::span<const Fact> facts);
  // Without `erased`, all of the facts must be stored.
  void erase(std::span<const Fact> facts, Facts* erased = nullptr);
  void find_memberships(const std::vector<ResourceId>& subjects, Facts& results);

  // The net change to roost_inferred, without what has stayed in the server.
  struct Balance {
    Facts gained;
    Facts lost;
  };
  Balance take_balance();
  std::uint64_t rows_added() const { return rows_added_; }

 private:
  RulePass pass_from(RuleAtom start, JoinMethod method) const;
  Sql insertion_sql(const Atom& head, const Sql& conclusions, bool returns) const;
  Sql closure_sql(const TransitiveRelation& relation, JoinMethod method, const Sql& changes,
                  bool returns) const;
  void run_closure(const Sql& statement, JoinMethod method, Parameters parameters, ResourceId predicate,
                   Facts* results);
  Connection::OnRows reader(bool of_literals, Facts& results);
  Connection::OnRows insertion_reader(const Atom& head, Facts* results);
  void note_stored(std::span<const Fact> facts);

  WriteTransaction& writer_;
  std::shared_ptr<RuleProgram> program_;
  FactCodec& codec_;
  Sql inferred_;
  bool knows_size_ = false;
  Facts stored_;
  Facts erased_;
  std::uint64_t rows_added_ = 0;
};

}  // namespace roost
