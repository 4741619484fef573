#include "mapper/storage/ddl/indexes.h"

#include "core/sql/format.h"
#include "mapper/planning/names.h"
#include "mapper/storage/value_sql.h"

namespace roost {
namespace {

class IndexList {
 public:
  explicit IndexList(const Mapping& mapping) : mapping_(mapping) {}

  // No table's name holds a '$', so these names cannot clash with one.
  void add(const std::string& table, const std::string& key_name, const Sql& definition,
           bool essential = false, bool unique = false) {
    const std::string name = fit_identifier(table + "$" + key_name);
    indexes_.push_back({name, table,
                        format_sql("CREATE {unique}INDEX {name} ON {table} {definition}",
                                   arg<"unique">(unique ? Sql("UNIQUE ") : ""), arg<"name">(Identifier(name)),
                                   arg<"table">(mapping_.qualified(table)), arg<"definition">(definition)),
                        essential});
  }

  // Ids arrive in rising order, so the pages may be filled to the brim.
  void add_unique_id(const std::string& table) {
    add(table, "id", "(id) WITH (fillfactor = 100)", true, true);
  }

  void add_values(const std::string& table, const MappedProperty& property) {
    const std::string name = property.in_row() ? property.column_name : "value";
    const Sql column = Identifier(name);
    Sql key = format_sql("({})", property.long_text ? text_prefix_sql(column) : column);
    if (property.storage == Storage::array) {
      key = property.long_text ? mapping_.sql("USING gin ({schema}.roost_prefixes({}))", column)
                               : "USING gin " + key;
    }
    if (property.in_row()) key += format_sql(" WHERE {} IS NOT NULL", column);
    add(table, property.long_text ? name + "$prefix" : name, key);
  }

  std::vector<IndexDefinition> take() && { return std::move(indexes_); }

 private:
  const Mapping& mapping_;
  std::vector<IndexDefinition> indexes_;
};

}  // namespace

std::vector<IndexDefinition> index_definitions(const Mapping& mapping, IndexedTables which) {
  IndexList indexes(mapping);
  // A hash index takes IRIs of any length, and is a third of the size of a B-tree.
  indexes.add("map", "uri", "USING hash (uri)", true);
  indexes.add_unique_id("map");
  indexes.add("overflow", "subject", "(subject)", true);
  indexes.add("overflow", "predicate", "(predicate)", true);
  indexes.add("overflow", "object", "(object) WHERE object IS NOT NULL", true);
  indexes.add("overflow", "lexical", format_sql("({}) WHERE lexical IS NOT NULL", text_prefix_sql("lexical")),
              true);
  indexes.add("overflow", "graph", "(graph) WHERE graph IS NOT NULL", true);
  if (mapping.inference == Inference::on) {
    indexes.add("roost_inferred", "subject", "(subject, predicate, object)", true);
    indexes.add("roost_inferred", "object", "(object, predicate)", true);
    indexes.add("roost_inferred", "predicate", "(predicate)", true);
    indexes.add("roost_inferred", "lexical",
                format_sql("({}) WHERE lexical IS NOT NULL", text_prefix_sql("lexical")), true);
  }

  for (const ClassTable& table : mapping.tables) {
    if (!table.populated && which == IndexedTables::populated) continue;
    indexes.add_unique_id(table.name);
    for (const PropertyIndex index : table.properties)
      indexes.add_values(table.name, mapping.properties[index]);
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.storage != Storage::side_table) continue;
    if (!property.populated && which == IndexedTables::populated) continue;
    // One column each: PostgreSQL stores a repeated key once, so the pair is a third the size of (id, value)
    // and (value, id).
    indexes.add(property.table_name, "id", "(id) WITH (fillfactor = 100)", true);
    indexes.add_values(property.table_name, property);
  }
  return std::move(indexes).take();
}

}  // namespace roost
