// Turns the values of a property into the fields of its columns, for binary COPY.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/pg/binary_rows.h"
#include "mapper/mapping.h"
#include "mapper/values/native_value.h"

namespace roost {

// A resource, or a literal with its parts as in Term.
struct CellValue {
  ResourceId resource = 0;
  std::string_view lexical;
  std::string_view datatype;
  std::string_view language;
  const NativeValue* native = nullptr;  // of a literal in a column that is not text
};

// Whether the property's columns keep the literal exactly, with its tag, datatype and spelling, and whether
// their index takes it.
bool keeps_exactly(const MappedProperty& property, const CellValue& literal);

// The property's columns, in the order of RowEncoder::add_columns.
std::vector<Identifier> columns_of(const MappedProperty& property);

class RowEncoder {
 public:
  // A field for each of the property's columns, in the order of its TableDefinition. Only a property with
  // several values in a row takes more than one value.
  void add_columns(BinaryRows& rows, const MappedProperty& property, std::span<const CellValue> values);

  void add_lexical(BinaryRows& rows, std::string_view lexical);

 private:
  enum class Part : std::uint8_t { value, language, lexical, datatype };

  void add_column(BinaryRows& rows, const MappedProperty& property, Part part,
                  std::span<const CellValue> values);
  void add_field(BinaryRows& rows, const MappedProperty& property, Part part, const CellValue& value);
  void add_value(BinaryRows& rows, ValueType type, const CellValue& value);

  std::string escaped_;
};

}  // namespace roost
