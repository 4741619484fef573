// Rows on their way to COPY.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/pg/binary_rows.h"
#include "loader/holders/sorted_subjects.h"
#include "loader/rows/placer.h"
#include "mapper/storage/rows/row_encoding.h"
#include "mapper/storage/rows/row_locations.h"

namespace roost {

// Rows on their way to one table.
struct TableRows {
  std::string table;
  std::vector<Identifier> columns;
  BinaryRows rows;
  std::uint64_t count = 0;  // of all rows ever added

  Sql copy_statement(const Sql& target, bool freeze = false) const;
};

// Formats placed values as rows for binary COPY, in a buffer for each table of a mapping.
class RowBuffers {
 public:
  RowBuffers(const Mapping& mapping, RowLocations locations);

  void add_map_row(ResourceId id, std::string_view uri, std::optional<TypeSetId> type_set);
  // Takes the values that are placed in the row.
  void add_class_row(const Description& subject, std::span<const PlacedValue> placed);
  // The id and some of those columns, into rows of the caller's that all have the same.
  void add_partial_row(TableRows& rows, const Description& subject, std::span<const PlacedValue> placed,
                       bool with_type_set, std::span<const PropertyIndex> properties);

  // For a value that is placed in a side table or in overflow.
  void add_value_row(ResourceId subject, const PlacedValue& placed);

  void clear();

  TableRows& class_table(TableIndex table) { return tables_[table]; }
  TableRows& side_table(PropertyIndex property) { return tables_[mapping_.tables.size() + property]; }
  TableRows& overflow() { return tables_[tables_.size() - 2]; }
  TableRows& map() { return tables_.back(); }
  std::span<TableRows> all() { return tables_; }  // with a nameless one for each property with no side table

 private:
  void add_cells(BinaryRows& rows, std::span<const PlacedValue> placed,
                 std::span<const PropertyIndex> properties);

  const Mapping& mapping_;
  RowLocations locations_;
  std::vector<TableRows> tables_;
  std::vector<std::vector<CellValue>> row_values_;  // by PropertyIndex, for the row at hand
  RowEncoder encoder_;
};

}  // namespace roost
