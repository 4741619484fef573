#include "tests/support/test_store.h"

#include <fmt/core.h>

#include "core/rdf/vocabulary.h"
#include "core/sql/sql.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/sorted_list.h"
#include "query/exec/dump.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

RdfDocument trig_document(std::string_view trig) {
  return read_document(*open_text(with_prefixes(trig)), {.name = "test.trig", .base = "http://example.org/"});
}

}  // namespace

std::string with_prefixes(std::string_view turtle) {
  return fmt::format(
      "@prefix : <http://example.org/> . @prefix rdf: <{}> . @prefix rdfs: <{}> . "
      "@prefix owl: <{}> . @prefix xsd: <{}> . {}",
      rdf::ns, rdfs::ns, owl::ns, xsd::ns, turtle);
}

std::vector<Quad> quads_of(std::string_view trig) { return trig_document(trig).quads; }

Ontology ontology_of(std::string_view turtle) {
  RdfDocument document = trig_document(turtle);
  sort_unique(document.quads);
  return {std::move(document.quads), std::move(document.prefixes)};
}

TestStore::TestStore() : TestStore(fresh_store_address()) {}

TestStore::TestStore(StoreAddress address)
    : address_(std::move(address)),
      store_(std::make_unique<store::Store>(address_)),
      connection_(address_.conninfo) {}

LoadSummary TestStore::load_text(std::string_view trig) {
  return load_files({folder().write(fmt::format("{}.trig", ++files_), with_prefixes(trig))});
}

LoadSummary TestStore::load_files(std::vector<std::filesystem::path> paths) {
  options.input.paths = std::move(paths);
  Progress progress;
  return store_->load(options, atomic ? store::Commits::once : store::Commits::in_steps, progress, notify);
}

SchemaOutcome TestStore::change_schema(const SchemaOptions& schema) {
  Progress progress;
  return store_->change_schema(schema, progress, notify);
}

InferOutcome TestStore::infer(bool on) {
  Progress progress;
  return store_->switch_inference(on, progress, notify);
}

Mapping TestStore::mapping() { return Snapshot(connection_, address_.schema).mapping(); }

std::vector<Quad> dump_of(Connection& connection, const Mapping& mapping, DumpScope scope) {
  std::vector<Quad> quads;
  roost::dump(
      connection, mapping,
      [&](const TermView& subject, const TermView& predicate, const TermView& object,
          const std::optional<TermView>& graph) {
        quads.push_back({copy_of(subject), copy_of(predicate), copy_of(object),
                         graph ? std::optional(copy_of(*graph)) : std::nullopt});
      },
      scope);
  return quads;
}

std::vector<Quad> TestStore::dump(DumpScope scope) {
  const Snapshot snapshot(connection_, address_.schema);
  return dump_of(connection_, snapshot.mapping(), scope);
}

std::string TestStore::sql(const std::string& statement) {
  // A session of its own, so that the search_path cannot hide an unqualified name in the product's SQL.
  if (!sql_connection_)
    sql_connection_.emplace(address_.conninfo)
        .execute(format_sql("SET search_path = {}", Identifier(address_.schema)));
  const Rows rows = sql_connection_->execute(Sql::trusted(statement));
  std::string text;
  for (int row = 0; row < rows.size(); ++row) {
    if (row > 0) text += '\n';
    for (int column = 0; column < rows.columns(); ++column)
      text.append(column > 0 ? "|" : "").append(rows.text(row, column));
  }
  return text;
}

const TempFolder& TestStore::folder() { return folder_ ? *folder_ : folder_.emplace(); }

std::vector<std::string> TestStore::command(std::vector<std::string> arguments) const {
  arguments.insert(arguments.begin(), {"--db", address_.conninfo, "--schema", address_.schema});
  return arguments;
}

}  // namespace roost::testing
