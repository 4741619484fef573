#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/query/asking.h"
#include "tests/query/sqlgen/expressions.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

TEST_F(Expressions, ArithmeticPromotesAndNeverAborts) {
  check({{"?a + ?b", "9223372036854775807", "1", "9223372036854775808"},
         {"?a + ?b", "'1'^^xsd:byte", "0.50", "1.5"},
         {"?a / ?b", "1", "4", "0.25"},
         {"?a / ?b", "1", "0", "-"},
         {"?a / ?b", "1e0", "0", R"("INF"^^xsd:double)"},
         {"?a / ?b", "1", "-0e0", R"("-INF"^^xsd:double)"},
         {"?a / ?b", "0e0", "0", R"("NaN"^^xsd:double)"},
         {"?a * ?b", "1e308", "-10", R"("-INF"^^xsd:double)"},
         {"?a + ?b", "1.7e308", "1.7e308", R"("INF"^^xsd:double)"},
         {"?a * ?b", "1e-300", "1e-300", R"("0"^^xsd:double)"},
         {"?a * ?b", "'1e38'^^xsd:float", "10", R"("INF"^^xsd:float)"},
         {"?a + ?b", "'0.1'^^xsd:float", "0.2", R"("0.3"^^xsd:float)"},
         {"?a - ?b", "1e999999999999", "1", R"("INF"^^xsd:double)"},
         {"?a + ?b", "1", "'1'", "-"},
         {"?a + ?b", "1", "'300'^^xsd:byte", "-"},
         {"-?a", "-9223372036854775808", "0", "9223372036854775808"},
         {"ROUND(?a) + ROUND(?b)", "-2.5", "0.49999999999999994e0", R"("-2"^^xsd:double)"}});
}

TEST_F(Expressions, RepeatedSquaringEndsInAnErrorValue) {
  std::string binds = "BIND(10 AS ?v0) ";
  for (int step = 0; step < 20; ++step) binds += fmt::format("BIND(?v{0} * ?v{0} AS ?v{1}) ", step, step + 1);
  EXPECT_EQ(ask(*store, "SELECT ?v2 ?v20 { " + binds + '}'), "10000 -");
}

TEST_F(Expressions, ComparisonIsByValueAndSameTermBySpelling) {
  constexpr std::string_view nan = "'NaN'^^xsd:double";
  check({{"?a = ?b && !sameTerm(?a, ?b)", "1.0", "1.00", "true"},
         {"?a = ?b && !sameTerm(?a, ?b)", "01", "1e0", "true"},
         {"?a = ?b || ?a >= ?b || ?a > 0 || !(?a != ?b)", nan, nan, "false"},
         {"?a = ?b", "'0.1'^^xsd:float", "0.1e0", "false"},
         {"?a = ?b", "'0.1'^^xsd:float", "0.1", "true"},
         {"?a = ?b", "1", "'1'", "false"},
         {"?a = ?b", "'a'^^:t", "'b'^^:t", "-"},
         {"?a = ?b", "'a'^^:t", "'a'^^:t", "true"},
         {"?a != ?b", ":absent", "'a'^^:t", "true"},
         {"?a < ?b", "'Z'", "'a'", "true"},
         {"?a < ?b", "'a'@en", "'b'@en", "-"},
         {"?a < ?b", "1", "'2'", "-"},
         {"?a || ?b", "'x'^^:t", "1", "true"},
         {"?a && ?b", "'x'^^:t", "'x'^^xsd:integer", "false"},
         {"?a IN ('x', :y, 'z') && ?b IN ('x', :y, 'z')", "'z'", ":y", "true"},
         {"?a IN ('x', :y, 'z') || ?b IN ('x', :y, 'z')", "'z'@en", "1", "false"},
         {"?a IN ('x', :y, 'z')", "'z'^^:t", "0", "-"},
         {"?a IN (1 / 0, ?b)", "2", "2.0", "true"},
         {"?a NOT IN (1 / 0, ?b)", "2", "3", "-"}});
}

