// Plain SQL cannot leave a store wrong, and `roost check --repair` and `roost vacuum` tidy up.
#include <fmt/core.h>

#include <future>
#include <random>

#include "mapper/storage/ddl/indexes.h"
#include "tests/loader/store_expectations.h"
#include "tests/support/process.h"
#include "tests/support/test_database.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr std::string_view firm_ontology = R"(
  :Employee rdfs:subClassOf :Person . :Manager rdfs:subClassOf :Employee . :Firm a owl:Class .
  :name a owl:FunctionalProperty ; rdfs:domain :Person .
  :salary a owl:FunctionalProperty ; rdfs:domain :Employee ; rdfs:range xsd:integer .
  :bonus a owl:FunctionalProperty ; rdfs:domain :Employee ; rdfs:range xsd:string .
  :leads rdfs:domain :Manager . :skill rdfs:domain :Employee .
  :tag a rdf:Property . :size a rdf:Property . :knows a owl:ObjectProperty .)";

class PlainSql : public ::testing::Test {
 protected:
  void start(std::string_view data, std::string_view more_ontology = "") {
    store_.options.ontology = ontology_of(std::string(firm_ontology).append(more_ontology));
    store_.load_text(data);
  }

  bool has_arrays() const { return store_.options.multi == MultiMode::array; }
  static std::string is(std::string_view name) {
    return fmt::format("id = id_of('http://example.org/{}')", name);
  }

  std::string removal(std::string_view property, std::string_view subject) const {
    return has_arrays() ? fmt::format("UPDATE employee SET {} = '{{}}' WHERE {}", property, is(subject))
                        : fmt::format("DELETE FROM {} WHERE {}", property, is(subject));
  }

  void update(const std::string& text) { store_.store().update({"PREFIX : <http://example.org/> " + text}); }
  void damage(const std::string& sql) {
    store_.sql("BEGIN; SET LOCAL roost.writer = on; " + sql + "; COMMIT");
  }
  void expect_refused(const std::string& sql, const std::string& reason) {
    EXPECT_THAT([&] { store_.sql(sql); }, fails_with(reason)) << sql;
  }

  std::string table_of(std::string_view name) { return store_.sql("SELECT ct FROM map WHERE " + is(name)); }

  Connection session() {
    Connection connection(store_.address().conninfo);
    connection.execute(format_sql("SET search_path = {}", Identifier(store_.address().schema)));
    return connection;
  }

  void await_a_waiter() {
    ASSERT_TRUE(
        eventually([&] { return store_.sql("SELECT count(*) FROM pg_locks WHERE NOT granted") != "0"; }));
  }

  VacuumOutcome vacuum() {
    Progress progress;
    return store_.store().vacuum(progress);
  }

  TestStore store_;
};

class PlainSqlByLayout : public PlainSql, public ::testing::WithParamInterface<MultiMode> {
 protected:
  PlainSqlByLayout() { store_.options.multi = GetParam(); }
};

// Neither PostgreSQL's compression nor an index key takes it.
std::string incompressible_text(unsigned seed) {
  std::mt19937 dice(seed);
  std::string text;
  while (text.size() < 9000) text += fmt::format("{:08x}", dice());
  return text;
}

TEST_P(PlainSqlByLayout, CannotRepeatAValue) {
  start(":a :tag 'x' , 'y' , 'x'@en ; :size 1 , 07 .");
  if (has_arrays()) {
    expect_refused("UPDATE thing SET tag = '{z,z}'", "twice");
    expect_refused("UPDATE thing SET tag_lang = NULL", "twice");
    expect_refused("UPDATE thing SET size = '{1,1}', size_lexical = '{NULL,1}'", "twice");
    expect_refused("UPDATE thing SET tag = '{z,NULL}'", "NULL among");
    expect_refused("UPDATE thing SET tag = '{{a},{b}}'", "one dimension");
    store_.sql("UPDATE thing SET tag = '{z,z}', tag_lang = '{de,NULL}'");
  } else {
    expect_refused("UPDATE tag SET value = 'z'", "duplicate key");
    store_.sql("UPDATE size SET value = 7, value_lexical = '07' WHERE value = 7");
    expect_refused("UPDATE size SET value = 1, value_lexical = '1' WHERE value = 7", "twice");
    store_.sql(
        "DELETE FROM tag WHERE value = 'y'; UPDATE tag SET value = 'z', value_lang = replace(value_lang, "
        "'en', "
        "'de')");
  }
  expect_holds(store_, ":a :tag 'z' , 'z'@de ; :size 1 , 07 .");
}

