#include "loader/bulk/later_load.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "core/interrupt.h"
#include "loader/holders/value.h"
#include "loader/inference/materialization.h"
#include "loader/inputs/gatherer.h"
#include "loader/write/background_worker.h"
#include "loader/write/indexing.h"
#include "loader/write/merger.h"

namespace roost {
namespace {

class CommittingOutlet : public Gatherer::Outlet {
 public:
  CommittingOutlet(StoreWriter& writer, Merger& merger, Ledger& ledger)
      : writer_(writer), merger_(merger), ledger_(ledger), worker_(writer.connection(), 1) {}

  // A resource waits here until a holder that mentions it leaves. If it is a subject, that is
  // usually its own holder, so that its row in `map` is written once, with its table.
  void add_resource(ResourceId id, std::string_view uri) {
    if (unwritten_.empty()) first_unwritten_ = id;
    unwritten_.emplace_back(uri);
    bytes_ += resource_overhead + uri.size();
  }

  std::size_t bytes() const override { return bytes_; }

  void flush(std::vector<Holder> holders, Gatherer& gatherer) override {
    flushed_ += holders.size();

    SeenVocabulary vocabulary = gatherer.take_vocabulary();
    std::vector<NewResource> resources = take_resources(holders, vocabulary);
    gatherer.mark_flushed_as_durable();
    worker_.submit([this, holders = std::move(holders), resources = std::move(resources),
                    vocabulary = std::move(vocabulary),
                    ledger_sql = ledger_.take_changes()](Connection& connection) mutable {
      merger_.add(holders, resources, std::move(vocabulary));
      if (!ledger_sql.empty()) connection.execute(ledger_sql);
      writer_.commit_step();
    });
  }

  void wait() { worker_.wait(); }
  std::uint64_t flushed() const { return flushed_; }

 private:
  static constexpr std::size_t resource_overhead = sizeof(std::string) + 24;

  std::vector<NewResource> take_resources(const std::vector<Holder>& holders,
                                          const SeenVocabulary& vocabulary) {
    std::vector<NewResource> taken;
    const auto take = [&](ResourceId id) {
      if (id < first_unwritten_ || id - first_unwritten_ >= std::ssize(unwritten_)) return;
      std::string& uri = unwritten_[id - first_unwritten_];
      if (uri.empty()) return;
      bytes_ -= resource_overhead + uri.size();
      taken.push_back({id, std::exchange(uri, {})});
    };
    for (const SeenTerm& term : vocabulary.classes) take(term.id);
    for (const SeenTerm& term : vocabulary.properties) take(term.id);
    std::vector<Value> values;
    for (const Holder& holder : holders) {
      take(holder.id);
      values.clear();
      unpack_values(holder.values, values);
      for (const Value& value : values) {
        for (const ResourceId id : {value.graph, value.predicate, value.object}) take(id);
      }
    }
    for (; !unwritten_.empty() && unwritten_.front().empty(); ++first_unwritten_) unwritten_.pop_front();
    std::ranges::sort(taken, {}, &NewResource::id);
    return taken;
  }

  StoreWriter& writer_;
  Merger& merger_;
  Ledger& ledger_;
  std::deque<std::string> unwritten_;  // by id, as new ids are consecutive; empty once taken
  ResourceId first_unwritten_ = 1;
  std::size_t bytes_ = 0;
  std::uint64_t flushed_ = 0;

  BackgroundWorker worker_;
};

}  // namespace

LoadSummary later_load(StoreWriter& writer, const LoadOptions& options, Ledger& ledger, Progress& progress) {
  // From here to `wait`, the writer belongs to the outlet's thread, so look-ups need a session of their own.
  Connection lookups(writer.address().conninfo);
  const Sql map = writer.mapping().qualified("map");
  TagTable tags;
  std::atomic<bool> all_read = false;
  std::atomic<std::uint64_t> merged = 0;
  Merger merger(writer, tags, keep_inference_true);
  merger.on_progress = [&](std::size_t holders) {
    merged += holders;
    if (all_read) progress.advance(holders);
  };
  CommittingOutlet outlet(writer, merger, ledger);
  UriMap uris(
      {.memory = options.budget.cache,
       .scratch = writer.address().scratch,
       .next_id = writer.next_resource_id(),
       .find_stored =
           [&](const std::vector<std::string_view>& names) { return find_resources(lookups, map, names); },
       .on_new = [&](ResourceId id, std::string_view uri) { outlet.add_resource(id, uri); }});
  Gatherer gatherer({options.input, options.budget, writer.address().scratch, writer.mapping().type_id,
                     writer.mapping().derived, uris, tags, ledger, progress},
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
  progress.begin_phase("write", gatherer.held() + outlet.flushed() - merged);
  all_read = true;
  gatherer.drain();
  outlet.wait();

  progress.begin_phase("analyze", 0);
  if (summary.read.statements > 0) create_missing_indexes(writer);
  analyze_grown_tables(writer, merger.rows_written());
  summary.flushed_holders = outlet.flushed();
  summary.rebuilt_holders = merger.rebuilt();
  summary.disk_cache_reads = uris.disk_reads();
  complete_summary(summary, merger.tally(), writer);
  return summary;
}

}  // namespace roost
