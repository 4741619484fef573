#include "store/upgrade/upgrade.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "mapper/catalog/scripts.h"
#include "mapper/catalog/store_version.h"
#include "sql/scripts.h"
#include "tests/store/format_1_store.h"
#include "tests/support/extension.h"
#include "tests/support/running_server.h"
#include "tests/support/shared_data.h"
#include "tests/support/test_database.h"
#include "tests/support/waiting.h"
#include "tests/support/web_site.h"

namespace roost::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr const char* new_poet =
    "INSERT DATA { <http://example.org/person/keats> a :Poet ; :name 'John Keats' }";

StoreAddress in_schema(StoreAddress address, const std::string& schema) {
  address.schema = schema;
  return address;
}

std::string example(const std::string& name) { return source_path("examples/" + name); }

class Upgrading : public ::testing::Test {
 protected:
  Upgrading() {
    if (extension_is_built()) use_extension(library);
    restore_format_1(database.conninfo());
  }

  // The store for a new role, after `grants`, in which {0} is the role.
  StoreAddress as_new_role(const std::string& grants) {
    const std::string role = administrator.sql("SELECT current_database() || '_guest'");
    administrator.sql(fmt::format(fmt::runtime("CREATE ROLE {0} LOGIN; " + grants), role));
    return {database.conninfo() + " user=" + role, "rdf", database.address().scratch};
  }

  static std::string format_of(TestStore& store) {
    return store.sql("SELECT format_version FROM roost_store");
  }

  static void expect_library_answers(const TestStore& store) {
    EXPECT_THAT(
        printed_lines(store, {"query", "--format", "csv", "-f", example("library/novels-by-poets.rq")}),
        ElementsAre("Emily Brontë,Wuthering Heights,1847", "Victor Hugo,Les Misérables,1862",
                    "name,title,year"));
    EXPECT_THAT(printed_lines(
                    store, {"query", "--format", "csv", "SELECT ?p { ?p a :Person MINUS { ?p :name ?n } }"}),
                ElementsAre("http://example.org/person/anonymous", "p"));
    EXPECT_THAT(printed_lines(
                    store, {"query", "--format", "csv", "SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } }"}),
                ElementsAre("25", "n"));
    EXPECT_THAT(printed_lines(store, {"match", "http://example.org/person/bronte", "*", "*"}),
                Contains(HasSubstr("Ellis Bell")));
    EXPECT_EQ(printed_lines(store, {"dump"}).size(), 69U);
    if (!extension_is_built()) return;
    EXPECT_THAT(printed_lines(store, {"query", "--format", "csv", "SELECT ?b { ?b text:query 'prejudice' }"}),
                ElementsAre("b", "http://example.org/book/pride"));
  }

  void expect_all_answers() {
    expect_library_answers(library);
    EXPECT_EQ(library.sql("SELECT year FROM novels_by_poets ORDER BY 1"), "1847\n1862");
    EXPECT_EQ(sales.sql("SELECT city FROM supplier WHERE city IS NOT NULL"), "{Dublin,London}");
    EXPECT_THAT(printed_lines(sales, {"query", "--format", "csv", "-f", example("products/cheap.rq")}),
                ElementsAre("http://example.org/sales#p3", "p"));
    EXPECT_THAT(printed_lines(sales, {"facets", "-f", example("products/cheap.rq")}),
                Contains(HasSubstr("GH Milk")));
    EXPECT_THAT(printed_lines(library, {"source", "list"}), ElementsAre(HasSubstr("products.ttl")));
    EXPECT_EQ(problems_of(library) + problems_of(sales), "");
    EXPECT_EQ(sales.sql("SELECT count(*) FROM roost_index WHERE NOT stale"), "2");
    if (extension_is_built()) {
      EXPECT_EQ(
          sales.sql(
              "SELECT roost.bitset_count('Product'), count(*) FROM roost.sparql('SELECT * { ?s a :Order }')"),
          "3|2");
    }
  }

  TestDatabase database;
  TestStore library{database.address()};
  TestStore sales{in_schema(database.address(), "sales")};
  TestStore administrator{{database.superuser_conninfo(), "rdf", database.address().scratch}};
};