TEST_F(PlainSql, DropsTheCopyInOverflow) {
  start(":a :salary 1 . :b :salary 5 ; :tag 'x' , 'y' .");
  update("INSERT DATA { :a :salary 2 , 3 , 02 }");
  store_.sql("UPDATE employee SET salary = 2 WHERE salary = 1");
  expect_holds(store_, ":a :salary 2 , 3 , 02 . :b :salary 5 ; :tag 'x' , 'y' .");
  store_.sql("UPDATE overflow SET lexical = '2' WHERE lexical = '3'");
  expect_holds(store_, ":a :salary 2 , 02 . :b :salary 5 ; :tag 'x' , 'y' .");
}

TEST_F(PlainSql, AddsNothingToOverflowAndLinksOnlyToResources) {
  start(":a a :Other ; :knows :b ; :odd 1 .");
  expect_refused("INSERT INTO overflow SELECT * FROM overflow", "roost update");
  expect_refused("UPDATE overflow SET subject = 1", "roost update");
  expect_refused("UPDATE overflow SET lexical = NULL", "either an object");
  expect_refused("UPDATE overflow SET object = id_of('http://example.org/Firm') WHERE object > 0",
                 "class of the schema");
  expect_refused("UPDATE overflow SET object = 9999 WHERE object > 0", "no resource");
  expect_refused("UPDATE thing SET knows = 9999", "no resource");
  store_.sql("TRUNCATE overflow; UPDATE thing SET knows = id");
  expect_holds(store_, ":a :knows :a .");
}

TEST_P(PlainSqlByLayout, MovesOrDeletesARowThatLosesAClass) {
  start(
      ":p :name 'P' . :a :name 'A' ; :salary 1 ; :skill 1 , 2 . :b :salary 2 . :c a :Employee ; :salary 3 . "
      ":d :salary 'odd' ; :name 'D' .");
  store_.sql("UPDATE employee SET salary = NULL");
  EXPECT_EQ(table_of("a") + table_of("b") + table_of("c") + table_of("d"), "employeeemployeeemployee");
  store_.sql(removal("skill", "a") + "; DELETE FROM overflow");
  EXPECT_EQ(table_of("a") + table_of("d"), "personperson");
  expect_holds(store_, ":p :name 'P' . :a :name 'A' . :c a :Employee . :d :name 'D' .");
}

TEST_P(PlainSqlByLayout, FollowsTruncateAndJudgesOnlyTheEndOfATransaction) {
  start(":a :skill 1 , 2 . :b :salary 1 ; :name 'B' .");
  store_.sql(
      "BEGIN; SET CONSTRAINTS ALL IMMEDIATE; UPDATE employee SET salary = NULL; "
      "UPDATE employee SET bonus = '1' WHERE name = 'B'; COMMIT");
  store_.sql(has_arrays() ? "UPDATE employee SET skill = NULL" : "TRUNCATE skill");
  expect_holds(store_, ":b :bonus '1' ; :name 'B' .");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM thing"), "1");
}

TEST_F(PlainSql, NamesTheUpdateThatCanChangeTheClass) {
  start(":a :name 'A' ; :salary 1 . :b :name 'B' ; :salary 2 .");
  const std::string advice = "DELETE WHERE { <http://example.org/a> <http://example.org/salary> ?o }";
  expect_refused("UPDATE employee SET salary = NULL", "use roost update '" + advice + "'");
  update(advice);
  store_.sql("UPDATE employee SET salary = NULL");
  expect_holds(store_, ":a :name 'A' . :b :name 'B' .");
}

TEST_F(PlainSql, LosesNoValueInAMove) {
  start(":p :name 'P' . :a :name 'A' ; :salary 1 .");
  store_.sql("ALTER TABLE employee ADD desk text; UPDATE employee SET desk = 'window'");
  expect_refused("UPDATE employee SET salary = NULL", "lacks a column");
}

