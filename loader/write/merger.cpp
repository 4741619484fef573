#include "loader/write/merger.h"

#include <algorithm>

#include "core/interrupt.h"
#include "core/sql/array_text.h"
#include "loader/write/index_refresh.h"
#include "loader/write/indexing.h"
#include "mapper/planning/extend.h"
#include "mapper/planning/packing.h"

namespace roost {
namespace {

constexpr std::size_t few_subjects = 1000;  // a table that gets more at once may be too large to pack
constexpr std::size_t slice_holders = 20'000;
constexpr std::size_t slice_bytes = std::size_t{8} << 20U;

}  // namespace

std::size_t slice_size(std::span<const Holder> holders) {
  std::size_t count = 0;
  for (std::size_t bytes = 0; count < std::min(holders.size(), slice_holders) && bytes < slice_bytes; ++count)
    bytes += holders[count].values.size();
  return count;
}

bool Merger::is_news(const SeenVocabulary& vocabulary) {
  const Mapping& mapping = writer_.mapping();
  const auto is_unknown = [&](const SeenTerm& term) {
    const MappingIndex& index = writer_.placement().index;
    return term.id != mapping.type_id && !index.property({.predicate = term.id});
  };
  const auto is_unknown_class = [&](const SeenTerm& term) {
    return !writer_.placement().index.asserted_class({.predicate = mapping.type_id, .object = term.id});
  };
  return !mapping.settled || !vocabulary.prefixes.empty() ||
         (mapping.derived && (std::ranges::any_of(vocabulary.properties, is_unknown) ||
                              std::ranges::any_of(vocabulary.classes, is_unknown_class)));
}

bool Merger::is_stray(const Mapping& mapping, TypeSetId type_set, PropertyIndex property,
                      std::size_t subjects) {
  return admits_strays_ &&
         writer_.placement().strays.admits(mapping, mapping.type_sets[type_set].table, property, subjects);
}

void Merger::add(std::span<const Holder> holders, std::span<const NewResource> new_resources,
                 SeenVocabulary vocabulary) {
  if (holders.empty()) return;
  if (is_news(vocabulary)) unadopted_ = std::move(vocabulary);
  // Subjects get their row in `map` when their table is known.
  std::ranges::copy_if(new_resources, std::back_inserter(objects_), [&](const NewResource& resource) {
    return !std::ranges::binary_search(holders, resource.id, {}, &Holder::id);
  });
  merge(holders, ChangeKind::add, new_resources);
}

void Merger::remove(std::span<const Holder> holders) { merge(holders, ChangeKind::remove, {}); }

void Merger::reclassify(std::span<const Holder> holders) {
  merge(holders, ChangeKind::reclassify, {});
  writer_.plan_freely();
}

void Merger::review(std::span<const Holder> holders) {
  merge(holders, ChangeKind::review, {});
  writer_.plan_freely();
}

void Merger::merge(std::span<const Holder> holders, ChangeKind kind,
                   std::span<const NewResource> new_resources) {
  if (holders.empty()) return;
  const std::unique_ptr<ChangeListener> listener =
      make_listener_ != nullptr ? make_listener_(writer_) : nullptr;
  // New classes come from inference, which tells the indexes itself.
  std::optional<IndexRefresh> indexes;
  if (kind != ChangeKind::reclassify) indexes.emplace(writer_);
  for (std::size_t count = 0; !holders.empty(); holders = holders.subspan(count)) {
    throw_if_interrupted();
    count = slice_size(holders);
    SubjectReader reader(writer_, SubjectReader::Purpose::change);
    const std::vector<SubjectChange> changes =
        work_out_changes(writer_, reader, kind, holders.first(count), new_resources);
    if (unadopted_ || !try_writing(changes, reader, Fit::must_be_exact)) {
      grow_mapping(changes);
      try_writing(changes, reader, Fit::any);
    }
    for (const SubjectChange& change : changes) {
      if (listener) listener->note(change.id, change.values, change.removed);
      if (indexes) indexes->note(change.id, change.values, change.removed);
      removed_ += change.removed.size();
      if (change.type_set_before) ++rebuilt_;
    }
    if (indexes) indexes->catch_up();
  }
  if (listener) listener->finish(rows_written_);
  if (indexes) indexes->finish();
}

// Nearly every change fits the mapping as it is, which this finds out at a cost that follows the change.
bool Merger::try_writing(std::span<const SubjectChange> changes, const SubjectReader& reader, Fit fit) {
  Placement& placement = writer_.placement();
  placement.tally = {};
  std::array<std::vector<ResourceId>, 2> waiting;  // subjects and predicates
  const auto fits = [&](RowChanges& rows) {
    for (const SubjectChange& change : changes) {
      const Description subject{change.id, change.uri,
                                placement.profiler.type_set_of(change.values, change.unread), change.values};
      if (subject.type_set >= placement.mapping.type_sets.size()) return false;
      const std::span<const PlacedValue> placed = placement.placer.place(subject.type_set, subject.values);
      if (placement.placer.has_marked()) return false;
      for (const PlacedValue& entry : placed) {
        if (entry.place != Place::overflow || entry.cause != OverflowCause::no_room) continue;
        if (entry.property && subject.type_set &&
            is_stray(placement.mapping, *subject.type_set, *entry.property, changes.size())) {
          placement.strays.count(placement.mapping.type_sets[*subject.type_set].table, *entry.property);
          continue;
        }
        if (fit == Fit::must_be_exact) return false;
        waiting[0].push_back(change.id);
        waiting[1].push_back(entry.value->predicate);
      }
      rows.add_subject(subject, placed, {change.in_map, change.type_set_before, change.removed}, reader);
    }
    return true;
  };
  if (RowChanges rows(placement); fits(rows)) {
    for (const NewResource& resource : std::exchange(objects_, {}))
      rows.add_resource(resource.id, resource.uri);
    rows.apply(writer_.connection(), rows_written_);
    tally_ += placement.tally;
    if (writer_.may_alter_tables() || waiting[0].empty()) return true;
    postponed_ += waiting[0].size();
    writer_.connection().enqueue(
        placement.mapping.sql(
            "INSERT INTO {schema}.roost_postponed SELECT * FROM unnest($1::bigint[], $2::bigint[]) "
            "ON CONFLICT DO NOTHING"),
        {number_array(waiting[0]), number_array(waiting[1])});
    return true;
  }
  if (placement.placer.has_marked() || !placement.profiler.profile().new_type_sets.empty())
    writer_.forget_placement();
  if (fit == Fit::any) throw InternalError("the mapping does not fit the change that it was extended for");
  return false;
}

void Merger::grow_mapping(std::span<const SubjectChange> changes) {
  Mapping next = writer_.mapping();
  if (unadopted_) adopt_vocabulary(next, *std::exchange(unadopted_, std::nullopt));
  next.settled = true;

  Profiler profiler(next, writer_.tags());
  std::vector<std::optional<TypeSetId>> type_sets;
  type_sets.reserve(changes.size());
  for (const SubjectChange& change : changes)
    type_sets.push_back(profiler.add_subject(change.values, change.unread));
  Profile profile = profiler.profile();
  next = extend_class_tables(std::move(next), profile);
  profile.new_type_sets.clear();
  for (PropertyIndex index = 0; index < profile.properties.size(); ++index) {
    std::erase_if(profile.properties[index].uses,
                  [&](const auto& use) { return is_stray(next, use.first, index, changes.size()); });
  }
  if (writer_.may_alter_tables()) next = extend_mapping(std::move(next), profile);

  Tally unused;
  Placer marker(next, writer_.tags(), unused);
  for (std::size_t at = 0; at < changes.size(); ++at) marker.place(type_sets[at], changes[at].values);
  if (changes.size() < few_subjects) pack_new_tables(writer_.mapping(), next);
  if (next == writer_.mapping()) return;
  writer_.plan_freely();
  writer_.change_mapping(std::move(next));
  create_missing_indexes(writer_.connection(), writer_.mapping());
}

}  // namespace roost
