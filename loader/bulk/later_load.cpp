#include "loader/bulk/later_load.h"

#include <atomic>

#include "core/interrupt.h"
#include "loader/bulk/unwritten_resources.h"
#include "loader/inference/inference_update.h"
#include "loader/inputs/gatherer.h"
#include "loader/write/background_worker.h"
#include "loader/write/indexing.h"
#include "loader/write/postponed_values.h"
#include "loader/write/shortcuts.h"
#include "mapper/storage/rows/kept_counts.h"

namespace roost {
namespace {

// A value that waits in overflow is written twice, so a load first waits a while for its column.
constexpr std::chrono::seconds patience_for_altering{5};

// Writes the steps of a load: each in a transaction of its own beside other writers or, if the load is
// atomic, all in the writer's.
class StepWriter {
 public:
  // `second` is a session other than the writer's.
  StepWriter(StoreWriter& writer, const Connection& second) : writer_(writer) {
    if (!writer.commits_in_steps()) return;
    shared_.emplace(second, writer.address().schema, writer.observer());
    join_writer(shared_->connection(), writer.address().schema);
  }

  WriteTransaction& transaction() { return shared_ ? static_cast<WriteTransaction&>(*shared_) : writer_; }

  void write(LoadStep& step) {
    renumbering_.apply(step);
    std::optional<Merger> merger;
    const auto work = [&] {
      merger.emplace(transaction(), keep_inference_true).add(step.holders, step.resources, step.vocabulary);
      if (!step.ledger_changes.empty()) transaction().connection().execute(step.ledger_changes);
    };
    if (shared_) {
      const SharedWork options{false, postponed_ > 0 ? std::chrono::seconds(0) : patience_for_altering, [&] {
                                 renumbering_.learn(shared_->connection(), writer_.address().schema, step);
                               }};
      writer_.count_outside_commit();
      if (!shared_->run(options, work))
        throw ConflictError("the store was dropped or upgraded while it was being loaded");
    } else {
      work();
    }
    tally += merger->tally();
    rebuilt += merger->rebuilt();
    postponed_ += merger->postponed();
    for (const auto& [table, count] : merger->rows_written()) rows_written[table] += count;
  }

  // Leaves the writer with the mapping as it is now.
  void finish(LoadSummary& summary) {
    if (!shared_) return;
    if ((postponed_ > 0 || shared_->sees_postponed_values()) &&
        !place_postponed_values(*shared_, patience_for_altering))
      summary.warnings.emplace_back(postponed_values_note);
    analyze_grown_tables(shared_->connection(), shared_->mapping(), std::exchange(rows_written, {}));
    try_renewing_packing(shared_->connection(), writer_.address().schema, writer_.observer());
    writer_.read_mapping_again();
  }

  Tally tally;
  std::uint64_t rebuilt = 0;
  RowCounts rows_written;

 private:
  StoreWriter& writer_;
  std::optional<SharedWriter> shared_;
  Renumbering renumbering_;
  std::uint64_t postponed_ = 0;
};

class CommittingOutlet : public Gatherer::Outlet {
 public:
  CommittingOutlet(StepWriter& steps, Ledger& ledger, std::function<void(std::size_t)> on_written)
      : steps_(steps),
        ledger_(ledger),
        on_written_(std::move(on_written)),
        worker_(steps.transaction().connection(), 1) {}

  std::size_t bytes() const override { return unwritten.bytes(); }

  void flush(std::vector<Holder> holders, Gatherer& gatherer) override {
    flushed_ += holders.size();
    std::vector<LoadStep> steps;
    std::span<Holder> rest = holders;
    do {
      const std::span<Holder> slice = rest.first(slice_size(rest));
      rest = rest.subspan(slice.size());
      LoadStep& step = steps.emplace_back();
      step.holders.assign(std::make_move_iterator(slice.begin()), std::make_move_iterator(slice.end()));
      if (steps.size() == 1) step.vocabulary = gatherer.take_vocabulary();
      unwritten.hand_to(step);
    } while (!rest.empty());
    gatherer.mark_flushed_as_durable();
    steps.back().ledger_changes = ledger_.take_changes();
    worker_.submit([this, steps = std::move(steps)](Connection& /*session*/) mutable {
      for (LoadStep& step : steps) {
        steps_.write(step);
        on_written_(std::exchange(step, {}).holders.size());
      }
    });
  }

  void wait() { worker_.wait(); }
  std::uint64_t flushed() const { return flushed_; }

  UnwrittenResources unwritten;

 private:
  StepWriter& steps_;
  Ledger& ledger_;
  std::function<void(std::size_t)> on_written_;
  std::uint64_t flushed_ = 0;
  BackgroundWorker worker_;
};

}  // namespace

LoadSummary later_load(StoreWriter& writer, const LoadOptions& options, Ledger& ledger, Progress& progress) {
  // From here to `wait`, one session belongs to the outlet's thread, and the other does the look-ups.
  const StoreAddress& address = writer.address();
  const Connection second(address.conninfo);
  Connection lookups = writer.commits_in_steps() ? writer.connection() : second;
  const ResourceId type_id = writer.mapping().type_id;
  const bool is_derived = writer.mapping().derived;
  catch_up_ids(writer.connection(), writer.mapping());

  std::atomic<bool> all_read = false;
  std::atomic<std::uint64_t> written = 0;
  StepWriter steps(writer, second);
  CommittingOutlet outlet(steps, ledger, [&](std::size_t holders) {
    written += holders;
    if (all_read) progress.advance(holders);
  });
  IdSupply ids(lookups, address.schema);
  UriMap uris({.memory = options.budget.cache,
               .scratch = address.scratch,
               .next_id = [&] { return ids.next(); },
               .find_stored =
                   [&](const std::vector<std::string_view>& names) {
                     return find_resources(lookups, address.schema, names);
                   },
               .on_new = [&](ResourceId id, std::string_view uri) { outlet.unwritten.add(id, uri); }});
  Gatherer gatherer({options.input, options.budget, address.scratch, type_id, is_derived, uris,
                     steps.transaction().tags(), ledger, progress},
                    outlet);

  LoadSummary summary;
  try {
    summary.read = gatherer.read();
  } catch (const Interrupted&) {
    throw;
  } catch (const Error&) {
    outlet.wait();  // a fault in the input is no reason to throw away the commit that is under way
    throw;
  }
  progress.begin_phase("write", gatherer.held() + outlet.flushed() - written);
  all_read = true;
  gatherer.drain();
  outlet.wait();

  progress.begin_phase("analyze", 0);
  steps.finish(summary);
  writer.plan_freely();
  analyze_grown_tables(writer.connection(), writer.mapping(), steps.rows_written);  // packing goes by it
  if (!writer.commits_in_steps()) renew_packing(writer);
  writer.connection().execute(fold_counts_sql(writer.mapping()));
  if (summary.read.statements > 0) create_missing_indexes(writer.connection(), writer.mapping());
  writer.commit_step();  // building an index keeps other writers waiting
  summary.flushed_holders = outlet.flushed();
  summary.rebuilt_holders = steps.rebuilt;
  summary.disk_cache_reads = uris.disk_reads();
  complete_summary(summary, steps.tally, writer);
  return summary;
}

}  // namespace roost
