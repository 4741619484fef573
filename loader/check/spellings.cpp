#include <fmt/core.h>

#include <bit>

#include "core/rdf/vocabulary.h"
#include "loader/check/checks.h"
#include "mapper/values/native_value.h"
#include "mapper/values/value_sql.h"

namespace roost {
namespace {

// Whether the literal that a query would return has the value that SQL sees.
bool spells(ValueType type, std::string_view canonical, std::string_view lexical, std::string_view datatype) {
  const NativeValue spelt = to_native(type, lexical, datatype);
  if (spelt.misfit) return false;
  if (type != ValueType::double_precision) return spelt.text == canonical;
  return std::bit_cast<std::uint64_t>(spelt.real) ==
         std::bit_cast<std::uint64_t>(to_native(type, canonical, xsd::double_precision).real);
}

void check_table(Connection& connection, const MappedProperty& property, const std::string& table,
                 std::string from, Problems& problems) {
  ValueColumns columns = value_columns(property, "r");
  from += " r";
  if (property.storage == Storage::array) {
    const UnnestedValues elements = unnest_values(property, "r", "e");
    from += ", " + elements.from_item;
    columns = elements.columns;
  }
  std::uint64_t count = 0;
  std::string example;
  connection.stream(
      fmt::format("SELECT r.id, {}, {}, {} FROM {} WHERE {} IS NOT NULL",
                  canonical_lexical_sql(property.type, columns.value), lexical_sql(property, columns),
                  datatype_sql(property, columns), from, columns.value),
      [&](const Fields& fields) {
        if (spells(property.type, fields[1].value_or(""), fields[2].value_or(""), fields[3].value_or("")))
          return;
        if (count++ == 0) example = *fields[0];
      });
  if (count > 0) {
    problems.push_back(
        fmt::format("values of {} in {} that their spelling or datatype contradicts: {}, such as id {}",
                    property.column_name, table, count, example));
  }
}

}  // namespace

Problems check_spellings(Connection& connection, const Mapping& mapping) {
  Problems problems;
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    const MappedProperty& property = mapping.properties[index];
    if (property.type == ValueType::resource || property.type == ValueType::text) continue;
    if (property.populated)
      check_table(connection, property, property.table_name, mapping.qualified(property.table_name),
                  problems);
    for (const TableIndex table : mapping.tables_with(index)) {
      const std::string& name = mapping.tables[table].name;
      if (mapping.tables[table].populated)
        check_table(connection, property, name, "ONLY " + mapping.qualified(name), problems);
    }
  }
  return problems;
}

}  // namespace roost
