// Under inference, the cost of a write follows the change and not the store.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <future>

#include "tests/loader/store_expectations.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

class InferenceCost : public ::testing::Test {
 protected:
  // `pattern` with each number below `count` for {0}, and the next for {1}.
  static std::string many(std::string_view pattern, int count) {
    std::string text;
    for (int number = 0; number < count; ++number)
      text += fmt::format(fmt::runtime(pattern), number, number + 1);
    return text;
  }

  void start(std::string_view ontology, std::string_view data) {
    store_.options.ontology = ontology_of(ontology);
    store_.load_text(data);
    store_.infer();
  }

  // The rows that it reads and writes.
  std::int64_t cost_of(std::string_view removed, std::string_view added = "") {
    TestEditor editor(store_);
    const auto rows_so_far = [&] {
      return std::stoll(store_.sql(
          "SELECT sum(seq_tup_read + coalesce(idx_tup_fetch, 0) + n_tup_ins + n_tup_upd + n_tup_del) FROM "
          "pg_stat_xact_user_tables WHERE relname !~ '^roost_' OR relname = 'roost_inferred'"));
    };
    const std::int64_t before = rows_so_far();
    editor.remove(quads_of(removed));
    editor.add(quads_of(added));
    const std::int64_t cost = rows_so_far() - before;
    editor.commit();
    return cost;
  }

  void expect_as_from_scratch() {
    const std::vector<Quad> kept = store_.dump(DumpScope::entailed);
    store_.infer(false);
    store_.infer();
    EXPECT_EQ(dataset_difference(store_.dump(DumpScope::entailed), kept), "");
  }

  void update(const std::string& request) {
    store_.store().update(store::SparqlText{
        "PREFIX : <http://example.org/> PREFIX owl: <http://www.w3.org/2002/07/owl#> " + request});
  }

  TestStore store_;
};

constexpr std::string_view firms = R"(
  :worksFor rdfs:range :Firm . :heads rdfs:subPropertyOf :worksFor . :Giant rdfs:subClassOf :Firm .
  :Employee owl:equivalentClass [ owl:onProperty :worksFor ; owl:someValuesFrom :Firm ] .)";

TEST_F(InferenceCost, ALossStopsAtAnObjectThatHasAnotherProof) {
  start(firms, many(":p{0} :worksFor :acme . :h{0} :heads :lab .", 1000) + ":lab a :Giant .");
  EXPECT_LT(cost_of(":p1 :worksFor :acme ."), 200);
  EXPECT_LT(cost_of(":h1 :heads :lab ."), 200);
  EXPECT_LT(cost_of(":lab a :Giant ."), 200);
  EXPECT_LT(cost_of("", ":lab a :Giant . :acme a :Firm ."), 200);
  EXPECT_LT(cost_of(":acme a :Firm ."), 200);
  EXPECT_EQ(store_.sql("SELECT (SELECT count(*) FROM employee), count(*) FROM firm"), "1998|2");
}

TEST_F(InferenceCost, ALossStopsAlsoUnderRecursiveRulesAndSameAs) {
  start(
      std::string(firms) + "[ owl:onProperty :owns ; owl:someValuesFrom :Employee ] rdfs:subClassOf :Firm .",
      many(":p{0} :heads :acme .", 1000) + ":acme :owns :p1 ; owl:sameAs :acme2 .");
  EXPECT_LT(cost_of(":p1 :heads :acme ."), 400);
  EXPECT_EQ(store_.sql("SELECT count(*) FROM employee"), "999");
}

TEST_F(InferenceCost, CuttingAChainCostsThePairsThatCrossTheCut) {
  start(":in a owl:TransitiveProperty . :directlyIn rdfs:subPropertyOf :in .",
        many(":n{0} :in :n{1} . :d{0} :directlyIn :d{1} . :root :in :leaf{0} .", 100) + ":n10 :in :n12 .");
  EXPECT_LT(cost_of(":root :in :leaf7 ."), 150);
  EXPECT_LT(cost_of(":n99 :in :n100 ."), 1500);
  EXPECT_LT(cost_of(":n10 :in :n12 ."), 1500);
  // Each is one statement that scans the 10,000 pairs. Joining them with each other would read 300,000.
  EXPECT_LT(cost_of(":n50 :in :n51 ."), 30'000);
  EXPECT_LT(cost_of(":d50 :directlyIn :d51 ."), 30'000);
  expect_as_from_scratch();
}

TEST_F(InferenceCost, PartingNamesCostsTheirPairs) {
  start(":name a owl:DatatypeProperty .",
        many(":n{0} owl:sameAs :n{1} ; :name 'N{0}' .", 60) + ":n10 owl:sameAs :n20 .");
  EXPECT_LT(cost_of(":n14 owl:sameAs :n15 ."), 1500);
  EXPECT_LT(cost_of(":n30 owl:sameAs :n31 ."), 80'000);
  expect_as_from_scratch();
}

TEST_F(InferenceCost, ASmallUpdateMakesNoTableAndTakesTheTurnOnlyForARule) {
  start(firms, ":ann :worksFor :acme ; :nick 'a' . :bob :heads :acme .");
  const auto turn = [&] { return store_.sql("SELECT xmin FROM roost_index_turn"); };
  const std::string before = turn();
  update("INSERT DATA { :bob :nick 'b' } ; DELETE DATA { :ann :nick 'a' }");
  EXPECT_EQ(turn(), before);
  update("DELETE DATA { :bob :heads :acme } ; INSERT DATA { :cy :heads :acme }");
  EXPECT_NE(turn(), before);
  EXPECT_EQ(store_.sql("SELECT count(*) FROM pg_namespace WHERE nspname ~ '^pg_temp'"), "0");
  EXPECT_EQ(store_.sql("SELECT count(*) FROM employee"), "2");
}

TEST_F(InferenceCost, TheFirstSameAsLinkWaitsForWritersThatInferenceDidNotHearOf) {
  start(":nick a owl:DatatypeProperty .", ":ann :nick 'a' . :bob :nick 'b' . :cy :nick 'c' .");
  // As an update that has written a value which no rule reads yet.
  Connection writer(store_.address().conninfo);
  writer.execute(store_.mapping().sql(
      "BEGIN; SET LOCAL roost.writer = on; LOCK TABLE {schema}.map IN ROW EXCLUSIVE MODE; "
      "UPDATE {schema}.thing SET nick = 'new' WHERE nick = 'b'"));
  auto linking = std::async(std::launch::async, [&] { update("INSERT DATA { :ann owl:sameAs :bob }"); });
  EXPECT_TRUE(eventually([&] {
    return store_.sql("SELECT count(*) FROM pg_locks WHERE NOT granted AND mode = 'ShareRowExclusiveLock'") !=
           "0";
  }));
  writer.execute("COMMIT");
  linking.get();
  expect_as_from_scratch();
}

}  // namespace
}  // namespace roost::testing