TEST(UpgradeSteps, AreNumberedWithoutGapsAndBeginWithATitle) {
  int number = 0;
  for (const SqlScript& script : sql_scripts()) {
    if (!script.path.starts_with("upgrades/")) continue;
    EXPECT_TRUE(script.path.starts_with(fmt::format("upgrades/{:03}-", ++number))) << script.path;
    EXPECT_TRUE(script.text.starts_with("-- ") && script.text.ends_with(";\n")) << script.path;
  }
  EXPECT_EQ(number, last_upgrade_step());
}

TEST_F(Upgrading, AnswersAreTheSameBeforeAndAfter) {
  expect_all_answers();
  EXPECT_THAT(printed_lines(library, {"status"}), Contains(HasSubstr("version 1")));
  EXPECT_EQ(format_of(library) + format_of(sales), "11");
  const std::vector<Quad> entailed = library.dump(DumpScope::entailed);

  const ProcessResult upgrade = run_roost(library.command({"upgrade"}));
  EXPECT_EQ(upgrade.status, 0);
  EXPECT_EQ(upgrade.out + upgrade.err,
            "roost: upgraded the store in schema \"rdf\" from format 1 to format 2\n"
            "roost: the store has no statistics, as after a restore; gathering them\n");
  EXPECT_EQ(format_of(library) + format_of(sales), "21");
  EXPECT_EQ(sales.store().upgrade({}), UpgradeOutcome::upgraded);

  expect_all_answers();
  EXPECT_THAT(library.dump(DumpScope::entailed), ::testing::UnorderedElementsAreArray(entailed));
  EXPECT_THAT(printed_lines(library, {"status"}), Contains(HasSubstr("version 2")));
  EXPECT_EQ(run_roost(library.command({"upgrade"})).err, "The store is up to date.\n");
}

TEST_F(Upgrading, TheFirstWriteUpgradesAndAllDerivedDataFollowsWrites) {
  const ProcessResult first = run_roost(library.command({"update", new_poet}));
  EXPECT_EQ(first.status, 0);
  EXPECT_THAT(first.err, HasSubstr("from format 1 to format 2"));
  const ProcessResult second =
      run_roost(library.command({"update",
                                 "INSERT DATA { :lamia a :Novel ; :title 'Lamia'@en ; :firstPublished 1820 ; "
                                 ":author <http://example.org/person/keats>, :someone }"}));
  EXPECT_EQ(second.status, 0);
  EXPECT_THAT(second.err, Not(HasSubstr("upgrade")));
  EXPECT_EQ(library.sql("SELECT name FROM novels_by_poets WHERE year = 1820"), "John Keats");
  EXPECT_EQ(library.sql("SELECT count(*) FROM person WHERE uri LIKE '%#someone'"), "1");
  library.sql("UPDATE person SET name = 'Junkets' WHERE name = 'John Keats'");
  EXPECT_THROW(library.sql("DELETE FROM person"), DatabaseError);

  sales.load_text(
      "@prefix s: <http://example.org/sales#> . s:p4 a s:Product ; s:unitPrice 1 ; s:colour 'red' ; "
      "s:pName 'Tea' ; s:suppliedBy s:s1 ; s:partOf s:o1, s:o2 .");
  EXPECT_EQ(format_of(sales), "2");
  EXPECT_THAT(printed_lines(sales, {"facets", "-f", example("products/cheap.rq")}),
              Contains(HasSubstr("Tea")));
  EXPECT_EQ(problems_of(library) + problems_of(sales), "");
  if (!extension_is_built()) return;
  EXPECT_EQ(library.sql("SELECT count(*) FROM roost.search('junkets')"), "1");
  EXPECT_EQ(sales.sql("SELECT roost.bitset_count('Product')"), "4");
}

TEST_F(Upgrading, EveryCommandThatWritesUpgrades) {
  const std::vector<std::vector<std::string>> commands = {
      {"load", example("products/products.ttl")},
      {"update", "CLEAR NAMED"},
      {"infer", "--off"},
      {"schema", "--apply", example("library/library.ttl")},
      {"view", "names", "SELECT ?n { ?p :name ?n }"},
      {"index", "drop", "all_text"},
      {"source", "add", example("library/books.ttl")}};
  for (const std::vector<std::string>& command : commands) {
    const ProcessResult result = run_roost(library.command(command));
    EXPECT_EQ(result.status, 0) << result.err;
    EXPECT_THAT(result.err, HasSubstr("upgraded the store")) << command[0];
    EXPECT_EQ(read_store_version(library.connection(), "rdf"), program_version()) << command[0];
    library.sql("UPDATE roost_store SET code_checksum = 'of another program'");
  }
}

