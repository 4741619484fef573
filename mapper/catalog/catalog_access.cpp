#include "mapper/catalog/catalog.h"
#include "mapper/sorted_list.h"
#include "mapper/values/stored_text.h"

namespace roost {

bool store_exists(Connection& connection, const std::string& schema) {
  return connection
      .execute(
          "SELECT EXISTS (SELECT FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace "
          "WHERE n.nspname = $1 AND c.relname = 'roost_store')",
          {schema})
      .boolean(0, 0);
}

CatalogSource source_on(Connection& connection) {
  return [&connection, rows = std::optional<Rows>()](const Sql& select) mutable {
    rows = connection.execute(select);
    CatalogTable table{rows->size(), rows->columns()};
    table.cells.reserve(static_cast<std::size_t>(table.rows) * table.columns);
    for (int cell = 0; cell < table.rows * table.columns; ++cell) {
      const auto [row, column] = std::div(cell, table.columns);
      table.cells.push_back(rows->is_null(row, column) ? std::nullopt
                                                       : std::optional(rows->text(row, column)));
    }
    return table;
  };
}

Catalog read_catalog(Connection& connection, const std::string& schema) {
  return read_catalog(source_on(connection), schema);
}

Ontology read_stored_ontology(Connection& connection, const Mapping& mapping) {
  std::string text;
  connection.stream(mapping.sql("SELECT statement FROM {schema}.roost_ontology"), [&](const Fields& fields) {
    text.append(from_stored_text(fields.front().value_or(""))).push_back('\n');
  });
  Ontology ontology{
      read_document(*open_text(std::move(text)), {.name = "roost_ontology", .format = RdfFormat::ntriples})
          .quads};
  sort_unique(ontology.statements);
  return ontology;
}

}  // namespace roost
