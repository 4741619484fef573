#include "core/pg/quoting.h"

#include <gmock/gmock.h>

#include "core/pg/connection.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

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
  EXPECT_EQ(quote_identifier("graduate_student2"), "graduate_student2");
  EXPECT_EQ(quote_identifier("name"), "name");
  EXPECT_EQ(quote_identifier("order"), "\"order\"");
  EXPECT_EQ(quote_identifier("Person"), "\"Person\"");
  EXPECT_EQ(quote_identifier("2nd"), "\"2nd\"");
  EXPECT_EQ(quote_identifier("a\"b\\"), "\"a\"\"b\\\"");
}

TEST(Quoting, LiteralsReadTheSameUnderEitherStringSetting) {
  Connection db(fresh_store_address().conninfo);
  for (const std::string setting : {"on", "off"}) {
    db.execute("SET standard_conforming_strings = " + setting);
    for (const char* text : {"", "it's", "\\", "\\'; --", "a\\nb\nc", "$$ é 🐦"}) {
      EXPECT_EQ(db.execute("SELECT " + quote_literal(text)).text(0, 0), text);
    }
  }
  EXPECT_THROW(quote_literal(std::string("a\0b", 3)), Error);
}

}  // namespace
}  // namespace roost::testing
