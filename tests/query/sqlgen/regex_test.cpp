#include "tests/query/differential/dice.h"
#include "tests/query/sqlgen/expressions.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

TEST_F(Expressions, RegularExpressionsAreXPaths) {
  check({{"REGEX(?a, ?b)", "'Éa٣'", R"('^\\p{Lu}\\P{Lu}\\d$')", "true"},
         {"REGEX(?a, ?b)", "'_'", R"('\\w')", "false"},
         {"REGEX(?a, ?b)", "'λ€'", R"('\\p{IsGreek}\\p{S}')", "true"},
         {"REGEX(?a, ?b)", "'e'", "'[a-z-[aeiou]]'", "false"},
         {"REGEX(?a, ?b)", "'abab'", R"('^(ab)\\1$')", "true"},
         {"REGEX(?a, ?b, 'i')", "'ÉI'", "'éi'", "true"},
         {"REGEX(?a, ?b, 'i')", "'A'", "'[^a]'", "false"},
         {"REGEX(?a, ?b)", R"('a\rb')", "'a.b'", "false"},
         {"REGEX(?a, ?b, 'x')", "'a b'", "'a [ ] b'", "true"},
         {"REGEX(?a, 'a', ?b)", "'a'", "'z'", "-"},
         {"REPLACE(?a, ?b, '[$2$1\\\\$]')", "'abc'@en", "'(a)(x)?'", R"("[a$]bc"@en)"},
         {"REPLACE(?a, ?b, '$')", "'abc'", "'a'", "-"},
         {"REPLACE(?a, ?b, 'x')", "'abc'", "'b*'", "-"}});
  for (const char* invalid : {"(", ")", "[", "[]", "[b-a]", "*a", "a**", "a{2,1}", "a{", R"(\\b)", R"(\\1)",
                              R"((a\\1))", R"(\\p{Xx})", "(?i)a", R"(\\)"}) {
    check({{"REGEX(?a, ?b)", "'a'", fmt::format("'{}'", invalid), "-"}});
  }
}

TEST_F(Expressions, ReplaceTakesTheFirstMatchAndNotTheLongest) {
  SKIP_WITHOUT_EXTENSION();
  check({{"REPLACE(?a, ?b, '-')", "'abcd'", "'a|ab'", R"("-bcd")"},
         {"REPLACE(?a, ?b, '-')", "'abcd'", "'(a|ab)c?'", R"("-bcd")"},
         {"REPLACE(?a, ?b, '$1:')", "'http://x/a/b'", "'^.*?//(.*)/'", R"("x/a:b")"},
         {"REPLACE(?a, ?b, '$1')", "'k=1;k=22'", R"('k.*?(\\d+)')", R"("1;22")"},
         {"REPLACE(?a, ?b, '$10$11\\\\\\\\')", "'abcdefghij'", "'(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)'",
          R"("ja1\\")"},
         {"REGEX(?a, ?b)", "'aaa'", "'^a{1,300}$'", "true"},
         {"REGEX(?a, ?b)", "'b'", R"('^(a)?b\\1$')", "true"}});
}

TEST_F(Expressions, RegularExpressionsSeeNulAsOneCharacter) {
  check({{"REPLACE(?a, ?b, '')", "'a b, é!'", R"('[^\u0000-\u007F]')", R"("a b, !")"},
         {"REPLACE(?a, ?b, '-')", R"('a\u00000\uFFFF')", R"('[\u0000-\u001F]')", "\"a-0\uFFFF\""},
         {"STRLEN(REPLACE(?a, ?b, ''))", R"('\u00000\uFFFF0')", "'0'", "2"},
         {"REGEX(?a, ?b)", R"('\u0000')", "'0'", "false"},
         {"REGEX(?a, ?b)", R"('\u0000')", R"('\u0001')", "false"},
         {"REGEX(?a, ?b)", R"('a\u0000b')", R"('^a.b$')", "true"},
         {"REGEX(?a, ?b)", R"('\u0001')", R"('\u0000')", "false"}});
}

TEST_F(Expressions, AFaultyPatternInTheQueryIsAnError) {
  EXPECT_THAT([] { ask(*store, "ASK { ?s ?p ?o FILTER REGEX(STR(?s), '(a') }"); },
              ThrowsMessage<Error>(HasSubstr("\"(a\" is no regular expression")));
  EXPECT_THAT([] { ask(*store, "SELECT (REPLACE('a', 'a', 'b', 'z') AS ?v) {}"); },
              ThrowsMessage<Error>(HasSubstr(R"("z" are no flags)")));
}

