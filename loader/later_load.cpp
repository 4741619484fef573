#include "loader/later_load.h"

#include "loader/holders/value.h"
#include "loader/inputs/gatherer.h"
#include "loader/store/background_worker.h"
#include "loader/store/indexing.h"
#include "loader/store/merger.h"

namespace roost {
namespace {

class CommittingOutlet : public Gatherer::Outlet {
 public:
  CommittingOutlet(StoreWriter& writer, Merger& merger, Ledger& ledger)
      : writer_(writer), merger_(merger), ledger_(ledger), worker_(writer.connection(), 1) {}

  // A resource waits here until a holder that mentions it leaves. If it is a subject, that is
  // usually its own holder, so that its row in `map` is written once, with its table.
  void add_resource(ResourceId id, std::string_view uri) {
    unwritten_[id] = uri;
    bytes_ += resource_overhead + uri.size();
  }

  std::size_t bytes() const override { return bytes_; }

  void flush(std::vector<Holder> holders, Gatherer& gatherer) override {
    flushed_ += holders.size();
    last_flush_ = holders.size();
    SeenVocabulary vocabulary = gatherer.take_vocabulary();
    IdMap<std::string> resources = take_resources(holders, vocabulary);
    gatherer.mark_flushed_as_durable();
    worker_.submit([this, holders = std::move(holders), resources = std::move(resources),
                    vocabulary = std::move(vocabulary),
                    ledger_sql = ledger_.take_changes()](Connection& connection) mutable {
      merger_.add(holders, std::move(resources), std::move(vocabulary));
      if (!ledger_sql.empty()) connection.execute(ledger_sql);
      writer_.commit_step();
    });
  }

  void wait() { worker_.wait(); }
  std::uint64_t flushed() const { return flushed_; }
  std::uint64_t last_flush() const { return last_flush_; }

 private:
  static constexpr std::size_t resource_overhead = 160;

  IdMap<std::string> take_resources(const std::vector<Holder>& holders, const SeenVocabulary& vocabulary) {
    IdMap<std::string> taken;
    const auto take = [&](ResourceId id) {
      const auto found = id == 0 ? unwritten_.end() : unwritten_.find(id);
      if (found == unwritten_.end()) return;
      bytes_ -= resource_overhead + found->second.size();
      taken[id] = std::move(found.value());
      unwritten_.erase(id);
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
    return taken;
  }

  StoreWriter& writer_;
  Merger& merger_;
  Ledger& ledger_;
  IdMap<std::string> unwritten_;
  std::size_t bytes_ = 0;
  std::uint64_t flushed_ = 0;
  std::uint64_t last_flush_ = 0;
  BackgroundWorker worker_;
};

}  // namespace

LoadSummary later_load(StoreWriter& writer, const LoadOptions& options, Ledger& ledger, Progress& progress) {
  // From here to `wait`, the writer belongs to the outlet's thread, so look-ups need a session of their own.
  Connection lookups(writer.address().conninfo);
  const std::string map = writer.mapping().qualified("map");
  TagTable tags;
  std::atomic<bool> all_read = false;
  Merger merger(writer, tags);
  merger.on_progress = [&](std::size_t holders) {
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
  LoadSummary summary{.read = gatherer.run()};
  progress.begin_phase("write", outlet.last_flush());
  all_read = true;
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
