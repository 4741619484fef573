#include "mapper/storage/rows/value_repairs.h"

#include "mapper/storage/rows/row_encoding.h"
#include "mapper/storage/table_scans.h"

namespace roost {
namespace {

Sql dangles_sql(const Mapping& mapping, const Sql& id) {
  return mapping.sql("({id} IS NOT NULL AND NOT EXISTS (SELECT FROM {schema}.map m WHERE m.id = {id}))",
                     arg<"id">(id));
}

Sql own_table_sql(const Mapping& mapping, const TableScan& scan) {
  return scan.class_table ? own_rows_sql(mapping, *scan.class_table) : mapping.qualified(scan.table);
}

// Keeps of an array the first of each term that meets `condition`, and the same places of its companions.
Sql filter_array_sql(const Mapping& mapping, const TableScan& scan, const Sql& condition) {
  const MappedProperty& property = *scan.values.front().property;
  const RowValues values = values_in_row(property, "r", "e");
  const Sql term = format_sql("ROW({})", object_columns_sql(property, values.columns));
  std::vector<Sql> arrays;
  for (const Sql& part :
       {values.columns.value, values.columns.language, values.columns.lexical, values.columns.datatype}) {
    if (!part.empty()) arrays.push_back(format_sql("array_agg({} ORDER BY e.place)", part));
  }
  const Sql kept = format_sql(
      "(SELECT DISTINCT ON ({term}) e.* FROM (SELECT row_number() OVER () AS place, e.* FROM {elements}) e "
      "WHERE {condition} ORDER BY {term}, e.place) e",
      arg<"term">(term), arg<"elements">(values.from_item), arg<"condition">(condition));
  return format_sql(
      "UPDATE {table} r SET ({columns}) = (SELECT {arrays} FROM {kept}) WHERE {array} IS NOT NULL AND "
      "(SELECT count(*) = 0 OR count(*) <> cardinality({array}) FROM {kept})",
      arg<"table">(own_table_sql(mapping, scan)), arg<"columns">(joined(columns_of(property), ", ")),
      arg<"arrays">(joined(arrays, ", ")), arg<"kept">(kept),
      arg<"array">(value_columns(property, "r").value));
}

Sql dangling_link_removal(const Mapping& mapping, const TableScan& scan) {
  const auto& [property, columns] = scan.values.front();
  const Sql dangles = dangles_sql(mapping, columns.value);
  if (property->several_in_row())
    return filter_array_sql(mapping, scan, format_sql("{} IS NOT NULL AND NOT {}", columns.value, dangles));
  if (property->in_side_table()) return format_sql("DELETE FROM {} WHERE {}", scan.from, dangles);
  return format_sql("UPDATE {} SET {} = NULL WHERE {}", scan.from, Identifier(property->column_name),
                    dangles);
}

}  // namespace

std::vector<Sql> senseless_value_removals(const Mapping& mapping) {
  std::vector<Sql> statements = {
      mapping.sql("DELETE FROM {schema}.overflow WHERE (object IS NULL) = (lexical IS NULL)")};
  for (const Sql& id : std::initializer_list<Sql>{"r.subject", "r.predicate", "r.object", "r.graph"})
    statements.push_back(mapping.sql("DELETE FROM {schema}.overflow r WHERE {}", dangles_sql(mapping, id)));
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    if (mapping.properties[index].type != ValueType::resource) continue;
    for (const TableScan& scan : scans_of_property(mapping, index))
      statements.push_back(dangling_link_removal(mapping, scan));
  }
  return statements;
}

std::vector<Sql> repeated_value_removals(const Mapping& mapping) {
  std::vector<Sql> statements;
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    const MappedProperty& property = mapping.properties[index];
    for (const TableScan& scan : scans_of_property(mapping, index)) {
      const ValueColumns& columns = scan.values.front().columns;
      const Sql term = object_columns_sql(property, columns);
      if (property.several_in_row())
        statements.push_back(filter_array_sql(mapping, scan, columns.value + " IS NOT NULL"));
      // The key misses a companion that says what holds without it.
      if (property.in_side_table() && !property.companions.names().empty()) {
        statements.push_back(format_sql(
            "DELETE FROM {} WHERE ctid = ANY (ARRAY(SELECT unnest((array_agg(r.ctid))[2:]) FROM {} "
            "GROUP BY r.id, ROW({}) HAVING count(*) > 1))",
            own_table_sql(mapping, scan), scan.from, term));
      }
      if (!property.in_overflow) continue;
      statements.push_back(
          mapping.sql("DELETE FROM {schema}.overflow o USING {rows} WHERE o.subject = r.id AND o.predicate = "
                      "{predicate} AND o.graph IS NULL "
                      "AND {value} IS NOT NULL AND (o.object, o.lexical, o.datatype, o.lang) IS NOT DISTINCT "
                      "FROM ({term})",
                      arg<"rows">(scan.from), arg<"predicate">(property.id), arg<"value">(columns.value),
                      arg<"term">(term)));
    }
  }
  return statements;
}

Sql take_strays_sql(const Mapping& mapping) {
  return mapping.sql(
      "DELETE FROM {schema}.overflow o USING {schema}.map m WHERE m.id = o.subject AND o.graph IS NULL AND "
      "(m.ct IS NULL OR o.predicate = {} AND o.object IN (SELECT id FROM {schema}.roost_class)) "
      "RETURNING o.subject, o.predicate, o.object, o.lexical, o.datatype, o.lang",
      mapping.type_id);
}

}  // namespace roost
