// The least deleting, updating and inserting that turns stored subjects into their new descriptions.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "loader/rows/placement.h"
#include "loader/write/subject_reader.h"
#include "mapper/storage/rows/kept_counts.h"

namespace roost {

using RowCounts = std::map<std::string, std::uint64_t>;  // by table

// Rows of side tables and overflow that are to go.
class ValueDeletions {
 public:
  // The value was read by `reader`.
  void add(const SubjectReader& reader, const MappingIndex& index, const Value& value);
  void enqueue(Connection& connection, const Mapping& mapping) const;

 private:
  std::map<std::optional<PropertyIndex>, std::vector<std::string_view>>
      addresses_;  // with no property, in overflow
};

class RowChanges {
 public:
  // It has the placement's rows to itself until it goes.
  explicit RowChanges(Placement& placement) : placement_(placement) {}
  RowChanges(const RowChanges&) = delete;
  RowChanges& operator=(const RowChanges&) = delete;
  ~RowChanges() { placement_.rows.clear(); }

  struct Before {
    bool in_map = false;
    std::optional<TypeSetId> type_set;
    std::span<const Value> removed;  // of which those outside the row have been deleted already
  };
  // `reader` has read the stored values.
  void add_subject(const Description& subject, std::span<const PlacedValue> placed, const Before& before,
                   const SubjectReader& reader);
  void add_resource(ResourceId id, std::string_view uri) {
    placement_.rows.add_map_row(id, uri, std::nullopt);
  }

  // Small changes are only queued.
  void apply(Connection& connection, RowCounts& rows_written);

 private:
  // Rows of one table in which the same columns change.
  struct UpdateShape {
    TableIndex table = 0;
    bool has_type_set = false;
    std::vector<PropertyIndex> properties;

    auto operator<=>(const UpdateShape&) const = default;  // NOLINT(modernize-use-nullptr)
  };

  void count_row(const Description& subject, std::span<const PlacedValue> placed, const Before& before);
  void update_row(const Description& subject, std::span<const PlacedValue> placed, const Before& before);

  Placement& placement_;
  ValueDeletions deleted_values_;
  CountChanges counts_;
  std::map<TableIndex, std::vector<ResourceId>> deleted_rows_;
  std::map<std::optional<TableIndex>, std::vector<ResourceId>> moves_;
  std::map<UpdateShape, TableRows> updates_;
};

}  // namespace roost
