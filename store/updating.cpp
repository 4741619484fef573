// The one path of every SPARQL update.
#include <fmt/core.h>

#include "loader/bulk/readiness.h"
#include "loader/write/indexing.h"
#include "loader/write/postponed_values.h"
#include "loader/write/shortcuts.h"
#include "loader/write/statistics.h"
#include "mapper/storage/rows/kept_counts.h"
#include "store/access/deadline.h"
#include "store/read/passes.h"
#include "store/store.h"
#include "store/write/derived_objects.h"
#include "store/write/writing.h"

namespace roost::store {
namespace {

// Autovacuum follows smaller changes in time.
constexpr std::uint64_t rows_worth_analyzing = 500;

class UpdateRun {
 public:
  UpdateRun(const Location& location, const sparql::ServiceAccess& services, const UpdateMaker& make,
            const UpdateOptions& options, Cancellation& cancellation)
      : location_(location),
        services_(services),
        make_(make),
        options_(options),
        cancellation_(cancellation) {}

  void run(SharedWriter& writer, std::atomic<bool>& has_checked_statistics) {
    const auto work = [&] {
      StoreEditor editor(writer);
      apply(editor, writer.connection());
      if (summary.removed > 0 && writer.sees_resumable_load()) editor.restart_unfinished_loads();
    };
    while (!writer.run({.before_retry = [&] { throw_if_cancelled(); }}, work)) {
      if (prepare_store(writer.connection())) return;
    }
    tidy_up(writer, has_checked_statistics);
  }

  sparql::UpdateSummary summary;

 private:
  void throw_if_cancelled() const {
    if (cancellation_.is_requested()) throw TimeoutError("the request was cancelled");
  }

  void apply(StoreEditor& editor, Connection& connection) {
    Reading reading(connection, editor.mapping(), services_);
    summary =
        sparql::apply_update(make_(reading), editor, connection, query_pipeline(services_), options_.where);
    rows_written_ = editor.merger().rows_written();
    has_postponed_ = editor.merger().postponed() > 0;
    throw_if_cancelled();
  }

  // Makes, upgrades or finishes the store. One without data is updated right here, where no one else can
  // write, so that a failure leaves nothing behind. Returns whether it was.
  bool prepare_store(Connection& connection) {
    Writing writing(connection, location_.open(), Commits::once, options_.notify);
    StoreWriter& writer = writing.writer();
    const auto finish_store = [&] {
      Progress unwatched;
      make_ready(writer, 1, unwatched);
    };
    const bool is_empty = writer.phase() == StorePhase::empty;
    if (is_empty) {
      StoreEditor editor(writer);
      editor.before_adding = finish_store;
      apply(editor, connection);
      writer.plan_freely();
      analyze_grown_tables(connection, writer.mapping(), rows_written_);
      renew_packing(writer);
    } else {
      finish_store();
    }
    writer.commit();
    return is_empty;
  }

  // The update has committed, so nothing here may make it seem to have failed.
  void tidy_up(SharedWriter& writer, std::atomic<bool>& has_checked_statistics) const {
    if (has_postponed_ && options_.notify) options_.notify(std::string(postponed_values_note));
    try {
      if (!has_checked_statistics.exchange(true))
        make_up_for_missing_statistics(writer.connection(), location_.schema, options_.notify);
      std::uint64_t rows = 0;
      for (const auto& [table, count] : rows_written_) rows += count;
      if (rows >= rows_worth_analyzing)
        analyze_grown_tables(writer.connection(), writer.mapping(), rows_written_);
      if (SharedWriter::is_due_to_fold_counts() || rows >= rows_worth_analyzing)
        writer.connection().execute(fold_counts_sql(writer.mapping()));
      if (writer.take_reason_to_repack() || rows >= rows_worth_analyzing)
        try_renewing_packing(writer.connection(), location_.schema, derived_objects());
      if (writer.sees_postponed_values() && writer.may_try_altering()) place_postponed_values(writer, {});
    } catch (const Error& error) {
      if (options_.notify)
        options_.notify(
            fmt::format("the update is stored, but tidying up after it failed: {}", error.what()));
    }
  }

  const Location& location_;
  const sparql::ServiceAccess& services_;
  const UpdateMaker& make_;
  const UpdateOptions& options_;
  Cancellation& cancellation_;
  RowCounts rows_written_;
  bool has_postponed_ = false;
};

}  // namespace

sparql::UpdateSummary Store::update(const SparqlText& request, const UpdateOptions& options) const {
  return update([&](const Reading& reading) { return reading.parse_update(request); }, options);
}

sparql::UpdateSummary Store::update(const UpdateMaker& make, const UpdateOptions& options) const {
  Cancellation own;
  Cancellation& cancellation = options.cancellation != nullptr ? *options.cancellation : own;
  const Deadline deadline(cancellation, options.timeout);
  UpdateRun run(location_, services_, make, options, cancellation);
  try {
    writers_.lend([&](SharedWriter& writer) { run.run(writer, has_checked_statistics_); }, &cancellation);
  } catch (const ClassifiedError& error) {
    if (error.kind() != ErrorKind::timeout || !deadline.has_passed()) throw;
    throw TimeoutError(
        fmt::format("the update reached its timeout of {} s, and changed nothing", options.timeout.count()));
  }
  return run.summary;
}

}  // namespace roost::store
