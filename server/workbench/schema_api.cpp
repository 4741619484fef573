#include "core/io/byte_source.h"
#include "mapper/catalog/catalog_names.h"
#include "server/http/fields.h"
#include "server/requests/guard.h"
#include "server/workbench/json_reply.h"
#include "server/workbench/workbench.h"

namespace roost::server {
namespace {

Json tables_json(const std::vector<TableDefinition>& definitions) {
  Json tables = Json::array();
  for (const TableDefinition& table : definitions) {
    Json columns = Json::array();
    for (const ColumnDefinition& column : table.columns)
      columns.push_back({{"name", column.name},
                         {"type", column.type.text()},
                         {"comment", column.comment},
                         {"inherited", column.inherited}});
    tables.push_back(
        {{"name", table.name}, {"comment", table.comment}, {"parents", table.parents}, {"columns", columns}});
  }
  return tables;
}

Json layout_json(const store::Reading& reading) {
  const Mapping& mapping = reading.mapping();
  Json layout = {{"schema", mapping.schema},
                 {"prefixes", mapping.prefixes},
                 {"multi", name_of(mapping.multi, multi_mode_names)},
                 {"tables", tables_json(reading.tables())},
                 {"classes", Json::array()},
                 {"properties", Json::array()},
                 {"searchable", false}};
  for (const MappedClass& mapped : mapping.classes)
    layout["classes"].push_back({{"iri", mapped.iri}, {"name", mapped.name}});
  for (const MappedProperty& property : mapping.properties)
    layout["properties"].push_back(
        {{"iri", property.iri}, {"type", name_of(property.type, value_type_names)}});
  for (const MappedIndex& index : mapping.indexes) {
    if (index.kind == IndexKind::text && index.is_usable()) layout["searchable"] = true;
  }
  return layout;
}

// gzip, zstd, xz and bzip2.
bool is_compressed(const std::filesystem::path& file) {
  std::string start(3, '\0');
  open_file(file)->read(start);
  return start.starts_with("\x1F\x8B") || start == "\x28\xB5\x2F" || start.starts_with('\xFD') ||
         start == "BZh" || start.ends_with("\x2A\x4D");
}

Json schema_json(Site& site, const Upload& upload, const http::Parameters& parameters) {
  SchemaOptions options{.ontology = read_ontology({upload.file()}),
                        .multi = parameters.one("multi") == "array" ? MultiMode::array : MultiMode::table,
                        .apply = parameters.one("apply") == "true"};
  Progress progress;
  Json result = {{"ddl", site.store.schema_script(options, progress).text()}, {"warnings", Json::array()}};
  for (const std::string& warning : options.ontology.warnings)
    result["warnings"].push_back(upload.without_folder(warning));
  if (options.apply) result["changes"] = site.store.change_schema(options, progress).changes;
  return result;
}

}  // namespace

void handle_layout(Site& site, http::Exchange& exchange) {
  http::require_method(exchange, "GET");
  site.read(exchange, [&](const store::Reading& reading) {
    Json layout = layout_json(reading);
    layout["writable"] = site.settings.writable;
    layout["needsToken"] = !site.settings.token.empty();
    reply_json(exchange, layout);
  });
}

void handle_counts(Site& site, http::Exchange& exchange) {
  http::require_method(exchange, "GET");
  site.in_session(exchange, [&](store::Session& session) {
    const StoreStatus status = session.status();
    Json rows = Json::object();
    for (const StoreStatus::Table& table : status.tables) rows[table.name] = table.rows;
    reply_json(exchange, {{"triples", status.statements},
                          {"resources", status.resources},
                          {"bytes", status.bytes},
                          {"rows", rows},
                          {"overflow", overflow_json(status.overflow)},
                          {"unfinished", !status.unfinished_inputs.empty()}});
  });
}

void handle_schema(Site& site, http::Exchange& exchange) {
  http::require_method(exchange, "POST");
  const http::Parameters parameters(exchange);
  if (parameters.one("apply") == "true") require_write_access(exchange, site.settings);
  const Upload upload(exchange, site.scratch, parameters.one("name").value_or("ontology"),
                      site.settings.max_body);
  // Reading an ontology takes it whole into memory, which the limit on the body must bound.
  if (is_compressed(upload.file())) throw http::Refusal(415, "send the ontology uncompressed");
  upload.hiding_folder([&] { reply_json(exchange, schema_json(site, upload, parameters)); });
}

}  // namespace roost::server
