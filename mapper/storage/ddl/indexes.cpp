#include "mapper/storage/ddl/indexes.h"

#include "core/sql/format.h"
#include "mapper/planning/names.h"
#include "mapper/planning/packing.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/statement_keys.h"
#include "mapper/storage/value_sql.h"

namespace roost {
namespace {

class IndexList {
 public:
  explicit IndexList(const Mapping& mapping) : mapping_(mapping) {}

  void add(const std::string& table, const std::string& key_name, const Sql& definition,
           bool essential = false) {
    add_index("INDEX", table, key_name, definition).essential = essential;
  }

  // Ids arrive in rising order, so the pages may be filled to the brim.
  void add_key(const std::string& table, const std::string& key_name, const Sql& key) {
    add_index("UNIQUE INDEX", table, key_name, key + " WITH (fillfactor = 100)").essential = true;
  }

  // A hash index takes IRIs of any length, and is a third of the size of a B-tree. It cannot be unique, but
  // it can serve an exclusion constraint, which comes to the same.
  void add_unique_uri() {
    indexes_.push_back(
        {"map$uri", "map",
         mapping_.sql(R"(ALTER TABLE {schema}.map ADD CONSTRAINT "map$uri" EXCLUDE USING hash (uri WITH =))"),
         mapping_.sql(R"(ALTER TABLE {schema}.map DROP CONSTRAINT IF EXISTS "map$uri")"), true});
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
  // No table's name holds a '$', so these names cannot clash with one.
  IndexDefinition& add_index(const Sql& kind, const std::string& table, const std::string& key_name,
                             const Sql& definition) {
    const std::string name = fit_identifier(table + "$" + key_name);
    const Sql create = format_sql("CREATE {kind} {name} ON {table} {definition}", arg<"kind">(kind),
                                  arg<"name">(Identifier(name)), arg<"table">(mapping_.qualified(table)),
                                  arg<"definition">(definition));
    return indexes_.emplace_back(
        IndexDefinition{name, table, create, "DROP INDEX IF EXISTS " + mapping_.qualified(name)});
  }
  const Mapping& mapping_;
  std::vector<IndexDefinition> indexes_;
};

}  // namespace

std::vector<IndexDefinition> index_definitions(const Mapping& mapping, IndexedTables which,
                                               const SizeTest& is_small) {
  IndexList indexes(mapping);
  indexes.add_unique_uri();
  indexes.add_key("map", "id", "(id)");
  indexes.add_key("overflow", "key", overflow_key_sql(mapping));
  indexes.add("overflow", "predicate", "(predicate)", true);
  indexes.add("overflow", "object", "(object, predicate) WHERE object IS NOT NULL", true);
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
    indexes.add_key(table.name, "id", "(id)");
    if (table.packed && is_small && is_small(table.name)) continue;
    for (const PropertyIndex index : table.properties)
      indexes.add_values(table.name, mapping.properties[index]);
  }
  if (mapping.has_packed_copy()) {
    indexes.add_key(packed_table, "id", "(id)");
    indexes.add(packed_table, "type_set", "(type_set)");
    for (const PropertyIndex index : packed_properties(mapping))
      indexes.add_values(packed_table, mapping.properties[index]);
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.storage != Storage::side_table) continue;
    if (!property.populated && which == IndexedTables::populated) continue;
    // The name tells the columns, so that a new companion brings a new key.
    const std::size_t companions = property.companions.names().size();
    indexes.add_key(property.table_name, companions == 0 ? "key" : "key" + std::to_string(companions + 1),
                    side_key_sql(mapping, property));
    // On the value alone, of which PostgreSQL then stores each only once.
    indexes.add_values(property.table_name, property);
  }
  return std::move(indexes).take();
}

}  // namespace roost
