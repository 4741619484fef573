#include "loader/write/merger.h"

#include <algorithm>

#include "core/interrupt.h"
#include "loader/rows/profiler.h"
#include "loader/write/index_refresh.h"
#include "loader/write/indexing.h"
#include "loader/write/row_changes.h"
#include "loader/write/stored_subjects.h"
#include "mapper/planning/extend.h"

namespace roost {
namespace {

// These bound the memory for rebuilt holders and formatted rows.
constexpr std::size_t slice_holders = 50'000;
constexpr std::size_t slice_bytes = std::size_t{8} << 20U;

const NewResource* find_new(std::span<const NewResource> resources, ResourceId id) {
  const auto found = std::ranges::lower_bound(resources, id, {}, &NewResource::id);
  return found != resources.end() && found->id == id ? &*found : nullptr;
}

// What one subject holds after a change, and what it has lost.
struct Outcome {
  std::vector<Value> values;
  std::vector<Value> removed;

  void add(std::string_view stored, std::string_view change) {
    values.clear();
    unpack_values(stored, values);
    unpack_values(change, values);
    normalize_values(values);
  }

  void reclassify(std::string_view stored, std::string_view classes) {
    add(stored, {});
    std::erase_if(values, [](const Value& value) { return value.predicate == member_of_class; });
    unpack_values(classes, values);
    normalize_values(values);
  }

  void remove(std::string_view stored, std::string_view change) {
    std::vector<Value> unwanted;
    unpack_values(change, unwanted);
    normalize_values(unwanted);
    add(stored, {});
    const auto before = [](const Value& left, const Value& right) {
      return left.statement() < right.statement();
    };
    removed.clear();
    std::set_intersection(values.begin(), values.end(), unwanted.begin(), unwanted.end(),
                          std::back_inserter(removed), before);
    std::erase_if(values, [&](const Value& value) {
      return std::binary_search(removed.begin(), removed.end(), value, before);
    });
  }
};

}  // namespace

void Merger::add(std::span<const Holder> holders, std::span<const NewResource> new_resources,
                 SeenVocabulary vocabulary) {
  Mapping mapping = writer_.mapping();
  adopt_vocabulary(mapping, std::move(vocabulary));
  if (!holders.empty()) mapping.settled = true;
  writer_.change_mapping(std::move(mapping));

  // Subjects get their row in `map` later, when their table is known.
  std::optional<RowChanges> changes;
  for (const NewResource& resource : new_resources) {
    if (std::ranges::binary_search(holders, resource.id, {}, &Holder::id)) continue;
    if (!changes) changes.emplace(writer_, writer_.mapping());
    changes->add_resource(resource.id, resource.uri);
  }
  if (changes) changes->apply(rows_written_);
  changes.reset();
  merge(holders, Action::add, new_resources);
}

void Merger::remove(std::span<const Holder> holders) { merge(holders, Action::remove, {}); }

void Merger::reclassify(std::span<const Holder> holders) { merge(holders, Action::reclassify, {}); }

void Merger::merge(std::span<const Holder> holders, Action action,
                   std::span<const NewResource> new_resources) {
  const std::unique_ptr<ChangeListener> listener =
      make_listener_ != nullptr && !holders.empty() ? make_listener_(writer_, tags_) : nullptr;
  // New classes come from inference, which tells the indexes itself.
  std::optional<IndexRefresh> indexes;
  if (action != Action::reclassify) indexes.emplace(writer_);
  while (!holders.empty()) {
    throw_if_interrupted();
    std::size_t count = 0;
    for (std::size_t bytes = 0; count < std::min(holders.size(), slice_holders) && bytes < slice_bytes;
         ++count) {
      bytes += holders[count].values.size();
    }
    merge_slice(holders.first(count), action, new_resources, listener.get(), indexes ? &*indexes : nullptr);
    if (indexes) indexes->catch_up();
    holders = holders.subspan(count);
    if (on_progress) on_progress(count);
  }
  if (listener) listener->finish(rows_written_);
  if (indexes) indexes->finish();
}

void Merger::merge_slice(std::span<const Holder> holders, Action action,
                         std::span<const NewResource> new_resources, ChangeListener* listener,
                         IndexRefresh* indexes) {
  std::vector<ResourceId> known;
  for (const Holder& holder : holders) {
    if (find_new(new_resources, holder.id) == nullptr) known.push_back(holder.id);
  }
  IdMap<StoredSubject> stored = read_stored_subjects(writer_, known, tags_, RowLocks::take);
  Outcome outcome;
  const auto work_out = [&](const Holder& holder) {
    const std::string_view values = stored[holder.id].values;
    if (action == Action::reclassify) return outcome.reclassify(values, holder.values);
    action == Action::add ? outcome.add(values, holder.values) : outcome.remove(values, holder.values);
  };

  Profiler profiler(writer_.mapping(), tags_);
  std::vector<std::optional<TypeSetId>> type_sets;
  for (const Holder& holder : holders) {
    work_out(holder);
    type_sets.push_back(profiler.add_subject(outcome.values));
  }
  Mapping mapping = extend_mapping(writer_.mapping(), profiler.profile());
  bool mapping_changed = mapping != writer_.mapping();
  writer_.change_mapping(mapping);

  Placer placer(mapping, tags_, tally_);
  RowChanges changes(writer_, mapping);
  auto type_set = type_sets.begin();
  for (const Holder& holder : holders) {
    work_out(holder);
    const StoredSubject& before = stored[holder.id];
    const NewResource* fresh = find_new(new_resources, holder.id);
    const bool in_map = fresh == nullptr;
    const Description subject{holder.id, in_map ? before.uri : fresh->uri, *type_set++, outcome.values};
    changes.add_subject(subject, placer.place(subject.type_set, subject.values),
                        {in_map, before.type_set, outcome.removed});
    if (listener != nullptr) listener->note(holder.id, outcome.values, outcome.removed);
    if (indexes != nullptr) indexes->note(holder.id, outcome.values, outcome.removed);
    removed_ += outcome.removed.size();
    if (!before.values.empty()) ++rebuilt_;
  }
  changes.apply(rows_written_);
  mapping_changed = mapping_changed || mapping != writer_.mapping();
  writer_.change_mapping(mapping);
  if (mapping_changed) create_missing_indexes(writer_);
}

}  // namespace roost
