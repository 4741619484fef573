// The extension's functions on terms give what the store's own do.
#include "tests/query/sqlgen/expressions.h"

namespace roost::testing {
namespace {

constexpr const char* awkward_terms = R"(
CREATE TEMP TABLE lexicals AS SELECT unnest(ARRAY['', '0', '-0', '+1', '01', '1.', '.5', '.', '1.50', '128', '-129', ' 1',
  '18446744073709551616', '1e0', '1E+2', '1e', '1e400', '-1e-400', '0.1', '3.5e38', 'INF', '-INF', '+INF', 'NaN', '-NaN', 'inf',
  '0x1', 'true', 'True', 'a"b', 'é😀', 'a' || chr(65535) || '0' || repeat(chr(65535), 2) || '0 and more', repeat('9', 2003),
  '2020-02-29', '2021-02-29', '1900-02-29', '2020-02-29Z', '2020-03-01+14:00', '2020-03-02-14:01', '02020-01-01', '-0001-12-31',
  '2020-02-29T24:00:00', '2020-02-29T24:00:01', '2020-03-01T00:00:00.0000009Z', '2020-02-29T23:59:59.5-00:30',
  '2020-02-29T23:60:00', '2020-02-29T00:00:00.', '-13798000000-01-01T00:00:00Z', '1234567890123456-01-01']) AS lexical;
CREATE TEMP TABLE terms AS SELECT roost_xsd_literal(lexical, name) AS term FROM lexicals, unnest(
  '{integer,byte,unsignedLong,positiveInteger,decimal,float,double,boolean,date,dateTime,dateTimeStamp,token}'::text[]) name
  UNION ALL SELECT roost_literal(lexical, NULL, tag) FROM lexicals, unnest('{en,NULL}'::text[]) tag
  UNION ALL VALUES ('urn:a'), ('_:b'), ('"1"^^<urn:t>');
CREATE TEMP TABLE sample AS SELECT DISTINCT ON (kind, number, floating) term FROM terms, roost_parse(term);
CREATE TEMP TABLE numbers AS SELECT DISTINCT floating AS x FROM terms, roost_parse(term) WHERE floating IS NOT NULL)";

TEST_F(Expressions, TheExtensionsFunctionsAgreeWithTheStores) {
  SKIP_WITHOUT_EXTENSION();
  store->sql(std::string(awkward_terms));
  const auto expect_same = [](std::string_view from, std::string_view name, std::string_view arguments,
                              std::string_view more = "") {
    EXPECT_EQ(store->sql(fmt::format("SELECT {2}, roost_{1}({2}), roost.sparql_{1}({2}{3}) FROM {0} WHERE "
                                     "roost_{1}({2}){4} IS DISTINCT FROM roost.sparql_{1}({2}{3}){4} LIMIT 3",
                                     from, name, arguments, more, name == "parse" ? "" : "::text")),
              "")
        << name;
  };
  expect_same("terms", "parse", "term", ", NULL::roost_value");
  for (const char* name : {"truth", "lexical"}) expect_same("terms", name, "term");
  for (const char* name : {"compare", "equal"}) expect_same("sample a, sample b", name, "a.term, b.term");
  for (const char* name : {"length", "read_floating"}) expect_same("lexicals", name, "lexical");
  for (const char* name : {"ends_with", "before", "after"})
    expect_same("lexicals a, lexicals b", name, "a.lexical, b.lexical");
  expect_same("numbers", "float", "x");
  expect_same("numbers a, numbers b", "compare_floating", "a.x, b.x");
  expect_same("terms, roost_parse(term)", "double", "number");
  expect_same("numbers a, numbers b, unnest('{+,-,*,/}'::text[]) o", "floating", "a.x, o, b.x");
}

}  // namespace
}  // namespace roost::testing
