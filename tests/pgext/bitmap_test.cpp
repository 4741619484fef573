#include <fmt/core.h>

#include "tests/pgext/extension_fixture.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;
using BitmapType = ExtensionTest;

TEST_F(BitmapType, ReadsAndWritesTextArraysAndBytes) {
  EXPECT_EQ(sql("SELECT ' { 9223372036854775807 , 4294967296,7,7,0 } '::roost.bitmap"),
            "{0,7,4294967296,9223372036854775807}");
  EXPECT_EQ(
      sql("SELECT '{}'::roost.bitmap, '{}'::bigint[]::roost.bitmap, ARRAY[5, 2]::bigint[]::roost.bitmap"),
      "{}|{}|{2,5}");
  const std::string portable = R"(\x0100000000000000010000003a30000001000000000001001000000002000500)";
  EXPECT_EQ(sql("SELECT '{4294967298,4294967301}'::roost.bitmap::bytea"), portable);
  EXPECT_EQ(sql("SELECT '" + portable + "'::bytea::roost.bitmap"), "{4294967298,4294967301}");
}

TEST_F(BitmapType, RefusesBadInputWithItsPlace) {
  for (const char* text :
       {"", "1", "{", "{1", "{1,}", "{,1}", "{1 2}", "{-1}", "{+1}", "{1}x", "{9223372036854775808}"})
    EXPECT_THAT(failure_of(fmt::format("SELECT '{}'::roost.bitmap", text)),
                StartsWith("22P02 invalid bitmap"))
        << text;
  EXPECT_THAT(failure_of("SELECT '{1,x}'::roost.bitmap"), HasSubstr("at byte 4"));
  EXPECT_THAT(failure_of("SELECT roost.bitmap_agg(-1)"), StartsWith("22003"));
  EXPECT_THAT(failure_of("SELECT '{1,NULL}'::bigint[]::roost.bitmap"), StartsWith("22004"));
  EXPECT_THAT(
      failure_of(
          R"(SELECT '\x0100000000000000010000003a30000001000000000001001000000005000200'::bytea::roost.bitmap)"),
      StartsWith("22P03 invalid bitmap: a container's ids are out of order"));
}

TEST_F(BitmapType, AgreesWithSqlSetOperationsInEveryFormOfContainer) {
  for (const unsigned seed : test_seeds(3)) {
    sql(fmt::format(R"(SELECT setseed(1.0 / {}); DROP TABLE IF EXISTS pg_temp.ids, pg_temp.sets;
      CREATE TEMP TABLE ids AS SELECT side, base + n AS id FROM
        (SELECT side, base, random() ^ 2 AS share, random() < 0.3 AS solid
         FROM generate_series(1, 2) side, unnest('{{0,65536,4294960000,9223372036854700000}}'::bigint[]) base) block,
        generate_series(0, 19999) n WHERE CASE WHEN solid THEN n / 3000 % 2 = 0 ELSE random() < share END;
      CREATE TEMP TABLE sets AS SELECT roost.bitmap_agg(id) FILTER (WHERE side = 1) AS a,
        roost.bitmap_agg(id ORDER BY random()) FILTER (WHERE side = 2) AS b FROM ids)",
                    seed));
    for (const auto& [symbol, words] : {std::pair{"&", "INTERSECT"}, {"|", "UNION"}, {"-", "EXCEPT"}}) {
      const std::string expected =
          sql(fmt::format("SELECT count(*), md5(array_agg(id ORDER BY id)::text) FROM "
                          "(SELECT id FROM ids WHERE side = 1 {} SELECT id FROM ids WHERE side = 2) s",
                          words));
      EXPECT_EQ(
          sql(fmt::format(
              "SELECT roost.cardinality(a {0} b), md5(ARRAY(SELECT roost.unnest(a {0} b))::text) FROM sets",
              symbol)),
          expected);
      EXPECT_EQ(sql(fmt::format("SELECT roost.cardinality(c), md5(c::text) FROM (SELECT (a {} "
                                "b)::bytea::roost.bitmap c FROM sets) s",
                                symbol)),
                expected);
    }
    EXPECT_EQ(sql("SELECT count(*) FROM ids, sets WHERE side = 2 AND a @> id"),
              sql("SELECT roost.cardinality(a & b) FROM sets"));
    EXPECT_EQ(sql("SELECT (SELECT roost.union_agg(x) FROM unnest(ARRAY[a, NULL, b]) x) = (a | b), "
                  "(SELECT roost.intersection_agg(x) FROM unnest(ARRAY[NULL, a, b]) x) = (a & b), a <> b "
                  "FROM sets"),
              "t|t|t");
  }
}

