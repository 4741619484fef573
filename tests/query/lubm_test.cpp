#include <gmock/gmock.h>

#include <sstream>

#include "tests/query/asking.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

std::string lubm_query(const std::string& name) {
  return read_file(shared_data("lubm/queries/" + name + ".rq"));
}

void load_one_university(TestStore& store, MultiMode multi) {
  store.options.ontology = read_ontology({shared_data("lubm/univ-bench.owl")});
  store.options.multi = multi;
  store.load_files({shared_data("lubm/lubm1.nt.gz")});
}

class LubmQueries : public ::testing::TestWithParam<MultiMode> {};

TEST_P(LubmQueries, GiveThePublishedCountsAndQueryFourReadsOneFamily) {
  SKIP_WITHOUT_SHARED_DATA("lubm/lubm1.nt.gz");
  TestStore store;
  load_one_university(store, GetParam());
  const auto expect_one_scan = [&] {
    EXPECT_THAT(sql_of(store, lubm_query("q04")),
                AllOf(::testing::HasSubstr(".professor AS x\nWHERE"), Not(::testing::HasSubstr("JOIN"))));
  };
  expect_one_scan();
  EXPECT_EQ(store.sql("SELECT (SELECT count(*) FROM student), (SELECT count(*) FROM employee)"), "7790|1087");
  store.infer();
  expect_one_scan();
  EXPECT_EQ(store.sql("SELECT (SELECT count(*) FROM student), (SELECT count(*) FROM chair)"), "7790|15");

  std::istringstream answers(read_file(shared_data("lubm/answers.tsv")));
  std::string rest;
  std::getline(answers, rest);
  int checked = 0;
  for (std::string name, asserted, entailed;
       answers >> name >> asserted >> entailed && std::getline(answers, rest); ++checked) {
    const auto count = [&](const sparql::QueryOptions& options) {
      return store.sql("SELECT count(*) FROM (" + sql_of(store, lubm_query(name), options) + ") AS rows");
    };
    EXPECT_EQ(count({.asserted = true}), asserted) << name;
    EXPECT_EQ(count({}), entailed) << name;
  }
  EXPECT_EQ(checked, 14);
}

INSTANTIATE_TEST_SUITE_P(, LubmQueries, ::testing::Values(MultiMode::table, MultiMode::array));

}  // namespace
}  // namespace roost::testing
