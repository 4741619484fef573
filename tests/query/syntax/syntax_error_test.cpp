#include <gmock/gmock.h>

#include "query/algebra/traversal.h"
#include "query/syntax/parser.h"
#include "tests/support/error_kinds.h"

namespace roost::sparql {
namespace {

using ::testing::HasSubstr;

template <typename Parse>
std::string refusal_by(Parse parse, const std::string& text) {
  try {
    parse(text, {.prefixes = {{"e", "http://e/"}}, .name = "q.rq"});
  } catch (const SyntaxError& error) {
    return error.what();
  }
  return "accepted";
}

std::string refusal(const std::string& text) { return refusal_by(parse_query, text); }

std::string repeated(std::string_view text, int times) {
  std::string result;
  for (int i = 0; i < times; ++i) result += text;
  return result;
}

TEST(SparqlSyntaxError, ShowsLineColumnAndCaret) {
  EXPECT_EQ(refusal("SELECT *\r\n{\t?日本 ub:name ?n }\r\n"),
            "q.rq:2:7: unknown prefix 'ub:'; declare it first with PREFIX ub: <...> (known: e:)\n"
            "  { ?日本 ub:name ?n }\n"
            "          ^");
  EXPECT_EQ(refusal("ASK { ?s ?p ?o\n\n"),
            "q.rq:1:15: expected a pattern or '}', found the end of the text\n"
            "  ASK { ?s ?p ?o\n"
            "                ^");
}

TEST(SparqlSyntaxError, ShortensLongLinesAndEscapesControlCharacters) {
  const std::string message =
      refusal("ASK {" + repeated(" ?s ?p ?o .", 1000) + " \x1B" + repeated("é", 1000));
  EXPECT_THAT(message, HasSubstr("1:11007: unexpected character U+001B"));
  EXPECT_THAT(message, HasSubstr("?o . \\u001Béé"));
  EXPECT_LT(message.size(), 300U);
}

TEST(SparqlSyntaxError, NamesTheCauseInQueries) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "expected SELECT, ASK"},
      {"INSERT DATA {}", "use `roost update`"},
      {"@prefix a: <x:y> .", "Turtle's form"},
      {"ASK { ?s <p> ?o }", "relative"},
      {"ASK { ?s http://e/p ?o }", "angle brackets"},
      {"ASK { ?s <http://e/a b> ?o }", "holds no space"},
      {R"(ASK { ?s <http://e/\u0020> ?o })", "cannot hold this character"},
      {"ASK { ?s ?p 'a\n' }", "no closing '"},
      {"ASK { ?s ?p 'caf\xE9' }", "1:17: the text is not valid UTF-8"},
      {R"(ASK { FILTER REGEX(?s, "\d") })", R"(a backslash is written \\)"},
      {"ASK { ?s ?p ?o ?s ?p ?o }", "expected '.'"},
      {"ASK { FILTER(?a<?b&&?c>1) }", "put a space"},
      {"ASK { FILTER SUBSTR(?s) }", "SUBSTR takes 2 or 3 arguments, not 1"},
      {"ASK { FILTER(LOWER(?s)) }", "found 'LOWER'"},
      {"ASK { FILTER(COUNT(*) > 1) }", "COUNT is an aggregate"},
      {"SELECT (SUM(MAX(?x)) AS ?y) {}", "MAX is an aggregate"},
      {"SELECT COUNT(*) {}", "(COUNT(*) AS ?n)"},
      {"SELECT ?s (COUNT(*) AS ?n) { ?s ?p ?o }", "1:8: ?s is not grouped"},
      {"SELECT * { ?s ?p ?o } GROUP BY ?s", "must list what it selects"},
      {"SELECT (1 AS ?s) { ?s ?p ?o }", "?s is already in use"},
      {"ASK { ?s ?p ?o BIND(1 AS ?o) }", "?o is already in use"},
      {"ASK { _:a ?p ?o OPTIONAL { _:a ?q ?r } }", "another basic graph pattern"},
      {"ASK { VALUES (?a ?b) { (1) } }", "this row has 1"},
      {"CONSTRUCT { ?s e:p/e:q ?o } {}", "cannot hold a property path"},
      {"ASK { ?s ?p ?o LATERAL { BIND(1 AS ?o) } }", "?o is already in use"},
      {"SELECT * {} LIMIT -1", "without a sign"},
  };
  for (const auto& [text, cause] : cases) EXPECT_THAT(refusal(text), HasSubstr(cause)) << text;
}