TEST_F(BitmapType, AggregatesHandleNoRowsNullsAndWindows) {
  EXPECT_EQ(sql("SELECT roost.bitmap_agg(1), roost.union_agg('{1}') IS NULL WHERE false"), "{}|t");
  EXPECT_EQ(sql("SELECT roost.bitmap_agg(n) OVER w, roost.intersection_agg(ARRAY[coalesce(n, 0) + 1, "
                "9]::bigint[]::roost.bitmap) "
                "FILTER (WHERE n > 0) OVER w FROM unnest('{2,NULL,1}'::int[]) WITH ORDINALITY t(n, place) "
                "WINDOW w AS (ORDER BY place)"),
            "{2}|{3,9}\n{2}|{3,9}\n{1,2}|{9}");
  EXPECT_EQ(sql("SELECT b @> 1, b @> -1 FROM unnest('{\"{1}\",\"{2}\"}'::roost.bitmap[]) b"), "t|f\nf|f");
}

TEST_F(BitmapType, TellsThePlannerItsSizeAndAnswersToCancel) {
  EXPECT_THAT(sql("EXPLAIN SELECT roost.unnest('{1,2,3,4,5,6,7}'::roost.bitmap - '{2}')"),
              HasSubstr("rows=6 "));
  EXPECT_THAT(
      failure_of(
          "SET LOCAL statement_timeout = 100; SELECT count(*) FROM generate_series(1, 100000) n, LATERAL "
          "(SELECT roost.unnest(roost.bitmap_agg(g) - ARRAY[n::bigint]::roost.bitmap) FROM "
          "generate_series(1, 100000) g) u"),
      StartsWith("57014"));
}

TEST_F(BitmapType, TellsThePlannerItsOrderOnlyWhereItHolds) {
  const auto in_order = [](const std::string& ids) {
    return "SELECT id FROM (" + ids + ") ids(id) ORDER BY id";
  };
  const std::string ids = "SELECT roost.unnest('{1,3,4294967296}')";
  EXPECT_THAT(sql("EXPLAIN " + in_order(ids)), ::testing::Not(HasSubstr("Sort")));
  for (const std::string& same :
       {ids, ids + " ORDER BY 1 DESC", ids + " GROUP BY 1", fmt::format("{0} UNION {0}", ids),
        std::string("SELECT unnest('{4294967296,3,1}'::bigint[])")})
    EXPECT_EQ(sql(in_order(same)), "1\n3\n4294967296") << same;
  EXPECT_EQ(sql(in_order(ids + " FROM generate_series(1, 2) LIMIT 4")), "1\n1\n3\n4294967296");
  EXPECT_EQ(sql(in_order(ids + " GROUP BY GROUPING SETS ((), ()) LIMIT 4")), "1\n1\n3\n4294967296");
  EXPECT_EQ(sql(in_order(ids) + " DESC"), "4294967296\n3\n1");
  EXPECT_EQ(sql("SET enable_hashjoin = off; SET enable_nestloop = off; SELECT n, id FROM "
                "unnest('{3,2,3,1}'::bigint[]) n LEFT JOIN (" +
                ids + ") ids(id) ON id = n ORDER BY id"),
            "1|1\n3|3\n3|3\n2|");
}

TEST_F(BitmapType, PromisesNoOrderForTheIdsOfSeveralBitmaps) {
  sql("SET enable_hashjoin = off; SET enable_nestloop = off");
  for (const std::string bitmaps : {"unnest('{\"{5,6}\",\"{1,2}\"}'::roost.bitmap[])",
                                    "'{1,2,5,6}' & unnest('{\"{5,6}\",\"{1,2}\"}'::roost.bitmap[])"}) {
    const std::string ids = "(SELECT roost.unnest(" + bitmaps + ")) ids(id)";
    EXPECT_EQ(sql("SELECT id FROM " + ids + " ORDER BY id"), "1\n2\n5\n6");
    EXPECT_EQ(sql("SELECT count(*) FROM generate_series(1::bigint, 6) n JOIN " + ids + " ON id = n"), "4");
  }
}

TEST_F(BitmapType, LeaksNothingOnError) {
  sql("CREATE TEMP TABLE large AS SELECT roost.bitmap_agg(n * 7) AS b FROM generate_series(1, 200000) n");  // 170 kB
  EXPECT_LT(growth_over_failures("PERFORM 1 / (roost.unnest(b | b) - 7) FROM large", 300), 5000);
}

}  // namespace
}  // namespace roost::testing
