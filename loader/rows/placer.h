// Chooses the place of each value.
#pragma once

#include <span>
#include <vector>

#include "loader/holders/tag_table.h"
#include "loader/rows/mapping_index.h"
#include "loader/rows/tally.h"
#include "mapper/storage/rows/row_encoding.h"
#include "mapper/values/native_value.h"

namespace roost {

struct PlacedValue {
  const Value* value = nullptr;
  Place place = Place::overflow;
  OverflowCause cause = OverflowCause::no_room;  // if in overflow
  std::optional<PropertyIndex> property;
  const TagTable::Tag* tag = nullptr;   // of a literal
  const NativeValue* native = nullptr;  // of a literal in a column that is not text

  CellValue cell() const {
    if (tag == nullptr) return {value->object};
    return {0, value->lexical, tag->datatype, tag->language, native};
  }
};

// Decides where each value of a subject goes, and notes in the mapping which places hold data.
class Placer {
 public:
  Placer(Mapping& mapping, const TagTable& tags, Tally& tally);

  // `values` are normalized. The result is in their order, and lasts until the next call.
  std::span<const PlacedValue> place(std::optional<TypeSetId> type_set, std::span<const Value> values);

  // Whether it has changed the mapping.
  bool has_marked() const { return has_marked_; }

 private:
  void mark(bool& flag) {
    has_marked_ = has_marked_ || !flag;
    flag = true;
  }
  void place_values_of(PropertyIndex index, TableIndex table, std::span<PlacedValue> group);
  std::optional<OverflowCause> misfit(const MappedProperty& property, PlacedValue& placed);
  void record(const PlacedValue& placed);

  Mapping& mapping_;
  const TagTable& tags_;
  Tally& tally_;
  MappingIndex index_;
  std::vector<bool> is_own_property_;
  std::vector<PlacedValue> placed_;
  std::vector<NativeValue> natives_;
  bool has_marked_ = false;
};

}  // namespace roost