TEST(SparqlSyntaxError, NamesTheCauseInUpdates) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"SELECT * {}", "use `roost query`"},
      {"INSERT DATA { ?s e:p 1 }", "INSERT DATA cannot hold variables"},
      {"INSERT DATA { 1 e:p 1 }", "a literal cannot be a subject"},
      {"DELETE DATA { [] e:p 1 }", "DELETE DATA cannot hold blank nodes"},
      {"INSERT { e:s e:p 1 }", "take INSERT DATA"},
      {"INSERT DATA { _:a e:p 1 }; INSERT DATA { _:a e:p 2 }", "an earlier operation"},
      {"CLEAR ALL CLEAR ALL", "expected ';'"},
  };
  for (const auto& [text, cause] : cases)
    EXPECT_THAT(refusal_by(parse_update, text), HasSubstr(cause)) << text;
}

std::vector<std::string> nested_queries(int depth) {
  const auto nest = [&](std::string_view open, const std::string& middle, std::string_view close) {
    return repeated(open, depth) + middle + repeated(close, depth);
  };
  return {"ASK " + nest("{", "", "}"),
          "ASK { FILTER" + nest("(", "1", ")") + "}",
          "ASK { FILTER " + nest("STR(", "1", ")") + "}",
          "ASK { ?s " + nest("(", "e:p", ")*") + " ?o }",
          "ASK { ?s ?p " + nest("[ e:p ", "1", "]") + "}",
          "ASK { ?s ?p " + nest("(", "1", ")") + "}",
          "ASK { FILTER(1" + repeated("+1", depth) + ") }",
          "ASK { FILTER(1" + repeated("*1", depth) + ") }",
          "ASK {" + repeated(" OPTIONAL { ?s ?p ?o }", depth) + "}",
          "ASK {} GROUP BY" + repeated(" (1)", depth)};
}

TEST(SparqlNesting, IsAcceptedUpToTheLimitAndRefusedPastIt) {
  for (const std::string& text : nested_queries(max_nesting - 5))
    EXPECT_EQ(refusal(text), "accepted") << text.substr(0, 30);
  for (const int depth : {max_nesting + 1, 100'000}) {
    for (const std::string& text : nested_queries(depth))
      EXPECT_THAT(refusal(text), HasSubstr("more than 400 levels")) << text.substr(0, 30);
  }
}

TEST(SparqlNesting, IsALimitAndNoFaultOfSyntax) {
  const auto kind_of_parsing = [](const std::string& text) {
    return testing::kind_thrown_by([&] { parse_query(text); });
  };
  EXPECT_EQ(kind_of_parsing("ASK " + repeated("{", max_nesting + 1)), ErrorKind::limit);
  EXPECT_EQ(kind_of_parsing("ASK {"), ErrorKind::bad_input);
}

TEST(SparqlNesting, CountsChainsInsideChains) {
  const std::string sums = repeated("(", 300) + "1" + repeated(repeated("+1", 300) + ")", 300);
  EXPECT_THAT(refusal("ASK { FILTER" + sums + "}"), HasSubstr("more than 400 levels"));
  const std::string groups = repeated("{", 300) + repeated(repeated("MINUS {}", 300) + "}", 300);
  EXPECT_THAT(refusal("ASK " + groups), HasSubstr("more than 400 levels"));
}

TEST(SparqlNesting, KeepsLongListsFlat) {
  constexpr int length = 10'000;
  const Query query = parse_query("SELECT * { {}" + repeated(" UNION { ?s ?p ?o }", length) +
                                  repeated(" ?s ?p ?o . GRAPH ?g {} FILTER(?s)", length) + " FILTER(?o" +
                                  repeated(" || ?o && ?s", length) + ") ?s a" + repeated("/a|a", length) +
                                  " ?o VALUES (?s ?o) {" + repeated(" (<x:y> 1)", length) + "} }");
  EXPECT_LT(height_of(*query.pattern), 10U);
  EXPECT_EQ(in_scope_variables(*query.pattern).size(), 4U);
}

}  // namespace
}  // namespace roost::sparql
