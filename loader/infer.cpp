#include "loader/infer.h"

#include <fmt/core.h>

#include "loader/inference/materialization.h"
#include "loader/readiness.h"
#include "mapper/catalog/snapshot.h"

namespace roost {

InferOutcome switch_inference(const StoreAddress& address, const InferOptions& options, Progress& progress) {
  Connection connection(address.conninfo);
  static_cast<void>(
      Snapshot(connection, address.schema));  // fails if there is no store, which a writer would make
  StoreWriter writer(connection, address, StoreWriter::Commits::once, options.observer, options.notify);
  const Inference before = writer.mapping().inference;
  const bool has_data = writer.phase() != StorePhase::empty;
  if (options.on && has_data) make_ready(writer, 1, progress);
  if (options.on && before == Inference::off && has_data) {
    infer_everything(writer, progress);
  } else if (!options.on && before == Inference::on) {
    remove_inferred_facts(writer);
  } else if (options.on != (before != Inference::off)) {
    writer.change_mapping(with_inference(writer.mapping(), options.on ? Inference::pending : Inference::off));
  }
  InferOutcome outcome{writer.mapping().inference != before, writer.mapping(),
                       count_inferred_facts(connection, writer.mapping())};
  writer.commit();
  // Marks the pages as visible to all, so that queries can answer from the indexes alone.
  if (options.on && outcome.changed)
    connection.execute("VACUUM " + outcome.mapping.qualified("roost_inferred"));
  return outcome;
}

InferredCounts count_inferred_facts(Connection& connection, const Mapping& mapping) {
  const Rows rows =
      connection.execute(fmt::format("SELECT count(*) FILTER (WHERE predicate = {0} AND object > 0), "
                                     "count(*) FILTER (WHERE predicate <> {0}) FROM {1}",
                                     member_of_class, mapping.qualified("roost_inferred")));
  return {static_cast<std::uint64_t>(rows.integer(0, 0)), static_cast<std::uint64_t>(rows.integer(0, 1))};
}

}  // namespace roost
