#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/pg/binary_rows.h"
#include "loader/holders/sorted_subjects.h"
#include "loader/rows/placer.h"

namespace roost {

// Rows on their way to one table.
struct TableRows {
  std::string table;
  std::vector<std::string> columns;  // quoted
  BinaryRows rows;
  std::uint64_t count = 0;  // of all rows ever added

  std::string copy_statement(const std::string& quoted_target, bool freeze = false) const;
};

// Formats placed values as rows for binary COPY, in a buffer for each table of a mapping.
class RowBuffers {
 public:
  // `table_oids` is by TableIndex.
  RowBuffers(const Mapping& mapping, std::vector<std::uint32_t> table_oids);

  void add_map_row(ResourceId id, std::string_view uri, std::optional<TypeSetId> type_set);
  // Takes the values that are placed in the row.
  void add_class_row(const Description& subject, std::span<const PlacedValue> placed);
  // For a value that is placed in a side table or in overflow.
  void add_value_row(ResourceId subject, const PlacedValue& placed);

  TableRows& class_table(TableIndex table) { return tables_[table]; }
  TableRows& side_table(PropertyIndex property) { return tables_[mapping_.tables.size() + property]; }
  TableRows& overflow() { return tables_[tables_.size() - 2]; }
  TableRows& map() { return tables_.back(); }
  std::span<TableRows> all() { return tables_; }  // with a nameless one for each property with no side table

 private:
  enum class Part : std::uint8_t { value, language, lexical, datatype };

  void add_columns(BinaryRows& rows, const MappedProperty& property,
                   std::span<const PlacedValue* const> values);
  void add_column(BinaryRows& rows, const MappedProperty& property, Part part,
                  std::span<const PlacedValue* const> values);
  void add_field(BinaryRows& rows, const MappedProperty& property, Part part, const PlacedValue& placed);
  void add_value(BinaryRows& rows, ValueType type, const PlacedValue& placed);

  const Mapping& mapping_;
  std::vector<std::uint32_t> table_oids_;
  std::vector<TableRows> tables_;
  std::vector<std::vector<const PlacedValue*>> row_values_;  // by PropertyIndex, for the row at hand
  std::string escaped_;
};

}  // namespace roost
