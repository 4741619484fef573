#include "loader/mend/repair.h"

#include "loader/bulk/readiness.h"
#include "loader/check/misplaced_rows.h"
#include "loader/inference/materialization.h"
#include "loader/mend/mending.h"
#include "loader/write/indexing.h"
#include "loader/write/merger.h"
#include "loader/write/overflow_holders.h"
#include "loader/write/shortcuts.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/rows/kept_counts.h"
#include "mapper/storage/rows/layout_checks.h"
#include "mapper/storage/rows/value_repairs.h"

namespace roost {
namespace {

[[noreturn]] void beyond_repair(const std::string& problem) {
  throw InternalError("the store is damaged beyond what --repair mends (" + problem +
                      "), so nothing was changed; restore a backup");
}

// Otherwise a link might be taken for senseless only because its target has been lost.
void require_sound_rows(Connection& connection, const Mapping& mapping) {
  for (const Invariant& invariant : location_invariants(with_inference(mapping, Inference::off))) {
    if (connection.execute(format_sql("SELECT count(*) FROM ({}) o", invariant.offenders)).integer(0, 0) > 0)
      beyond_repair(invariant.violation);
  }
}

std::uint64_t rows_changed_by(Connection& connection, const std::vector<Sql>& statements) {
  std::uint64_t count = 0;
  for (const Sql& statement : statements) count += connection.execute(statement).affected();
  return count;
}

std::uint64_t place_strays(StoreWriter& writer) {
  const Rows strays = writer.connection().execute(take_strays_sql(writer.mapping()));
  Merger(writer, nullptr).add(holders_of_overflow(strays, writer.tags()), {}, {});
  writer.plan_freely();
  return strays.size();
}

}  // namespace

RepairOutcome repair_store(StoreWriter& writer, Progress& progress) {
  RepairOutcome outcome;
  if (writer.phase() == StorePhase::empty) return outcome;
  Connection& connection = writer.connection();
  for (const std::string& problem : missing_structure(connection, writer.mapping())) beyond_repair(problem);
  make_ready(writer, 1, progress);
  create_missing_indexes(connection, writer.mapping());
  require_sound_rows(connection, writer.mapping());

  for (const Sql& statement : recopying_statements(writer.mapping())) connection.execute(statement);
  writer.change_mapping(with_surveyed_vacancies(connection, writer.mapping()));

  // Nothing tells which facts and entries came from triples that have gone unnoticed.
  writer.outdate_indexes();
  const bool infers = writer.mapping().inference == Inference::on;
  if (infers) remove_inferred_facts(writer);
  writer.plan_freely();

  outcome.senseless = rows_changed_by(connection, senseless_value_removals(writer.mapping()));
  correct_overflow_marks(writer);
  outcome.strays = place_strays(writer);
  outcome.repeated = rows_changed_by(connection, repeated_value_removals(writer.mapping()));
  const std::vector<ResourceId> wrong = find_misplaced_rows(connection, writer.mapping()).misclassified;
  review_rows(writer, wrong);
  outcome.reclassified = wrong.size();

  if (infers) infer_everything(writer, progress);
  connection.execute(recount_sql(writer.mapping()));
  writer.commit();
  return outcome;
}

}  // namespace roost