TEST_F(PlainSql, LeavesNoInferredFactWithoutItsReason) {
  start(":p :name 'P' . :a :name 'A' ; :salary 1 ; :knows :b , 'odd' .",
        ":Manager owl:equivalentClass [ owl:onProperty :knows ; owl:someValuesFrom owl:Thing ] .");
  store_.load_text(":e :name 'E' ; :salary 2 .");
  store_.infer();
  expect_refused("DELETE FROM overflow", "stale");
  expect_refused("UPDATE employee SET salary = NULL WHERE " + is("e"), "stale");
  store_.sql("UPDATE employee SET salary = salary + 1");
  expect_holds(store_,
               ":p :name 'P' . :a :name 'A' ; :salary 2 ; :knows :b , 'odd' . :e :name 'E' ; :salary 3 .");
}

TEST_F(PlainSql, KeepsAnIndexWhenARowMoves) {
  start(":p :name 'P' . :a :name 'A' ; :salary 1 .");
  store_.store().create_index(FacetIndexRequest{"staff", "SELECT ?x ?n { ?x a :Employee ; :name ?n }"});
  store_.sql("UPDATE employee SET salary = NULL");
  EXPECT_THAT(store_.store().check().problems, ::testing::IsEmpty());
}

TEST_F(PlainSql, SeesTheLastReasonGoInAnotherTransaction) {
  start(":p :name 'P' . :a :name 'A' ; :skill 1 , 2 ; :salary 'odd' . :b :salary 1 , 2 .");
  Connection first = session();
  Connection stale = session();
  stale.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT FROM overflow");
  first.execute(Sql::trusted("BEGIN; " + removal("skill", "a")));
  const Sql other = "DELETE FROM overflow WHERE lexical = 'odd'";
  auto second = std::async(std::launch::async, [&] { session().execute(other); });
  await_a_waiter();
  EXPECT_EQ(table_of("a"), "employee");
  first.execute("COMMIT");
  second.get();
  EXPECT_EQ(table_of("a"), "person");
  EXPECT_THAT([&] { stale.execute(other); }, fails_with("serialize"));
  expect_holds(store_, ":p :name 'P' . :a :name 'A' . :b :salary 1 , 2 .");
}

TEST_F(PlainSql, FailsOnASnapshotThatShowsAReasonWhichHasGone) {
  start(":p :name 'P' . :a :name 'A' ; :skill 1 , 2 ; :salary 'odd' . :b :salary 1 .");
  Connection stale = session();
  stale.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT FROM overflow");
  store_.sql(removal("skill", "a"));
  EXPECT_THAT([&] { stale.execute("DELETE FROM overflow"); }, fails_with("serialize"));
}

TEST_F(PlainSql, CommitsBesideAnUpdateThatRemovesTheOtherReason) {
  start(":p :name 'P' . :a :name 'A' ; :salary 1 ; :skill 1 , 2 .");
  Connection sql = session();
  sql.execute("BEGIN; UPDATE employee SET salary = 2");
  auto sparql = std::async(std::launch::async, [&] { update("DELETE DATA { :a :skill 1 , 2 }"); });
  await_a_waiter();
  sql.execute("UPDATE employee SET salary = NULL; COMMIT");
  sparql.get();
  EXPECT_EQ(table_of("a"), "person");
  expect_holds(store_, ":p :name 'P' . :a :name 'A' .");
}

