// Writes what has changed of many subjects.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "loader/rows/row_buffers.h"
#include "loader/write/store_writer.h"
#include "mapper/storage/rows/row_locations.h"

namespace roost {

// The least deleting, updating and inserting that turns stored subjects into their new descriptions.
class RowChanges {
 public:
  // `mapping` is the writer's, or a copy that a Placer marks.
  RowChanges(StoreWriter& writer, const Mapping& mapping);

  struct Before {
    bool in_map = false;
    std::optional<TypeSetId> type_set;
    std::span<const Value> removed;
  };
  void add_subject(const Description& subject, std::span<const PlacedValue> placed, const Before& before);
  void add_resource(ResourceId id, std::string_view uri) { inserts_.add_map_row(id, uri, std::nullopt); }

  // Adds the number of rows written to each table.
  void apply(std::map<std::string, std::uint64_t>& rows_written);

 private:
  void change_class_row(const Description& subject, std::span<const PlacedValue> placed,
                        const Before& before);
  void change_value_rows(ResourceId id, std::span<const PlacedValue> placed, std::span<const Value> removed);
  void update_rows(const TableRows& rows);

  StoreWriter& writer_;
  const Mapping& mapping_;
  MappingIndex index_;
  RowLocations locations_;
  RowBuffers inserts_;
  RowBuffers updates_;
  std::map<std::string, std::vector<ResourceId>> deletes_;  // by table
  std::map<std::optional<TableIndex>, std::vector<ResourceId>> moves_;
};

}  // namespace roost
