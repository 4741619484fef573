#include "loader/bulk/survey.h"

#include "loader/rows/profiler.h"
#include "mapper/planning/extend.h"

namespace roost {
namespace {

class RunOutlet : public Gatherer::Outlet {
 public:
  explicit RunOutlet(SortedSubjects& subjects) : subjects_(subjects) {}
  void flush(std::vector<Holder> holders, Gatherer& /*gatherer*/) override { subjects_.add_run(holders); }

  // A holder that leaves early is merely joined again in the merge, and a small buffer stays in the CPU's
  // cache. It grows with the data only to keep the number of runs down.
  std::size_t useful_buffer_bytes() const override {
    return std::max<std::size_t>(std::size_t{16} << 20U, subjects_.holders() * 4);
  }

 private:
  SortedSubjects& subjects_;
};

}  // namespace

void Survey::read(Mapping& start, const InputOptions& input, const Budget& budget, Ledger& ledger,
                  Progress& progress) {
  UriMap uris({.memory = budget.cache,
               .scratch = scratch,
               .on_new = [&](ResourceId id, std::string_view uri) { subjects.add_resource(id, uri); }});
  bind_resources(start, [&](const std::vector<std::string_view>& iris) { return uris.resolve(iris); });
  RunOutlet outlet(subjects);
  Gatherer gatherer({input, budget, scratch, start.type_id, start.derived, uris, tags, ledger, progress},
                    outlet);
  summary.read = gatherer.read();
  gatherer.drain();
  summary.flushed_holders = subjects.holders();
  summary.disk_cache_reads = uris.disk_reads();
  adopt_vocabulary(start, gatherer.take_vocabulary());
}

Mapping Survey::plan(const Mapping& start, const Budget& budget, Progress& progress) {
  progress.begin_phase("plan", subjects.holders());
  Profiler profiler(start, tags);
  subjects.merge(budget.memory / 4, [&](std::span<const Value> values) {
    progress.advance(1);
    return profiler.add_subject(values);
  });
  summary.rebuilt_holders = subjects.rejoined_holders();
  profile = profiler.profile();
  return extend_mapping(start, profile);
}

}  // namespace roost