TEST_P(PlainSqlByLayout, WritesALongText) {
  const std::string wordy = "a_property_whose_name_leaves_no_room_for_that_of_its_table";
  start(fmt::format(":a :name 'A'@en ; :tag 'x' , 'y' ; :{} 'w' . :b :name 'B' ; :salary 1 .", wordy),
        fmt::format(":{} a rdf:Property .", wordy));
  const std::string text = incompressible_text(1);
  store_.sql(fmt::format(
      "BEGIN; UPDATE person SET name = '{0}', name_lang = 'de' WHERE name = 'A'; UPDATE person SET {1} = "
      "name || '!' "
      "WHERE {1} = 'w'; {2}; COMMIT",
      text, wordy,
      fmt::format(fmt::runtime(has_arrays() ? "UPDATE person SET tag = array_replace(tag, 'x', '{}')"
                                            : "UPDATE tag SET value = '{}' WHERE value = 'x'"),
                  text)));
  expect_holds(store_,
               fmt::format(":a :name '{0}'@de ; :tag '{0}' , 'y' ; :{1} '{0}!' . :b :name 'B' ; :salary 1 .",
                           text, wordy));
  const ProcessResult found =
      run_roost(store_.command({"query", "--format", "csv", "SELECT ?s { ?s :tag '" + text + "' }"}));
  EXPECT_THAT(found.out, HasSubstr("example.org/a"));

  // The indexes are those that the loader would have made.
  const std::string indexes =
      "SELECT indexdef FROM pg_indexes WHERE schemaname = current_schema() AND tablename !~ '^roost_' ORDER "
      "BY 1";
  const std::string made = store_.sql(indexes);
  EXPECT_THAT(made, Not(HasSubstr("btree (name)")));
  for (const IndexDefinition& index : index_definitions(store_.mapping()))
    store_.sql(index.drop + "; " + index.create);
  EXPECT_EQ(store_.sql(indexes), made);
  store_.sql(fmt::format("UPDATE employee SET name = '{}'", incompressible_text(2)));
}

TEST_F(PlainSql, StoresNoStandInAndWaitsPolitelyToReplaceAnIndex) {
  start(":a :name 'A' .");
  const std::string write = fmt::format("UPDATE person SET name = '{}'", incompressible_text(3));
  expect_refused(write + "; UPDATE person SET name = upper(name)", "stand-in");
  Connection reader = session();
  reader.execute("BEGIN; SELECT FROM person");
  expect_refused("SET LOCAL lock_timeout = 1; " + write, "goes on using the table");
  auto writing = std::async(std::launch::async, [&] { session().execute(Sql::trusted(write)); });
  await_a_waiter();
  EXPECT_EQ(store_.sql("SELECT name FROM person"), "A");
  reader.execute("COMMIT");
  writing.get();
  EXPECT_EQ(store_.sql("SELECT name FROM person"), incompressible_text(3));
}

TEST_F(PlainSql, NeedsOnlyTheRightToUpdate) {
  const TestDatabase database;
  TestStore store(database.address());
  store.options.ontology = ontology_of(firm_ontology);
  store.load_text(":p :name 'P' . :a :name 'A' ; :salary 1 .");
  Connection(database.superuser_conninfo())
      .execute(format_sql("CREATE ROLE {clerk}; GRANT USAGE ON SCHEMA rdf TO {clerk}; GRANT UPDATE ON "
                          "rdf.employee TO {clerk}; "
                          "SET ROLE {clerk}; UPDATE rdf.employee SET salary = NULL, name = {text}",
                          arg<"clerk">(Identifier("only_updating_clerk")),
                          arg<"text">(Literal(incompressible_text(4)))));
  expect_holds(store, fmt::format(":p :name 'P' . :a :name '{}' .", incompressible_text(4)));
}

TEST_P(PlainSqlByLayout, IsMendedByRepairIfItWentUnwatched) {
  start(
      ":a :name 'A' ; :salary 1 ; :tag 'x'@en , 'y' ; :knows :b . :b :salary 2 . :c :salary 3 , 4 ; :odd 1 .",
      ":Manager owl:equivalentClass [ owl:onProperty :knows ; owl:someValuesFrom owl:Thing ] .");
  store_.infer();
  damage(
      "UPDATE employee SET salary = NULL WHERE salary < 3; UPDATE employee SET salary = 4 WHERE salary = 3; "
      "UPDATE overflow SET lexical = '4' WHERE lexical = '3'");
  if (has_arrays())
    damage("UPDATE employee SET tag = '{x,y,x,NULL}', tag_lang = '{en,NULL,en}' WHERE " + is("a"));
  EXPECT_THAT(store_.store().check().problems, Contains(HasSubstr("stored twice")));
  EXPECT_THAT(store_.store().check().problems, Contains(HasSubstr("class that no triple implies")));
  damage(
      "UPDATE employee SET knows = 9999 WHERE knows > 0; "
      "INSERT INTO overflow SELECT id_of('http://example.org/c'), type_id, id_of('http://example.org/Firm'), "
      "NULL, 2 "
      "FROM roost_store");
  const ProcessResult repaired = run_roost(store_.command({"check", "--repair"}));
  EXPECT_EQ(repaired.status, 0) << repaired.out << repaired.err;
  EXPECT_EQ(table_of("a") + table_of("b"), "person");
  expect_holds(store_, ":a :name 'A' ; :tag 'x'@en , 'y' . :c a :Firm ; :salary 4 ; :odd 1 .");

  damage("DELETE FROM map WHERE " + is("a"));
  EXPECT_THAT(run_roost(store_.command({"check", "--repair"})).err, HasSubstr("beyond what --repair mends"));
}

