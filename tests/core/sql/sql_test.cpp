#include "core/sql/sql.h"

#include <gmock/gmock.h>

#include <limits>
#include <type_traits>
#include <vector>

#include "core/pg/connection.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

template <typename Text>
constexpr bool can_become_sql = std::is_constructible_v<Sql, Text> || std::is_assignable_v<Sql&, Text> ||
                                requires(Sql sql, Text text) {
  sql + text;
}
|| requires(Sql sql, Text text) { text + sql; }
|| requires(Sql sql, Text text) { sql += text; };

static_assert(!can_become_sql<std::string>);
static_assert(!can_become_sql<const std::string&>);
static_assert(!can_become_sql<std::string_view>);
static_assert(!can_become_sql<const char*>);
static_assert(!can_become_sql<char*>);
static_assert(!can_become_sql<char (&)[8]>);
static_assert(!can_become_sql<char>);
static_assert(can_become_sql<const char (&)[8]> && can_become_sql<Identifier> && can_become_sql<Literal>);
static_assert(!std::is_convertible_v<std::string_view, Identifier> &&
              !std::is_convertible_v<std::string_view, Literal> &&
              !std::is_convertible_v<std::string_view, Numeral>);

template <typename Item>
constexpr bool can_be_joined = requires(std::vector<Item> items) {
  joined(items, Sql());
};
static_assert(can_be_joined<Identifier> && !can_be_joined<std::string>);

std::string identifier_text(std::string_view name) { return Sql(Identifier(name)).text(); }

TEST(Quoting, ReservedWordsAreThoseOfTheServer) {
  Connection db(fresh_store_address().conninfo);
  const Rows words = db.execute("SELECT word, catcode IN ('R', 'T') FROM pg_get_keywords()");
  ASSERT_GT(words.size(), 400);
  for (int row = 0; row < words.size(); ++row) {
    EXPECT_EQ(is_reserved_word(words.text(row, 0)), words.boolean(row, 1)) << words.text(row, 0);
  }
  EXPECT_FALSE(is_reserved_word(""));
  EXPECT_FALSE(is_reserved_word("and any"));
}

TEST(Quoting, NamesAreQuotedOnlyWhereTheyMustBe) {
  EXPECT_EQ(identifier_text("graduate_student2"), "graduate_student2");
  EXPECT_EQ(identifier_text("name"), "name");
  EXPECT_EQ(identifier_text("order"), "\"order\"");
  EXPECT_EQ(identifier_text("Person"), "\"Person\"");
  EXPECT_EQ(identifier_text("2nd"), "\"2nd\"");
  EXPECT_EQ(identifier_text("a\"b\\"), "\"a\"\"b\\\"");
}

TEST(Quoting, LiteralsReadTheSameUnderEitherStringSetting) {
  Connection db(fresh_store_address().conninfo);
  for (const bool setting : {true, false}) {
    db.execute("SET standard_conforming_strings = " + Sql(setting));
    for (const char* text : {"", "it's", "\\", "\\'; --", "a\\nb\nc", "$$ é 🐦"}) {
      EXPECT_EQ(db.execute("SELECT " + Literal(text)).text(0, 0), text);
    }
  }
  EXPECT_THROW(Sql(Literal(std::string("a\0b", 3))).size(), Error);
  EXPECT_THROW(identifier_text(std::string("a\0b", 3)), Error);
}

TEST(SqlNumbers, KeepTheirValueAfterAMinusSign) {
  Connection db(fresh_store_address().conninfo);
  const auto subtracted = [&](const Sql& number) {
    return std::string(db.execute("SELECT 10-" + number).text(0, 0));
  };
  EXPECT_EQ(subtracted(Sql(3)), "7");
  EXPECT_EQ(subtracted(Sql(-3)), "13");
  EXPECT_EQ(subtracted(Sql(-0.5)), "10.5");
  EXPECT_EQ(subtracted(Sql(std::numeric_limits<double>::infinity())), "-Infinity");
  EXPECT_EQ(subtracted(Sql(std::numeric_limits<double>::quiet_NaN())), "NaN");
  EXPECT_EQ(subtracted(Numeral("-100000000000000000000.25")), "100000000000000000010.25");
}

TEST(SqlNumbers, ANumeralHoldsNothingElse) {
  for (const char* text : {"", "-", ".", "--1", "1-1", "1.2.3", "1e5", "1 ", "NULL"})
    EXPECT_THROW(Sql(Numeral(text)).size(), InternalError) << text;
}

TEST(SqlLists, QuoteEachItem) {
  EXPECT_EQ(joined(std::vector{Identifier("a"), Identifier("B")}, ", ").text(), "a, \"B\"");
  EXPECT_EQ(joined(std::vector{Literal(""), Literal("'")}, ", ").text(), "'', ''''");
  EXPECT_EQ(joined(std::vector{1, -2}, " + ").text(), "1 + (-2)");
  EXPECT_EQ(joined(std::vector<Sql>{"", "b"}, ",").text(), ",b");
  EXPECT_TRUE(joined(std::vector<Sql>{}, ",").empty());
}

}  // namespace
}  // namespace roost::testing
