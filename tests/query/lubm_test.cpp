#include <gmock/gmock.h>

#include <sstream>

#include "tests/query/asking.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

TEST(LubmQueries, GiveTheAssertedCountsAndQueryFourReadsOneFamily) {
  SKIP_WITHOUT_SHARED_DATA("lubm/lubm1.nt.gz");
  const auto query = [](const std::string& name) {
    return read_file(shared_data("lubm/queries/" + name + ".rq"));
  };
  TestStore store;
  store.options.ontology = read_ontology({shared_data("lubm/univ-bench.owl")});
  store.load_files({shared_data("lubm/lubm1.nt.gz")});

  std::istringstream answers(read_file(shared_data("lubm/answers.tsv")));
  std::string rest;
  std::getline(answers, rest);
  int checked = 0;
  for (std::string name, count; answers >> name >> count && std::getline(answers, rest); ++checked) {
    EXPECT_EQ(
        store.sql("SELECT count(*) FROM (" + sql_of(store, query(name), {.asserted = true}) + ") AS rows"),
        count)
        << name;
  }
  EXPECT_EQ(checked, 14);

  const std::string sql = sql_of(store, query("q04"));
  EXPECT_THAT(sql, AllOf(::testing::HasSubstr(".professor AS x\nWHERE"), Not(::testing::HasSubstr("JOIN"))));
  EXPECT_EQ(occurrences(ask(store, query("q04")), " | ") + 1, 34);
}

}  // namespace
}  // namespace roost::testing