TEST_F(Expressions, DatesKeepTheirTimeZones) {
  check(
      {{"?a = ?b", "'2020-01-01T00:30:00+01:00'^^xsd:dateTime", "'2019-12-31T23:30:00Z'^^xsd:dateTime",
        "true"},
       {"YEAR(?a) * 100 + HOURS(?b)", "'2020-01-01T00:30:00+01:00'^^xsd:dateTime",
        "'2019-12-31T23:30:00Z'^^xsd:dateTime", "202023"},
       {"YEAR(?a)", "'1999-12-31T24:00:00'^^xsd:dateTime", "0", "2000"},
       {"?a < ?b", "'-0044-03-15T12:00:00Z'^^xsd:dateTime", "'12000-01-01T00:00:00Z'^^xsd:dateTime", "true"},
       {"?a < ?b", "'2021-02-29T00:00:00Z'^^xsd:dateTime", "'2022-01-01T00:00:00Z'^^xsd:dateTime", "-"},
       {"?a = ?b", "'2020-01-01'^^xsd:date", "'2020-01-01Z'^^xsd:date", "-"},
       {"TIMEZONE(?a)", "'2020-01-01T00:00:00-00:30'^^xsd:dateTime", "0", R"("-PT30M"^^xsd:dayTimeDuration)"},
       {"SECONDS(?a)", "'2020-01-01T00:00:01.50Z'^^xsd:dateTime", "0", "1.5"}});
}

TEST_F(Expressions, CastsFailQuietly) {
  check({{"xsd:integer(?a) + xsd:integer(?b)", "' 12 '", "-2.9e0", "10"},
         {"xsd:integer(?a)", "'1.5'", "0", "-"},
         {"xsd:integer(?a)", "'INF'^^xsd:double", "0", "-"},
         {"xsd:decimal(?a)", "'NaN'^^xsd:float", "0", "-"},
         {"xsd:byte(?a)", "128", "0", "-"},
         {"xsd:float(?a)", "'1e300'", "0", R"("INF"^^xsd:float)"},
         {"xsd:string(?a)", "12e6", "0", R"("1.2E7")"},
         {"xsd:dateTime(?a)", "'2020-13-01T00:00:00'", "0", "-"},
         {"xsd:date(?a)", "'2020-01-01T10:00:00Z'^^xsd:dateTime", "0", R"("2020-01-01Z"^^xsd:date)"}});
}

