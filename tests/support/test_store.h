// A store for one test, with short ways to fill it and to look into it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "core/pg/store_address.h"
#include "loader/bulk/readiness.h"
#include "loader/edit/store_editor.h"
#include "store/store.h"
#include "store/write/writing.h"
#include "tests/support/temp_folder.h"

namespace roost::testing {

// Declares ':' as http://example.org/, and rdf, rdfs, owl and xsd.
std::string with_prefixes(std::string_view turtle);

// Both take TriG, and so Turtle and N-Triples, with the prefixes above.
std::vector<Quad> quads_of(std::string_view trig);
Ontology ontology_of(std::string_view turtle);

// Inside the caller's transaction.
std::vector<Quad> dump_of(Connection& connection, const Mapping& mapping,
                          DumpScope scope = DumpScope::asserted);

// A store in a schema of its own on the test program's PostgreSQL. It is made by the first load.
class TestStore {
 public:
  TestStore();
  explicit TestStore(StoreAddress address);

  // For the next load. With no ontology the data gives the tables; with `Ontology{}` everything but
  // rdfs:label and rdfs:comment goes to overflow. `input.paths` is set by the calls below.
  LoadOptions options;
  bool atomic = false;
  Notify notify;

  LoadSummary load_text(std::string_view trig);  // as quads_of; a new file each time
  LoadSummary load_files(std::vector<std::filesystem::path> paths);

  SchemaOutcome change_schema(const SchemaOptions& schema);
  InferOutcome infer(bool on = true);

  Mapping mapping();
  std::vector<Quad> dump(DumpScope scope = DumpScope::asserted);

  // Runs SQL with the store's schema on the search_path. Rows are joined by "\n" and fields by "|".
  std::string sql(const std::string& statement);
  std::string sql(const Sql& statement) { return sql(statement.text()); }
  template <std::size_t size>
  std::string sql(const char (&statement)[size]) {
    return sql(std::string(statement));
  }

  store::Store& store() { return *store_; }
  const StoreAddress& address() const { return address_; }
  Connection& connection() { return connection_; }
  const TempFolder& folder();

  // `arguments` with --db and --schema, for run_roost.
  std::vector<std::string> command(std::vector<std::string> arguments) const;

 private:
  StoreAddress address_;
  std::unique_ptr<store::Store> store_;
  Connection connection_;
  std::optional<Connection> sql_connection_;
  std::optional<TempFolder> folder_;
  int files_ = 0;
};

// An editor with a writer of its own.
class TestEditor : private store::Writing, public StoreEditor {
 public:
  TestEditor(Connection& connection, const StoreAddress& address, const Notify& notify = {})
      : Writing(connection, address, StoreWriter::Commits::once, notify), StoreEditor(Writing::writer()) {
    before_adding = [this] {
      Progress unwatched;
      make_ready(Writing::writer(), 1, unwatched);
    };
  }
  void commit() { Writing::writer().commit(); }
  explicit TestEditor(TestStore& store) : TestEditor(store.connection(), store.address()) {}
};

}  // namespace roost::testing