TEST_F(PlainSql, VacuumErasesWhatNothingUses) {
  const std::string kept = ":a :knows :friend , :other ; :salary 1 ; :odd :thing . :graph { :s :p :o }";
  start(kept +
            " :secret :knows [ :secret_property :secret_object ] ; :salary 1 , 2 ; :name 'secret' . :lent "
            ":tag 'x' . "
            ":bare :tag 'x' . :a :knows :wanted . :cited :name 'C' .",
        ":Manager owl:equivalentClass [ owl:onProperty :leads ; owl:hasValue :board ] .");
  store_.infer();
  store_.store().save_view({.name = "fans", .query = "SELECT ?x { ?x :knows :wanted }"});
  store_.store().create_index(FacetIndexRequest{"names", "SELECT ?x ?n { ?x a :Person ; :name ?n }"});
  store_.sql(
      "CREATE TABLE loan (id bigint REFERENCES thing (id) ON DELETE CASCADE); "
      "CREATE TABLE citation (id bigint REFERENCES map (id) ON DELETE CASCADE); "
      "INSERT INTO loan SELECT id_of('http://example.org/lent'); "
      "INSERT INTO citation SELECT id_of('http://example.org/cited')");
  damage("UPDATE thing SET tag = NULL");
  update(
      "DELETE WHERE { ?s :secret_property ?o }; DELETE WHERE { :secret ?p ?o }; "
      "DELETE DATA { :a :knows :wanted . :cited :name 'C' }");

  const VacuumOutcome outcome = vacuum();
  EXPECT_EQ(std::tuple(outcome.iris, outcome.blank_nodes, outcome.rows, outcome.marks),
            std::tuple(5, 1, 1, 1));
  const ProcessResult backup =
      run_process({"pg_dump", "--schema", store_.address().schema, store_.address().conninfo});
  EXPECT_THAT(backup.out, HasSubstr("example.org/board"));
  EXPECT_EQ(backup.out.find("secret"), std::string::npos);
  EXPECT_EQ(store_.sql("SELECT count(*) FROM loan, citation"), "1");
  expect_holds(store_, kept);

  update("INSERT DATA { :a :knows :wanted }");
  EXPECT_EQ(store_.sql("SELECT x FROM fans"), "http://example.org/a");
  EXPECT_EQ(vacuum().iris, 0);
}

TEST_F(PlainSql, VacuumWaitsForALinkThatIsBeingWritten) {
  start(":a :knows :b . :c :knows :d .");
  update("DELETE DATA { :c :knows :d }");
  Connection stale = session();
  stale.execute("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT FROM overflow");
  Connection sql = session();
  sql.execute("BEGIN; UPDATE thing SET knows = id_of('http://example.org/d')");
  auto vacuuming = std::async(std::launch::async, [&] { return vacuum(); });
  await_a_waiter();
  sql.execute("COMMIT");
  EXPECT_EQ(vacuuming.get().iris, 2);
  EXPECT_THAT([&] { stale.execute("UPDATE thing SET knows = id_of('http://example.org/c')"); },
              fails_with("serialize"));
  expect_holds(store_, ":a :knows :d .");
}

INSTANTIATE_TEST_SUITE_P(Layouts, PlainSqlByLayout, ::testing::Values(MultiMode::table, MultiMode::array));

}  // namespace
}  // namespace roost::testing