TEST_F(Expressions, ARunawayPatternIsStopped) {
  SKIP_WITHOUT_EXTENSION();
  const std::string text = std::string(60, 'a') + "!b";
  EXPECT_EQ(ask(*store, "ASK { FILTER REGEX('" + text + "', '^(a+)+b') }"), "false");
  EXPECT_THAT([&] { ask(*store, "SELECT (REPLACE('" + text + "', '^(a+)+b', '') AS ?v) {}"); },
              ThrowsMessage<Error>(HasSubstr("too many steps")));
}

std::string random_pattern(Dice& dice, int depth) {
  std::string pattern = dice.percent(10) ? "^" : "";
  for (std::size_t count = 1 + dice.below(3); count > 0; --count) {
    pattern += depth > 0 && dice.percent(35) ? "(" + random_pattern(dice, depth - 1) + ")"
                                             : dice.pick({"a", "b", "c", "[ab]", "[bc]", "."});
    if (dice.percent(45)) pattern += dice.pick({"*", "+", "?", "*", "+", "{2}", "{1,2}", "*?", "+?", "??"});
  }
  if (dice.percent(10)) pattern += '$';
  return dice.percent(20) ? pattern + '|' + random_pattern(dice, depth) : pattern;
}

TEST_F(Expressions, PostgresqlReplacesAsPcre2DoesWhereItIsLetTo) {
  SKIP_WITHOUT_EXTENSION();
  store->sql(
      "CREATE TEMP TABLE strings AS WITH RECURSIVE s(s) AS (SELECT '' UNION ALL "
      "SELECT s || c FROM s, unnest('{a,b,c}'::text[]) c WHERE length(s) < 5) TABLE s");
  int compared = 0;
  for (const unsigned seed : test_seeds(1)) {
    Dice dice(seed);
    for (int i = 0; i < 600; ++i) {
      const std::string pattern = random_pattern(dice, 2);
      if (store->sql(fmt::format("SELECT roost_translate_regex('{0}', '', true) ~ '^!' OR roost_replace('', "
                                 "'{0}', '', '') IS NULL",
                                 pattern)) == "t")
        continue;
      ++compared;
      EXPECT_EQ(store->sql(fmt::format("SELECT min(s) FROM strings WHERE roost_replace(s, '{0}', "
                                       "'<$1,$2,$3>', '') <> roost.sparql_replace(s, "
                                       "roost_regex('{0}', ''), substr(roost_replacement(roost_regex('{0}', "
                                       "''), '<$1,$2,$3>', ''), 2))",
                                       pattern)),
                "")
          << pattern;
    }
  }
  EXPECT_GT(compared, 100);
}

TEST(RegularExpressions, WithoutTheExtensionAreExactOrRefusedByName) {
  const TestDatabase database;
  TestStore store(database.address());
  store.load_text(":a :b :c .");
  const auto replaced = [&](std::string_view arguments) {
    return ask(store, fmt::format("SELECT (REPLACE({}) AS ?v) {{}}", arguments));
  };
  EXPECT_EQ(replaced("'abcd', 'a|ab', '-'"), R"("-bcd")");
  EXPECT_EQ(replaced("'http://x/y#z', '^.*(#|/)', ''"), R"("z")");
  EXPECT_EQ(replaced(R"(' a  b ', '^\\s+|\\s+$', '')"), R"("a  b")");
  EXPECT_EQ(replaced(R"('aab', '(.)\\1+', '$1')"), R"("ab")");
  EXPECT_EQ(replaced(R"('a\u0000b', '\u0000', '-')"), R"("a-b")");
  for (const auto& refusal :
       std::map<std::string, std::string>{{"'x', '^.*?//(.*)/', ''", "a lazy repetition"},
                                          {"'x', '(a|ab)c?', ''", "a group with alternatives"},
                                          {"'x', 'a{1,300}', ''", "the repetition {1,300}"},
                                          {"'x', '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)', '$10'", "$10"}})
    EXPECT_THAT([&] { replaced(refusal.first); }, ThrowsMessage<Error>(HasSubstr(refusal.second)));
}

}  // namespace
}  // namespace roost::testing
