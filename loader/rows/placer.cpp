#include "loader/rows/placer.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

// Of several values for one column, the one that is there already stays.
void keep_one_in_row(std::span<PlacedValue> group) {
  PlacedValue* kept = nullptr;
  for (PlacedValue& placed : group) {
    if (placed.place != Place::row) continue;
    if (kept == nullptr || placed.value->stored == Place::row) kept = &placed;
    placed.place = Place::overflow;
    placed.cause = OverflowCause::extra_value;
  }
  if (kept != nullptr) kept->place = Place::row;
}

}  // namespace

Placer::Placer(Mapping& mapping, const TagTable& tags, Tally& tally)
    : mapping_(mapping), tags_(tags), tally_(tally), index_(mapping) {
  for (const MappedProperty& property : mapping.properties)
    is_own_property_.push_back(!property.iri.starts_with(rdfs::ns));
}

std::span<const PlacedValue> Placer::place(std::optional<TypeSetId> type_set, std::span<const Value> values) {
  const TableIndex table = type_set ? mapping_.type_sets[*type_set].table : thing_table;
  if (type_set) mark(mapping_.tables[table].populated);
  placed_.clear();
  natives_.clear();
  natives_.reserve(values.size());  // so that pointers into it last
  for (const Value& value : values) {
    placed_.push_back({.value = &value, .tag = value.object == 0 ? &tags_[value.tag] : nullptr});
  }

  for (std::size_t begin = 0, end = 0; begin < values.size(); begin = end) {
    const Value& first = values[begin];
    while (end < values.size() && values[end].predicate == first.predicate &&
           values[end].graph == first.graph)
      ++end;
    const std::span<PlacedValue> group = std::span(placed_).subspan(begin, end - begin);
    if (const std::optional<PropertyIndex> index = index_.property(first)) {
      place_values_of(*index, table, group);
      continue;
    }
    const OverflowCause unknown =
        first.predicate == mapping_.type_id ? OverflowCause::unknown_class : OverflowCause::unknown_property;
    for (PlacedValue& placed : group) {
      if (index_.asserted_class(*placed.value) || index_.inferred_class(*placed.value))
        placed.place = Place::row;
      placed.cause = first.graph != 0 ? OverflowCause::named_graph : unknown;
    }
  }
  for (const PlacedValue& placed : placed_) record(placed);
  return placed_;
}

void Placer::place_values_of(PropertyIndex index, TableIndex table, std::span<PlacedValue> group) {
  const MappedProperty& property = mapping_.properties[index];
  const bool has_room = property.in_side_table() || has(mapping_.tables[table].properties, index);
  for (PlacedValue& placed : group) {
    placed.property = index;
    if (!has_room) continue;
    if (const std::optional<OverflowCause> cause = misfit(property, placed)) {
      placed.cause = *cause;
    } else {
      placed.place = property.in_row() ? Place::row : Place::side_table;
    }
  }
  if (property.one_in_row() && group.size() > 1) keep_one_in_row(group);
  std::vector<PropertyIndex>& vacant = mapping_.tables[table].vacant;
  if (has(vacant, index) && std::ranges::count(group, Place::row, &PlacedValue::place) > 0) {
    std::erase(vacant, index);
    has_marked_ = true;
  }
}

std::optional<OverflowCause> Placer::misfit(const MappedProperty& property, PlacedValue& placed) {
  if ((property.type == ValueType::resource) != (placed.tag == nullptr)) return OverflowCause::wrong_type;
  if (placed.tag == nullptr) return std::nullopt;

  if (property.type != ValueType::text) {
    placed.native =
        &natives_.emplace_back(to_native(property.type, placed.value->lexical, placed.tag->datatype));
    if (placed.native->misfit) return placed.native->misfit;
  }
  return keeps_exactly(property, placed.cell()) ? std::nullopt : std::optional(OverflowCause::no_room);
}

void Placer::record(const PlacedValue& placed) {
  if (placed.property) {
    MappedProperty& property = mapping_.properties[*placed.property];
    if (placed.place == Place::side_table) mark(property.populated);
    if (placed.place == Place::overflow) mark(property.in_overflow);
  } else if (placed.place == Place::overflow && placed.cause == OverflowCause::unknown_class) {
    mark(mapping_.types_in_overflow);
  }
  if (placed.value->stored != Place::nowhere) return;
  ++tally_.added;
  if (placed.property ? is_own_property_[*placed.property] : placed.place == Place::row) ++tally_.described;
  if (placed.place == Place::overflow) ++tally_.overflow[{placed.value->predicate, placed.cause}];
}

}  // namespace roost
