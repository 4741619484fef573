#include "loader/bulk/infer.h"

#include "loader/bulk/readiness.h"
#include "loader/inference/materialization.h"
#include "mapper/catalog/snapshot.h"

namespace roost {

InferOutcome switch_inference(StoreWriter& writer, bool on, Progress& progress) {
  Connection& connection = writer.connection();
  const Inference before = writer.mapping().inference;
  const bool has_data = writer.phase() != StorePhase::empty;
  if (on && has_data) make_ready(writer, 1, progress);
  if (on && before == Inference::off && has_data) {
    infer_everything(writer, progress);
  } else if (!on && before == Inference::on) {
    remove_inferred_facts(writer);
  } else if (on != (before != Inference::off)) {
    writer.change_mapping(with_inference(writer.mapping(), on ? Inference::pending : Inference::off));
  }
  InferOutcome outcome{writer.mapping().inference != before, writer.mapping(),
                       count_inferred_facts(connection, writer.mapping())};
  writer.commit();
  // Marks the pages as visible to all, so that queries can answer from the indexes alone, or frees them.
  if (outcome.changed) connection.execute("VACUUM " + outcome.mapping.qualified("roost_inferred"));
  return outcome;
}

InferredCounts count_inferred_facts(Connection& connection, const Mapping& mapping) {
  const Rows rows = connection.execute(
      mapping.sql("SELECT count(*) FILTER (WHERE predicate = {member_of_class} AND object > 0), "
                  "count(*) FILTER (WHERE predicate <> {member_of_class}) FROM {schema}.roost_inferred",
                  arg<"member_of_class">(member_of_class)));
  return {static_cast<std::uint64_t>(rows.integer(0, 0)), static_cast<std::uint64_t>(rows.integer(0, 1))};
}

}  // namespace roost