TEST_F(Upgrading, TheLinkedSourceIsFoundBeforeAndAfter) {
  WebSite site;
  const std::string url = site.publish("/products.ttl", read_file(example("products/products.ttl")));
  library.sql(format_sql("UPDATE roost_source SET url = {}", Literal(url)));
  const std::vector<std::string> query = {"query", "--linked", "--format", "csv",
                                          "SELECT ?c { ?s <http://example.org/sales#city> ?c }"};
  EXPECT_THAT(printed_lines(library, query), ElementsAre("Dublin", "London", "c"));
  EXPECT_EQ(format_of(library), "1");
  library.store().upgrade({});
  EXPECT_THAT(printed_lines(library, query), ElementsAre("Dublin", "London", "c"));
}

// The commands are those of format_1/make.sh.
TEST_F(Upgrading, AnUpgradedStoreIsDefinedAsANewOneIs) {
  SKIP_WITHOUT_EXTENSION();
  const TestDatabase other;
  const TestStore new_library(other.address());
  printed_lines(new_library,
                {"load", "--ontology", example("library/library.ttl"), example("library/books.ttl")});
  printed_lines(new_library,
                {"load", "--graph", "http://example.org/sales", example("products/products.ttl")});
  printed_lines(
      new_library,
      {"update",
       "INSERT DATA { <http://example.org/book/emma> :author <http://example.org/person/anonymous> }"});
  printed_lines(new_library, {"infer"});
  printed_lines(new_library, {"view", "novels_by_poets", "-f", example("library/novels-by-poets.rq")});
  printed_lines(new_library, {"index", "text"});
  TestStore new_sales(in_schema(other.address(), "sales"));
  printed_lines(new_sales, {"load", "--multi", "array", example("products/products.ttl")});
  printed_lines(new_sales, {"index", "bitset", "Product"});
  printed_lines(new_sales, {"index", "facet", example("products/product.rq")});
  EXPECT_EQ(new_sales.store().upgrade({}), UpgradeOutcome::up_to_date);

  library.store().upgrade({});
  sales.store().upgrade({});
  EXPECT_EQ(first_difference(schema_dump(new_library.address()), schema_dump(library.address())), "");
  EXPECT_EQ(first_difference(schema_dump(new_sales.address()), schema_dump(sales.address())), "");
}

TEST_F(Upgrading, TheCodeOfAnotherProgramIsReplaced) {
  library.store().upgrade({});
  const std::string wanted = schema_dump(library.address());
  library.sql(R"sql(
    CREATE OR REPLACE FUNCTION roost_upper(string text) RETURNS text LANGUAGE sql RETURN string;
    CREATE OR REPLACE FUNCTION "all_text$refresh"(ids bigint[], vias bigint[]) RETURNS void LANGUAGE plpgsql AS 'BEGIN END';
    CREATE OR REPLACE VIEW entailed_author AS SELECT id, value FROM author;
    CREATE OR REPLACE VIEW novels_by_poets AS SELECT '' AS name, '' AS title, 0::bigint AS year;
    UPDATE roost_view SET compiled = 'by another compiler';
    DROP TRIGGER roost_guard ON novel;
    CREATE TRIGGER roost_bygone BEFORE UPDATE ON poet EXECUTE FUNCTION roost_refuse_write();
    UPDATE roost_store SET code_checksum = 'of another program')sql");
  std::string notes;
  library.store().upgrade([&](const std::string& note) { notes += note; });
  EXPECT_EQ(notes, "upgraded the store in schema \"rdf\" for this version of Roost");
  EXPECT_EQ(first_difference(wanted, schema_dump(library.address())), "");
}

