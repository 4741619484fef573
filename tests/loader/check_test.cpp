#include "tests/loader/store_expectations.h"
#include "tests/support/process.h"

namespace roost::testing {
namespace {

struct Damage {
  const char* sql;
  const char* report;
};

class DamagedStore : public ::testing::TestWithParam<Damage> {};

TEST_P(DamagedStore, FailsTheCheck) {
  TestStore store;
  store.options.ontology = ontology_of(
      ":B rdfs:subClassOf :A . :one a owl:FunctionalProperty . :many a rdf:Property . :n a rdf:Property .");
  store.load_text(":b a :B ; :one :x , :y ; :many :x , :z ; :n 07 ; :other 'o' .");
  store.sql(std::string("SET roost.writer = on; ") + GetParam().sql);
  const ProcessResult result = run_roost(store.command({"check"}));
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out + result.err, ::testing::HasSubstr(GetParam().report));
}

INSTANTIATE_TEST_SUITE_P(
    Kinds, DamagedStore,
    ::testing::Values(Damage{"DELETE FROM b", "map places in a table that lacks their row"},
                      Damage{"DELETE FROM map WHERE uri LIKE '%/b'", "rows of b that map lacks"},
                      Damage{"UPDATE map SET ct = 'a' WHERE ct IS NOT NULL", "or places elsewhere"},
                      Damage{
                          "ALTER TABLE map DROP CONSTRAINT map$uri; INSERT INTO map SELECT uri, 999 FROM b",
                          "URIs that are in map twice"},
                      Damage{"INSERT INTO a SELECT id, uri, type_set FROM b", "more than one row"},
                      Damage{"UPDATE b SET type_set = 9", "type set of another table"},
                      Damage{"UPDATE b SET one = 999", "whose one is an id that map lacks"},
                      Damage{"DELETE FROM map WHERE uri LIKE '%/z'", "rows of many whose value"},
                      Damage{"DROP INDEX many$key; INSERT INTO many SELECT * FROM many", "in many twice"},
                      Damage{"UPDATE overflow SET subject = 999", "rows of overflow whose subject"},
                      Damage{"UPDATE b SET one = id_of('http://example.org/y')", "stored twice"},
                      Damage{"UPDATE roost_property SET in_overflow = false", "would not look for there"},
                      Damage{"UPDATE b SET n = 8", "spelling or datatype contradicts"},
                      Damage{"DROP TABLE many CASCADE", "table many is missing"},
                      Damage{"ALTER TABLE b NO INHERIT a", "does not inherit from a"},
                      Damage{"UPDATE roost_table SET vacant = ARRAY(SELECT number FROM roost_property WHERE "
                             "column_name = 'one') WHERE name = 'b'",
                             "a value that queries would not look for"},
                      Damage{"ALTER TABLE map DROP CONSTRAINT map$uri", "index map$uri is missing"},
                      Damage{"DELETE FROM roost_class WHERE number = 1", "catalog is damaged"}));

TEST(NewerStore, IsRefused) {
  TestStore store;
  store.load_text(":a :p 1 .");
  store.sql("UPDATE roost_store SET format_version = format_version + 1");
  EXPECT_THAT([&] { store.dump(); }, fails_with("upgrade Roost"));
  EXPECT_THAT([&] { store.load_text(":a :p 2 ."); }, fails_with("upgrade Roost"));
}

}  // namespace
}  // namespace roost::testing
