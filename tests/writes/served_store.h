// A store in a database of its own, which the real program uses as any role.
#pragma once

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "core/pg/conninfo.h"
#include "tests/support/extension.h"
#include "tests/support/process.h"
#include "tests/support/shared_data.h"
#include "tests/support/test_database.h"

namespace roost::testing {

class ServedStore : public ::testing::Test {
 protected:
  static constexpr const char* people =
      R"(:ann a :Person; :name "Ann"; :tag "a", "b"; :knows :bob . :bob a :Person; :name "Bob"; :age 40 .)";
  static constexpr const char* people_ontology =
      ":Person a owl:Class . :knows a owl:ObjectProperty, owl:TransitiveProperty . "
      ":name a owl:FunctionalProperty; rdfs:domain :Person .";

  static std::string with_prefix(const std::string& text) { return "PREFIX : <http://example.org/> " + text; }

  static ProcessResult attempt(const std::string& conninfo, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"--db", conninfo});
    return run_roost(std::move(arguments));
  }

  // What it prints, on either stream. It must succeed.
  static std::string succeed(const std::string& conninfo, const std::vector<std::string>& arguments) {
    const ProcessResult result = attempt(conninfo, arguments);
    EXPECT_EQ(result.status, 0) << arguments.front() << ": " << result.out << result.err;
    return result.out + result.err;
  }

  static std::string count_of(const std::string& conninfo, const std::string& pattern,
                              const std::string& schema = "rdf") {
    const std::string csv = succeed(conninfo, {"query", "--schema", schema, "--format", "csv",
                                               with_prefix("SELECT (COUNT(*) AS ?n) { " + pattern + " }")});
    return csv.starts_with("n\r\n") ? csv.substr(3, csv.find('\r', 3) - 3) : csv;
  }

  static void run_script(const std::string& conninfo, const std::string& script) {
    const ProcessResult run =
        run_process({"psql", "-Xq", "-v", "ON_ERROR_STOP=1", conninfo}, {.input = script});
    ASSERT_EQ(run.status, 0) << run.err;
  }

  // Makes the schemas `rdf` and `sales`, as the first release left them.
  static void restore_first_release(const std::string& conninfo) {
    run_script(conninfo, read_file(source_path("tests/store/format_1/store.sql")));
  }

  std::string turtle_file(const std::string& turtle) {
    return store_.folder().write(fmt::format("input-{}.ttl", ++files_), with_prefixes(turtle));
  }

  // With inference, a saved view and each kind of index that this build has.
  void load_everything(const std::string& conninfo) {
    succeed(conninfo, {"load", "--atomic", "--ontology", turtle_file(people_ontology), turtle_file(people)});
    succeed(conninfo, {"infer"});
    add_indexes(conninfo);
  }

  void add_indexes(const std::string& conninfo) {
    const std::string query = with_prefix("SELECT ?x ?name { ?x a :Person; :name ?name }");
    succeed(conninfo, {"view", "names", query});
    succeed(conninfo, {"index", "facet", "--name", "people", store_.folder().write("people.rq", query)});
    if (!extension_is_built()) return;
    run_script(conninfo, "CREATE EXTENSION IF NOT EXISTS roost");
    succeed(conninfo, {"index", "bitset", "<http://example.org/Person>", "--min-count", "1"});
    succeed(conninfo, {"index", "text"});
  }

  void as_superuser(const std::string& script) { run_script(database_.superuser_conninfo(), script); }

  // Roles belong to the whole server, so each gets the database's name in front of its own.
  std::string role(const std::string& name) const { return parse_conninfo(db_).at("dbname") + "_" + name; }

  std::string new_role(const std::string& name, const std::string& options = "") {
    as_superuser(fmt::format("CREATE ROLE {} LOGIN {}", role(name), options));
    ConnectionOptions conninfo = parse_conninfo(db_);
    conninfo["user"] = role(name);
    return format_conninfo(conninfo);
  }

  // For every session that begins from now on.
  void set_default(const std::string& assignment) {
    as_superuser(fmt::format("ALTER DATABASE {} SET {}", parse_conninfo(db_).at("dbname"), assignment));
  }

  bool someone_waits_for_a_lock() {
    return store_.sql("SELECT count(*) > 0 FROM pg_locks WHERE NOT granted") == "t";
  }

  TestDatabase database_;
  TestStore store_{database_.address()};
  const std::string db_ = database_.conninfo();

 private:
  int files_ = 0;
};

}  // namespace roost::testing