TEST_F(Upgrading, WhatUsersHaveMadeSurvivesAndKeepsItsOwner) {
  TestStore reader(
      as_new_role("GRANT USAGE ON SCHEMA rdf TO {0}; GRANT SELECT ON ALL TABLES IN SCHEMA rdf TO {0}; REVOKE "
                  "EXECUTE ON FUNCTION uri_of FROM public"));
  library.sql(R"sql(
    CREATE VIEW public.mine AS SELECT title, id_of(subject) FROM novels_by_poets, triples, entailed_author;
    CREATE INDEX by_name ON poet (roost_upper(name));
    CREATE FUNCTION audit() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
    CREATE TRIGGER roost_audit AFTER UPDATE ON poet EXECUTE FUNCTION audit();
    CREATE TRIGGER frozen BEFORE UPDATE ON novel EXECUTE FUNCTION roost_refuse_write();
    DROP FUNCTION instances_of)sql");
  const std::string rights =
      "SELECT relname, relowner, relacl FROM pg_class WHERE relname IN ('triples', 'novels_by_poets', "
      "'poet', 'by_name') "
      "UNION ALL SELECT proname, proowner, proacl FROM pg_proc WHERE proname IN ('uri_of', "
      "'roost_keep_indexes') ORDER BY 1";
  const std::string rights_before = library.sql(rights);

  EXPECT_EQ(administrator.store().upgrade({}), UpgradeOutcome::upgraded);
  EXPECT_EQ(library.sql(rights), rights_before);
  EXPECT_EQ(library.sql("SELECT count(DISTINCT title) FROM public.mine"), "2");
  EXPECT_EQ(library.sql("SELECT count(*) FROM pg_trigger WHERE tgname IN ('roost_audit', 'frozen')"), "2");
  EXPECT_EQ(library.sql("SELECT proowner::regrole FROM pg_proc WHERE oid = 'instances_of'::regproc"),
            library.sql("SELECT current_user"));
  expect_library_answers(reader);
}

TEST_F(Upgrading, ASuperuserCanUpgradeWhatItHasAddedItself) {
  library.sql("UPDATE roost_view SET compiled = 'by another compiler'");
  administrator.sql("ALTER VIEW novels_by_poets OWNER TO CURRENT_USER");
  const ProcessResult refused = run_roost(library.command({"upgrade"}));
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.err, AllOf(HasSubstr("cannot upgrade"), HasSubstr("novels_by_poets")));
  EXPECT_EQ(format_of(library), "1");
  EXPECT_EQ(administrator.store().upgrade({}), UpgradeOutcome::upgraded);
  EXPECT_EQ(library.sql("SELECT viewowner FROM pg_views WHERE viewname = 'novels_by_poets'"),
            library.sql("SELECT current_user"));
}

TEST_F(Upgrading, ReadersAnswerFromFormat1) {
  const TestStore reader(
      as_new_role("GRANT USAGE ON SCHEMA rdf TO {0}; GRANT SELECT ON ALL TABLES IN SCHEMA rdf TO {0}"));
  expect_library_answers(reader);
  const RunningServer server(reader.command({"serve"}));
  const std::string count = "SELECT (COUNT(*) AS ?n) { ?p a :Poet }";
  EXPECT_EQ(server.query(count).body, "n\r\n4\r\n");

  // As on a replica.
  const TestStore read_only({database.conninfo() + " options='-c default_transaction_read_only=on'", "rdf",
                             database.address().scratch});
  expect_library_answers(read_only);
  EXPECT_THAT(run_roost(read_only.command({"update", new_poet})).err, HasSubstr("this session is read-only"));
  EXPECT_EQ(format_of(library), "1");

  printed_lines(library, {"update", new_poet});
  EXPECT_EQ(server.query(count).body, "n\r\n5\r\n");
}

TEST_F(Upgrading, AWriterWhoIsNotTheOwnerIsToldWhoCanUpgrade) {
  const TestStore writer(
      as_new_role("GRANT USAGE ON SCHEMA rdf TO {0}; GRANT ALL ON ALL TABLES IN SCHEMA rdf TO {0}"));
  const ProcessResult refused = run_roost(writer.command({"update", new_poet}));
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.err,
              HasSubstr("run `roost upgrade` as the role \"" + library.sql("SELECT current_user") + '"'));
  library.store().upgrade({});
  printed_lines(writer, {"update", new_poet});
  EXPECT_EQ(library.sql("SELECT count(*) FROM poet"), "5");
}

TEST_F(Upgrading, PrintShowsTheStepsAndChangesNothing) {
  const TestStore reader(as_new_role("GRANT USAGE ON SCHEMA rdf TO {0}; GRANT SELECT ON roost_store TO {0}"));
  EXPECT_THAT(run_roost(reader.command({"upgrade", "--print"})).out,
              AllOf(::testing::StartsWith("Step 1: Record"), HasSubstr("\n    ALTER TABLE rdf.roost_store"),
                    HasSubstr("format 2")));
  EXPECT_EQ(format_of(library), "1");
  library.store().upgrade({});
  const ProcessResult nothing = run_roost(reader.command({"upgrade", "--print"}));
  EXPECT_EQ(nothing.out, "");
  EXPECT_EQ(nothing.err, "The store is up to date.\n");
}

