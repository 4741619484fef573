#include "tests/query/sqlgen/expressions.h"

namespace roost::testing {
namespace {

TEST_F(Expressions, TimesPartsOfDatesAndDurationsCompare) {
  check(
      {{"?a < ?b && YEAR(?a) = 1999", "'1999'^^xsd:gYear", "'2000'^^xsd:gYear", "true"},
       {"?a > ?b && MONTH(?a) = 10", "'1999-10'^^xsd:gYearMonth", "'1999-09-05:00'^^xsd:gYearMonth", "true"},
       {"?a < ?b && DAY(?a) = 29", "'--02-29'^^xsd:gMonthDay", "'--03-01'^^xsd:gMonthDay", "true"},
       {"?a = ?b && HOURS(?a) = 10", "'10:00:00+01:00'^^xsd:time", "'09:00:00Z'^^xsd:time", "true"},
       {"?a = ?b", "'24:00:00'^^xsd:time", "'00:00:00'^^xsd:time", "true"},
       {"?a = ?b", "'P1D'^^xsd:dayTimeDuration", "'PT24H'^^xsd:duration", "true"},
       {"?a > ?b", "'P1M'^^xsd:duration", "'P27D'^^xsd:duration", "true"},
       {"?a > ?b", "'P1M'^^xsd:duration", "'P30D'^^xsd:duration", "-"},
       {"?a != ?b", "'P1M'^^xsd:duration", "'P30D'^^xsd:duration", "true"},
       {"?a < ?b", "'1999'^^xsd:gYear", "'2000-01'^^xsd:gYearMonth", "-"},
       {"?a < ?b", "'P1M'^^xsd:dayTimeDuration", "'P1D'^^xsd:dayTimeDuration", "-"},
       {"MONTH(?a)", "'1999'^^xsd:gYear", "0", "-"}});
  EXPECT_EQ(ask(*store,
                "SELECT (STR(?v) AS ?s) { VALUES ?v { '10000'^^xsd:gYear '-0044'^^xsd:gYear "
                "'2000'^^xsd:gYear } } ORDER BY ?v"),
            R"("-0044" | "2000" | "10000")");
  EXPECT_EQ(
      ask(*store, "SELECT (STR(MAX(?v)) AS ?s) { VALUES ?v { 'PT9H'^^xsd:duration 'PT10H'^^xsd:duration } }"),
      R"("PT10H")");
}

TEST_F(Expressions, DatesAndDurationsAddAndSubtract) {
  check({{"STR(?a + ?b)", "'2024-02-28'^^xsd:date", "'P2D'^^xsd:dayTimeDuration", R"("2024-03-01")"},
         {"STR(?b + ?a)", "'2024-01-31Z'^^xsd:date", "'P1M'^^xsd:yearMonthDuration", R"("2024-02-29Z")"},
         {"STR(?a - ?b)", "'0000-03-31T00:00:00.25+01:00'^^xsd:dateTime", "'P1Y1MT1S'^^xsd:duration",
          R"("-0001-02-27T23:59:59.25+01:00")"},
         {"?a - ?b", "'2024-03-01T00:00:00Z'^^xsd:dateTime", "'2024-02-28T13:00:00+01:00'^^xsd:dateTime",
          R"("P1DT12H"^^xsd:dayTimeDuration)"},
         {"STR(?a - ?b)", "'2000-01-01'^^xsd:date", "'2000-01-01'^^xsd:date", R"("PT0S")"},
         {"?a + ?b", "'23:30:00'^^xsd:time", "'PT45M'^^xsd:dayTimeDuration", R"("00:15:00"^^xsd:time)"},
         {"STR(?a - ?b)", "'09:00:00'^^xsd:time", "'09:30:01.5'^^xsd:time", R"("-PT30M1.5S")"},
         {"?a + ?b", "'P11M'^^xsd:yearMonthDuration", "'P2M'^^xsd:yearMonthDuration",
          R"("P1Y1M"^^xsd:yearMonthDuration)"},
         {"?a - ?b", "'P1M'^^xsd:duration", "'P1D'^^xsd:duration", "-"},
         {"?a + ?b", "'2000-01-01'^^xsd:date", "'2000-01-01'^^xsd:date", "-"},
         {"?a + ?b", "'2000-01-01'^^xsd:date", "1", "-"},
         {"?a + ?b", "'2000-01-01'^^xsd:date", "'P99999999999999999999Y'^^xsd:duration", "-"}});
}

TEST_F(Expressions, AdjustMovesToAnotherTimeZone) {
  constexpr std::string_view west = "'-PT10H'^^xsd:dayTimeDuration";
  check(
      {{"STR(ADJUST(?a, ?b))", "'2002-03-07T10:00:00-07:00'^^xsd:dateTime", west,
        R"("2002-03-07T07:00:00-10:00")"},
       {"STR(ADJUST(?a, ?b))", "'2002-03-07T10:00:00'^^xsd:dateTime", west, R"("2002-03-07T10:00:00-10:00")"},
       {"STR(ADJUST(?a, ?b))", "'2002-03-07-07:00'^^xsd:date", west, R"("2002-03-06-10:00")"},
       {"STR(ADJUST(?a, ?b))", "'10:00:00-07:00'^^xsd:time", "''", R"("10:00:00")"},
       {"ADJUST(?a, ?b)", "'10:00:00'^^xsd:time", "'PT15H'^^xsd:dayTimeDuration", "-"}});
}

TEST_F(Expressions, LongYearsAndTheEndOfADayAreRead) {
  constexpr std::string_view big_bang = "'-13798000000-01-01T00:00:00Z'^^xsd:dateTime";
  check({{"?a < ?b", big_bang, "'0001-01-01T00:00:00Z'^^xsd:dateTime", "true"},
         {"YEAR(?a)", big_bang, "0", "-13798000000"},
         {"xsd:string(?a)", "'1999-12-31T24:00:00Z'^^xsd:dateTime", "0", R"("2000-01-01T00:00:00Z")"},
         {"STR(xsd:date(?a))", "'1999-12-31T24:00:00'^^xsd:dateTime", "0", R"("2000-01-01")"},
         {"xsd:gYear(?a)", "'1999-12-31'^^xsd:date", "0", R"("1999"^^xsd:gYear)"},
         {"STR(xsd:time(?a))", "'1999-12-31T09:05:01Z'^^xsd:dateTime", "0", R"("09:05:01Z")"},
         {"STR(xsd:dayTimeDuration(?a))", "' PT36H '", "0", R"("P1DT12H")"},
         {"xsd:time(?a)", "'25:00:00'", "0", "-"}});
}

}  // namespace
}  // namespace roost::testing
