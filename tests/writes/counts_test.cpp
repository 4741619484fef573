// The counts that queries read stay true, whoever writes, and make no writer wait.
#include "tests/loader/store_expectations.h"
#include "tests/writes/served_store.h"

namespace roost::testing {
namespace {

class KeptCounts : public ServedStore {
 protected:
  KeptCounts() {
    store_.load_text(":a a :T ; :age 1 ; :tag 1, 2 . :b a :T ; :name 'b' ; :tag 3 . :c :age 3 .");
  }

  void expect_counts(const std::string& triples, const std::string& ages, const std::string& tags) {
    EXPECT_EQ(count_of(db_, "?s ?p ?o"), triples);
    EXPECT_EQ(count_of(db_, "?s :age ?o"), ages);
    EXPECT_EQ(count_of(db_, "?s :tag ?o"), tags);
    EXPECT_EQ(problems_of(store_), "");
  }
};

TEST_F(KeptCounts, FollowEveryKindOfWrite) {
  expect_counts("8", "2", "3");
  store_.sql("UPDATE thing SET age = CASE WHEN age IS NULL THEN 2 END; DELETE FROM tag WHERE value = 1");
  expect_counts("6", "1", "2");
  store_.store().update(
      {with_prefix("DELETE DATA { :b a :T } ; INSERT DATA { :d a :U ; :age 4 ; :tag 5, 6 }")});
  expect_counts("9", "2", "4");
  store_.sql("TRUNCATE tag");
  expect_counts("5", "2", "0");
  store_.load_text(":e :age 5 ; :tag 7 .");
  store_.change_schema(
      {.ontology = ontology_of(":age rdfs:domain :U . :tag rdfs:domain :U ."), .apply = true});
  expect_counts("9", "3", "1");
  store_.store().update({"CLEAR ALL"});
  expect_counts("0", "0", "0");
  succeed(db_, {"vacuum"});
  EXPECT_EQ(store_.sql("SELECT count(*) FROM roost_count"), "0");
}

TEST_F(KeptCounts, HeedATriggerOfTheUsers) {
  store_.sql(
      "CREATE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'; "
      "CREATE TRIGGER skip BEFORE UPDATE ON t FOR EACH ROW EXECUTE FUNCTION skip(); UPDATE t SET age = NULL");
  expect_counts("8", "2", "3");
}

TEST_F(KeptCounts, MakeNoWriterWait) {
  Connection open(db_);
  open.execute("BEGIN; DELETE FROM rdf.tag WHERE value = 3; SELECT rdf.roost_fold_counts()");
  store_.sql("SET lock_timeout = 2000; DELETE FROM tag WHERE value = 1; SELECT roost_fold_counts()");
  EXPECT_EQ(count_of(db_, "?s :tag ?o"), "2");
  open.execute("COMMIT");
  expect_counts("6", "2", "1");
}

TEST_F(KeptCounts, AreCheckedAndRepaired) {
  store_.sql("UPDATE roost_count SET n = n + 1");
  EXPECT_THAT(problems_of(store_), ::testing::HasSubstr("kept counts"));
  succeed(db_, {"check", "--repair"});
  expect_counts("8", "2", "3");
}

TEST_F(KeptCounts, ShowARoleWhatTheTablesDo) {
  const std::string guest = new_role("guest");
  store_.sql(fmt::format("GRANT USAGE ON SCHEMA rdf TO {0}; GRANT SELECT ON ALL TABLES IN SCHEMA rdf TO {0}",
                         role("guest")));
  EXPECT_EQ(count_of(guest, "?s :tag ?o"), "3");
  store_.sql("ALTER TABLE tag ENABLE ROW LEVEL SECURITY; CREATE POLICY low ON tag USING (value < 2)");
  EXPECT_EQ(count_of(guest, "?s :tag ?o"), "1");
}

}  // namespace
}  // namespace roost::testing
