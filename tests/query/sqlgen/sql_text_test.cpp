#include "query/terms/sql_text.h"

#include <gmock/gmock.h>

namespace roost::sparql {
namespace {

TEST(SqlText, AliasesNeedNoQuotesWhateverTheirHint) {
  SqlNames names;
  EXPECT_EQ(names.fresh("Order").text(), "order_2");
  EXPECT_EQ(names.fresh("a\"; -- b").text(), "ab");
  EXPECT_EQ(names.fresh("ab").text(), "ab_2");
  EXPECT_EQ(names.fresh("1é").text(), "v1");
  EXPECT_LT(names.fresh(std::string(100, 'x')).size(), 63U);
}

TEST(SqlText, IndentingLeavesConstantsAndNamesAsTheyAre) {
  const Sql select = format_sql("SELECT {} AS {}", Literal("--(\n'\n)"), Identifier("a\n\"b"));
  EXPECT_EQ(indented(nested_sql(select)).text(), "(\n  " + select.text() + "\n)");
  const Sql commented = "-- the row's text\n" + select;
  EXPECT_EQ(indented(nested_sql(commented)).text(), "(\n  " + commented.text() + "\n)");
}

}  // namespace
}  // namespace roost::sparql
