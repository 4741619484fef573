#include <gmock/gmock.h>

#include "tests/support/isomorphism.h"
#include "tests/support/process.h"
#include "tests/support/test_store.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

class QueryCommands : public ::testing::Test {
 protected:
  void SetUp() override {
    store.options.ontology = ontology_of(":Student rdfs:subClassOf :Person . :age rdfs:domain :Student .");
    store.load_text(data);
  }

  ProcessResult roost(std::vector<std::string> arguments, const std::string& input = {}) {
    return run_roost(store.command(std::move(arguments)), {input});
  }

  // A product of forty scans, which no server finishes.
  static std::string endless_query() {
    std::string patterns;
    for (int index = 0; index < 40; ++index) patterns += "VALUES ?v" + std::to_string(index) + " { 1 2 } ";
    return "SELECT (COUNT(*) AS ?endless) { " + patterns + '}';
  }

  bool server_is_busy() {
    return store.sql(
               "SELECT count(*) FROM pg_stat_activity WHERE state = 'active' AND query LIKE "
               "'COPY%endless%'") != "0";
  }

  std::string data =
      ":ann a :Student ; :age 20 . :bob a :Student ; :age 021 ; :says 'a\\u0000b'@en, [ :p 1e0 ] .";
  TestStore store;
};

TEST_F(QueryCommands, QueryTakesTextAFileOrStandardInput) {
  const std::string text = "SELECT ?x ?age { ?x a :Person ; :age ?age } ORDER BY ?age";
  const std::string csv = "x,age\r\nhttp://example.org/ann,20\r\nhttp://example.org/bob,021\r\n";
  EXPECT_EQ(roost({"query", "--format", "csv", text}).out, csv);
  EXPECT_EQ(roost({"query", "--format", "csv", "-f", store.folder().write("q.rq", text)}).out, csv);
  EXPECT_EQ(roost({"query", "--format", "csv", "-f", "-"}, text).out, csv);
  EXPECT_EQ(roost({"query", "--format", "csv", "--asserted", text}).out, "x,age\r\n");
  EXPECT_EQ(store.sql(roost({"query", "--sql", text}).out),
            "http://example.org/ann|20\nhttp://example.org/bob|021");
  EXPECT_THAT(
      roost({"query", "--explain", text}).out,
      AllOf(HasSubstr("== Algebra =="), HasSubstr("Rows ?x of student, age ?age"), HasSubstr("cost=")));

  EXPECT_EQ(roost({"query"}).status, 2);
  const ProcessResult broken = roost({"query", "SELECT ?x { ?x }"});
  EXPECT_EQ(broken.status, 1);
  EXPECT_THAT(broken.err, HasSubstr("query:1:16"));
}

TEST_F(QueryCommands, ATimeoutCancelsOnTheServer) {
  const ProcessResult result = roost({"query", "--timeout", "0.2", endless_query()});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("timeout of 0.2 s"));
  EXPECT_FALSE(server_is_busy());
}

TEST_F(QueryCommands, CtrlCCancelsOnTheServer) {
  std::vector<std::string> command = store.command({"query", endless_query()});
  command.insert(command.begin(), roost_program());
  Process process(command);
  ASSERT_TRUE(eventually([&] { return server_is_busy(); }));
  process.kill(SIGINT);
  EXPECT_THAT(process.wait().err, HasSubstr("interrupted"));
  EXPECT_FALSE(server_is_busy());
}

TEST_F(QueryCommands, MatchPrintsNTriples) {
  const std::string type =
      "<http://example.org/ann> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> "
      "<http://example.org/Person> .\n";
  EXPECT_EQ(roost({"match", ":ann", "a", ":Person"}).out, type);
  EXPECT_EQ(roost({"match", "--asserted", ":ann", "a", ":Person"}).out, "");
  EXPECT_EQ(dataset_difference(quads_of(":bob :age 021 ."), quads_of(roost({"match", "*", "*", "021"}).out)),
            "");
  EXPECT_EQ(roost({"match", "*", "*", "21"}).out, "");
  EXPECT_EQ(roost({"match", "nowhere:", "*", "\"open"}).status, 2);
}

TEST_F(QueryCommands, DumpNeverDropsNamedGraphs) {
  for (const char* format : {"nt", "nq", "ttl", "trig"}) {
    EXPECT_EQ(dataset_difference(quads_of(data), quads_of(roost({"dump", "--format", format}).out)), "")
        << format;
  }
  const std::string graphs = ":g { :ann :age 1 } :h { :ann :age 1 }";
  store.load_text(graphs);
  EXPECT_EQ(dataset_difference(quads_of(data + graphs), quads_of(roost({"dump", "--format", "trig"}).out)),
            "");
  EXPECT_THAT(roost({"dump"}).out, HasSubstr("<http://example.org/h> .\n"));
  const ProcessResult refused = roost({"dump", "--format", "nt"});
  EXPECT_EQ(refused.status, 1);
  EXPECT_EQ(refused.out, "");
  EXPECT_THAT(refused.err, HasSubstr("named graphs"));
}

TEST_F(QueryCommands, AViewFollowsLoadsAndUpdates) {
  EXPECT_THAT(roost({"view", "ages", "SELECT ?who ?age { ?who :age ?age }"}).err,
              HasSubstr("(who text, age bigint)"));
  EXPECT_EQ(roost({"load", store.folder().write("more.ttl", with_prefixes(":ann :age 100 ."))}).status, 0);
  EXPECT_EQ(roost({"update", "INSERT DATA { :cy :age 1000 }"}).status, 0);
  EXPECT_EQ(store.sql("SELECT sum(age) FROM ages"), "1141");
}

TEST_F(QueryCommands, ReadersWarnOfAnUnfinishedLoad) {
  store.sql("UPDATE roost_ledger SET finished_at = NULL");
  for (const auto& command :
       std::vector<std::vector<std::string>>{{"query", "ASK {}"}, {"match", "*", "*", "*"}, {"dump"}}) {
    EXPECT_THAT(roost(command).err, HasSubstr("a load is unfinished")) << command.front();
  }
}

}  // namespace
}  // namespace roost::testing