TEST_F(Upgrading, AKillLeavesTheOldStoreWhole) {
  const std::string before = schema_dump(library.address());
  // The upgrade comes to this view after the steps and the functions.
  administrator.sql("BEGIN; SELECT FROM entailed_triples LIMIT 0");
  Process upgrade({roost_program(), "upgrade", "--db", database.conninfo()});
  const auto is_waiting = [&] {
    return library.sql(
               "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() "
               "AND wait_event_type = 'Lock' AND backend_xid IS NOT NULL") == "1";
  };
  ASSERT_TRUE(eventually(is_waiting)) << upgrade.err_so_far();
  upgrade.kill();
  EXPECT_EQ(upgrade.wait().err, "");
  administrator.sql("ROLLBACK");

  EXPECT_EQ(format_of(library), "1");
  EXPECT_EQ(first_difference(before, schema_dump(library.address())), "");
  expect_library_answers(library);
  EXPECT_EQ(library.store().upgrade({}), UpgradeOutcome::upgraded);
}

TEST_F(Upgrading, OfTwoWritersOneUpgrades) {
  std::optional<WriterLock> lock(std::in_place, library.connection(), "rdf", Notify());
  Process first({roost_program(), "upgrade", "--db", database.conninfo()});
  Process second({roost_program(), "upgrade", "--db", database.conninfo()});
  ASSERT_TRUE(eventually([&] { return !first.err_so_far().empty() && !second.err_so_far().empty(); }));
  lock.reset();
  EXPECT_THAT((std::array{first.wait().err, second.wait().err}),
              ::testing::UnorderedElementsAre(HasSubstr("upgraded"), HasSubstr("up to date")));
}

TEST_F(Upgrading, ANewerStoreIsRefused) {
  library.store().upgrade({});
  library.sql("UPDATE roost_store SET last_step = last_step + 1");
  EXPECT_THAT(run_roost(library.command({"update", new_poet})).err,
              AllOf(HasSubstr("knows steps up to"), HasSubstr("upgrade Roost")));
  library.sql("UPDATE roost_store SET format_version = 3");
  EXPECT_THROW(library.store().upgrade({}), ConflictError);
  for (const char* command : {"upgrade", "dump"})
    EXPECT_THAT(run_roost(library.command({command})).err,
                HasSubstr("has format version 3, and this Roost reads versions up to 2"));
}

TEST(UpgradeCommand, MakesNoStore) {
  TestStore store;
  EXPECT_THROW(store.store().upgrade({}), NotFoundError);
  EXPECT_THROW(store.store().describe_upgrade(), NotFoundError);
}

// A restore puts inherited columns first, so a table's columns may no longer be in the order of its view's.
TEST(UpgradeCommand, CopesWithColumnsThatARestoreHasReordered) {
  const TestDatabase original;
  TestStore store(original.address());
  const std::string classes =
      ":Pupil rdfs:subClassOf :Person ; owl:equivalentClass :Student . "
      ":age a owl:FunctionalProperty ; rdfs:domain :Pupil ; rdfs:range xsd:int . ";
  const std::string name = ":name a owl:FunctionalProperty ; rdfs:domain :Person ; rdfs:range xsd:string .";
  for (const std::string& ontology : {classes, classes + name})
    printed_lines(store, {"schema", "--apply", store.folder().write("school.ttl", with_prefixes(ontology))});
  const TestDatabase restored;
  const ProcessResult restore = run_process({"psql", "-Xq1", "-v", "ON_ERROR_STOP=1", restored.conninfo()},
                                            {.input = run_process({"pg_dump", original.conninfo()}).out});
  ASSERT_EQ(restore.status, 0) << restore.err;
  TestStore copy(restored.address());
  ASSERT_EQ(copy.sql("SELECT count(DISTINCT attnum) FROM pg_attribute WHERE attname = 'age' "
                     "AND attrelid IN ('pupil'::regclass, 'student'::regclass)"),
            "2");
  copy.sql("UPDATE roost_store SET code_checksum = 'of another program'");
  EXPECT_EQ(copy.store().upgrade({}), UpgradeOutcome::upgraded);
}

}  // namespace
}  // namespace roost::testing
