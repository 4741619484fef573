#include <fmt/core.h>

#include <bit>

#include "core/rdf/vocabulary.h"
#include "core/sql/format.h"
#include "loader/check/checks.h"
#include "mapper/storage/table_scans.h"
#include "mapper/storage/value_sql.h"
#include "mapper/values/native_value.h"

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

void check_scan(Connection& connection, const TableScan& scan, Problems& problems) {
  const MappedProperty& property = *scan.values.front().property;
  const ValueColumns& columns = scan.values.front().columns;
  std::uint64_t count = 0;
  std::string example;
  connection.stream(
      format_sql("SELECT r.id, {canonical}, {lexical}, {datatype} FROM {from} WHERE {value} IS NOT NULL",
                 arg<"canonical">(canonical_lexical_sql(property.type, columns.value)),
                 arg<"lexical">(lexical_sql(property, columns)),
                 arg<"datatype">(datatype_sql(property, columns)), arg<"from">(scan.from),
                 arg<"value">(columns.value)),
      [&](const Fields& fields) {
        if (spells(property.type, fields[1].value_or(""), fields[2].value_or(""), fields[3].value_or("")))
          return;
        if (count++ == 0) example = *fields[0];
      });
  if (count > 0) {
    problems.push_back(
        fmt::format("values of {} in {} that their spelling or datatype contradicts: {}, such as id {}",
                    property.column_name, scan.table, count, example));
  }
}

}  // namespace

Problems check_spellings(Connection& connection, const Mapping& mapping) {
  Problems problems;
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    const MappedProperty& property = mapping.properties[index];
    if (property.type == ValueType::resource || property.type == ValueType::text) continue;
    for (const TableScan& scan : scans_of_property(mapping, index)) check_scan(connection, scan, problems);
  }
  return problems;
}

}  // namespace roost