TEST_F(Expressions, StringsAreUnicode) {
  check({{"CONCAT(UCASE(?a), LCASE(?b))", "'straße i'@de", "'ÀI'@de", R"("STRASSE Iài"@de)"},
         {"SUBSTR(?a, ?b, 2)", "'😀é😀x'", "2", R"("é😀")"},
         {"SUBSTR(?a, ?b)", "'abc'", "-99999999999999999999", R"("abc")"},
         {"SUBSTR(?a, 0, ?b)", "'abc'", "-1", R"("")"},
         {"STRLEN(?a) + STRLEN(SUBSTR(?a, ?b))", R"('a\u0000\uFFFF0')", "3", "6"},
         {"ENCODE_FOR_URI(?a)", R"('é \u0000~')", "0", R"("%C3%A9%20%00~")"},
         {"STRBEFORE(?a, ?b)", R"('it\'s "a"@b'@en)", "'@'", R"("it's \"a\""@en)"},
         {"CONTAINS(?a, ?b)", "'abc'@en", "'b'@fr", "-"},
         {"LANGMATCHES(LANG(?a), ?b)", "'x'@it-ch", "'IT'", "true"},
         {"SHA1(?a)", "'abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq'", "0",
          R"("84983e441c3bd26ebaae4aa1f95129e5e54670f1")"},
         {"IRI(?a)", "'no space'", "0", "-"},
         {"STRLANG(?a, ?b)", "'x'", "'no tag'", "-"}});
  EXPECT_EQ(ask(*store, "SELECT ?w { :s :word ?w } ORDER BY ?w"), R"("B" | "b" | "z" | "é" | "Ａ" | "😀")");
  EXPECT_EQ(ask(*store, "SELECT (MIN(?w) AS ?a) (MAX(?w) AS ?b) { :s :word ?w }"), R"("B" "😀")");
  EXPECT_EQ(
      ask(*store,
          "BASE <http://a/b/c/d?q> SELECT (IRI('../g#f') AS ?a) (IRI('?y') AS ?b) (IRI('//h/./x') AS ?c) {}"),
      "<http://a/b/g#f> <http://a/b/c/d?y> <http://h/x>");
}

TEST_F(Expressions, RandomValuesAreDrawnOnceForEachSolution) {
  EXPECT_EQ(
      ask(*store,
          "SELECT (COUNT(DISTINCT ?u) AS ?uuids) (COUNT(DISTINCT ?b) AS ?nodes) (COUNT(DISTINCT ?r) AS "
          "?numbers) {"
          " { :s :word ?w BIND(UUID() AS ?u) BIND(BNODE('x') AS ?b) BIND(RAND() AS ?r) } :s :word ?other"
          " FILTER(?r >= 0 && ?r < 1 && ?r = ?r) }"),
      "6 6 6");
}

TEST_F(Expressions, AggregatesSurviveErrorsAndOverflow) {
  const auto aggregate = [](std::string_view expression, std::string_view values) {
    return ask(*store, fmt::format("SELECT ({} AS ?r) {{ VALUES ?v {{ {} }} }}", expression, values));
  };
  EXPECT_EQ(aggregate("SUM(?v)", "1e308 1e308"), R"("INF"^^xsd:double)");
  EXPECT_EQ(aggregate("SUM(?v)", "1 'x'"), "-");
  EXPECT_EQ(aggregate("SUM(DISTINCT ?v)", "1 1 01 0.5"), "2.5");
  EXPECT_EQ(aggregate("AVG(?v)", ""), "0");
  EXPECT_EQ(aggregate("MAX(?v)", "UNDEF 2 10.0 :iri"), "10.0");
  EXPECT_EQ(aggregate("COUNT(DISTINCT ?v)", "1.0 1.00 1.0 UNDEF"), "2");
}

TEST_F(Expressions, ListsOfNumbersCompareAsTheirMembersDo) {
  check({{"?a IN (1, 2.5, 3e0, 4e0)", "3", "0", "true"},
         {"?a IN (1, 0.1)", "'0.1'^^xsd:float", "0", "true"},
         {"?a IN (1e0, 0.1e0)", "'0.1'^^xsd:float", "0", "false"},
         {"?a IN (1, 2, 'NaN'^^xsd:double)", "'NaN'^^xsd:double", "0", "false"},
         {"?a IN (1, 2) || ?b IN (1, 2)", "'1'", ":x", "false"},
         {"?a IN (1, 2)", "'1'^^:t", "0", "-"},
         {"1 = ?a || 2 = ?a", "2e0", "0", "true"}});
}

TEST_F(Expressions, XPathsFunctionsHaveNames) {
  const auto value = [](std::string_view expression) {
    return ask(
        *store,
        fmt::format("PREFIX fn: <http://www.w3.org/2005/xpath-functions#> "
                    "PREFIX math: <http://www.w3.org/2005/xpath-functions/math#> SELECT (STR({}) AS ?v) {{}}",
                    expression));
  };
  for (const auto& [expression, expected] : std::map<std::string, std::string>{
           {"fn:concat(fn:upper-case('a'), 1, fn:substring-after('b:c', ':'))", "A1c"},
           {"fn:normalize-space(' a \\t b ')", "a b"},
           {"fn:boolean('x')", "true"},
           {"fn:year-from-date('2020-01-01'^^xsd:date)", "2020"},
           {"fn:hours-from-duration('-P3DT10H'^^xsd:duration)", "-10"},
           {"math:sqrt(16)", "4"},
           {"math:sqrt(-1)", "NaN"},
           {"math:log(0)", "-INF"},
           {"math:exp(1000)", "INF"},
           {"math:exp(-1000)", "0"},
           {"math:exp10(2)", "100"},
           {"math:pow(-2, 3)", "-8"},
           {"math:pow(-2, 0.5)", "NaN"},
           {"math:pow(-10, 401)", "-INF"},
           {"math:pow(0, -1)", "INF"},
           {"math:asin(2)", "NaN"},
           {"math:cos(math:pi())", "-1"},
           {"math:atan2(0, 1)", "0"}})
    EXPECT_EQ(value(expression), '"' + expected + '"') << expression;
  EXPECT_EQ(value("math:sin('x')"), "-");
  EXPECT_THAT([&] { value("math:pow(1)"); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("cannot take 1 argument")));
}

TEST_F(Expressions, WhatIsNotImplementedIsRefused) {
  using ::testing::HasSubstr;
  using ::testing::ThrowsMessage;
  EXPECT_THAT([] { ask(*store, "SELECT (:f(1) AS ?x) {}"); },
              ThrowsMessage<Error>(HasSubstr("<http://example.org/f> is not supported")));
  const sparql::Pipeline no_passes(std::vector<sparql::Pass>{});
  const sparql::Query service = query_of("ASK { SERVICE :endpoint { ?s ?p ?o } }");
  EXPECT_THAT(
      [&] {
        sparql::compile(service, {no_passes, store->mapping()});
      },
      ThrowsMessage<Error>(HasSubstr("SERVICE is not supported")));
}

}  // namespace
}  // namespace roost::testing
