#include "loader/holders/sorted_subjects.h"

#include <algorithm>
#include <queue>

#include "core/interrupt.h"

namespace roost {
namespace {

constexpr std::size_t largest_read = std::size_t{256} << 10U;
constexpr std::size_t smallest_read = 512;

}  // namespace

SortedSubjects::SortedSubjects(const std::filesystem::path& scratch)
    : resources_(scratch), runs_(std::in_place, scratch), merged_(scratch) {}

void SortedSubjects::add_resource(ResourceId id, std::string_view uri) {
  append_record(resources_, {.id = id, .bytes = uri});
  ++resource_count_;
}

void SortedSubjects::add_run(std::span<const Holder> holders) {
  for (const Holder& holder : holders) append_record(*runs_, {.id = holder.id, .bytes = holder.values});
  run_ends_.push_back(runs_->size());
  holder_count_ += holders.size();
}

void SortedSubjects::merge(std::size_t memory, const Classify& classify) {
  const std::size_t read_bytes = std::clamp(memory / (run_ends_.size() + 1), smallest_read, largest_read);
  std::vector<RecordCursor> cursors;
  for (std::size_t run = 0; run < run_ends_.size(); ++run) {
    cursors.emplace_back(*runs_, run == 0 ? 0 : run_ends_[run - 1], run_ends_[run], read_bytes);
  }
  using Head = std::pair<const Record*, RecordCursor*>;
  const auto later = [](const Head& left, const Head& right) { return left.first->id > right.first->id; };
  std::priority_queue<Head, std::vector<Head>, decltype(later)> heads(later);
  const auto advance = [&](RecordCursor& cursor) {
    if (const Record* record = cursor.next()) heads.emplace(record, &cursor);
  };
  for (RecordCursor& cursor : cursors) advance(cursor);

  std::string packed;
  std::vector<Value> values;
  while (!heads.empty()) {
    throw_if_interrupted();
    const ResourceId id = heads.top().first->id;
    packed.clear();
    while (!heads.empty() && heads.top().first->id == id) {
      const auto [record, cursor] = heads.top();
      heads.pop();
      if (!packed.empty()) ++rejoined_count_;
      packed += record->bytes;
      advance(*cursor);
    }
    values.clear();
    unpack_values(packed, values);
    normalize_values(values);
    const std::optional<TypeSetId> type_set = classify(values);
    append_record(merged_, {id, type_set ? *type_set + 1 : 0, packed});
  }
  runs_.reset();
}

void SortedSubjects::for_each(const std::function<void(const Description&)>& visit) {
  RecordCursor resources(resources_, 0, resources_.size(), largest_read);
  RecordCursor subjects(merged_, 0, merged_.size(), largest_read);
  const Record* subject = subjects.next();
  std::vector<Value> values;
  while (const Record* resource = resources.next()) {
    throw_if_interrupted();
    if (subject == nullptr || subject->id != resource->id) {
      visit({.id = resource->id, .uri = resource->bytes});
      continue;
    }
    values.clear();
    unpack_values(subject->bytes, values);
    normalize_values(values);
    const auto type_set = subject->extra == 0 ? std::nullopt : std::optional<TypeSetId>(subject->extra - 1);
    visit({resource->id, resource->bytes, type_set, values});
    subject = subjects.next();
  }
}

}  // namespace roost
