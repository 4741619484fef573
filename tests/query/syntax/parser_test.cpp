#include "query/syntax/parser.h"

#include <gmock/gmock.h>

#include "core/rdf/vocabulary.h"
#include "query/algebra/printer.h"
#include "query/algebra/traversal.h"

namespace roost::sparql {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

ParseOptions example_options() { return {.prefixes = {{"", "http://e/"}}}; }

std::string algebra(const std::string& text) { return to_string(parse_query(text, example_options())); }

std::string condition(const std::string& text) {
  const Query query = parse_query("ASK { FILTER(" + text + ") }", example_options());
  return to_string(std::get<Filter>(inputs_of(*query.pattern).at(0)->node).condition, query.prefixes);
}

Term constant(const std::string& text) {
  const Query query = parse_query("ASK { ?s ?p " + text + "}", example_options());
  return std::get<Term>(std::get<Bgp>(inputs_of(*query.pattern).at(0)->node).triples.at(0).object);
}

TEST(SparqlParser, AppliesFiltersToTheirWholeGroupAndMergesTriples) {
  EXPECT_EQ(algebra("SELECT * { ?s :p _:x FILTER(?o) _:x :q ?o { ?o a [] } FILTER(?s) }"), R"(Select
  Project ?s ?o
    Filter (?o && ?s)
      BGP
        ?s :p ?.b1 .
        ?.b1 :q ?o .
        ?o <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> ?.b2 .
)");
}

TEST(SparqlParser, GivesOptionalOnlyTheFiltersOfItsOwnGroup) {
  EXPECT_THAT(algebra("ASK { OPTIONAL { ?s :p ?o FILTER(?o) } }"), HasSubstr("LeftJoin ?o\n"));
  EXPECT_THAT(algebra("ASK { OPTIONAL { { ?s :p ?o FILTER(?o) } } }"),
              HasSubstr("LeftJoin\n      BGP\n      Filter ?o\n"));
}

TEST(SparqlParser, TurnsSimplePathsIntoTriples) {
  EXPECT_EQ(algebra("SELECT * { ?s :a/^:b/(:c|!(:d|^:e))+ ?o }"), R"(Select
  Project ?s ?o
    Join
      BGP
        ?s :a ?.step1 .
        ?.step2 :b ?.step1 .
      Path ?.step2 (:c|(!(:d)|(^!(:e))))+ ?o
)");
}

TEST(SparqlParser, MergesARepetitionOfARepetition) {
  EXPECT_THAT(algebra("ASK { ?s (:a+)+|(:b?)?|(:c+)?|((:d?)+)* ?o }"), HasSubstr("(:a+)|(:b?)|(:c*)|(:d*)"));
}

TEST(SparqlParser, OrdersTheSolutionModifiers) {
  EXPECT_EQ(algebra("SELECT DISTINCT ?k (COUNT(*) AS ?n) FROM :g { ?s :p ?o } GROUP BY (STR(?s) AS ?k) "
                    "HAVING (COUNT(*) > 1) ORDER BY DESC(?n) ?o OFFSET 2 LIMIT 99999999999999999999999"),
            R"(Select FROM :g
  Slice offset 2 limit 9223372036854775807
    Distinct
      Project ?k ?n
        OrderBy ?n DESC, ?.agg2
          Extend ?n := ?.agg1
            Filter (?.agg1 > 1)
              Group ?k [?.agg1 := COUNT(*)] [?.agg2 := SAMPLE(?o)]
                Extend ?k := STR(?s)
                  BGP
                    ?s :p ?o .
)");
}

TEST(SparqlParser, LetsHavingSeeTheNamesOfSelect) {
  EXPECT_THAT(algebra("SELECT (COUNT(*) AS ?n) {} HAVING (?n > 1)"),
              HasSubstr("Filter (?n > 1)\n      Extend ?n"));
}

TEST(SparqlParser, SelectsOnlyVariablesInScope) {
  const Query query = parse_query(
      "SELECT * { GRAPH ?g { ?a :p [] } MINUS { ?m :p ?a } FILTER EXISTS { ?e :p ?f } { SELECT ?b { ?b :p ?c "
      "} } "
      "BIND(?u AS ?d) } VALUES ?v {}",
      example_options());
  std::string names;
  for (const Variable& variable : std::get<Select>(query.form).variables) names += variable.name;
  EXPECT_EQ(names, "gabdv");
}

TEST(SparqlParser, FollowsOperatorPrecedence) {
  EXPECT_EQ(condition("?a || ?b && !?c || ?d = 1 + 2 * -?e"),
            "(?a || (?b && (! ?c)) || (?d = (1 + (2 * (- ?e)))))");
  EXPECT_EQ(condition("?a-1*2+3 - -4"), "(((?a - (1 * 2)) + 3) - -4)");
  EXPECT_EQ(condition("?a<3 && ?b not in (1, :x) && isUri(?c)"),
            "((?a < 3) && (?b NOT IN (1, :x)) && ISIRI(?c))");
}

TEST(SparqlParser, KeepsTheSpellingOfLiterals) {
  EXPECT_EQ(constant("+01."), make_literal("+01", std::string(xsd::integer)));
  EXPECT_EQ(constant("-.50"), make_literal("-.50", std::string(xsd::decimal)));
  EXPECT_EQ(constant("1.E+2"), make_literal("1.E+2", std::string(xsd::double_precision)));
  EXPECT_EQ(constant("TRUE."), make_literal("true", std::string(xsd::boolean)));
  EXPECT_EQ(constant(R"('\u00e9\t\U0001F600\\u0041'@EN-gb)"), make_tagged_literal("é\t😀\\u0041", "en-gb"));
  EXPECT_EQ(constant("'''a'b''\nc'''"), make_literal("a'b''\nc"));
  EXPECT_EQ(constant(R"(:a.b\.%20:c.)"), make_iri("http://e/a.b.%20:c"));
}

TEST(SparqlParser, PrefersTheQuerysOwnPrefixesAndBase) {
  const Query query = parse_query("BASE <b/> PREFIX : <c#> DESCRIBE :x <../y>",
                                  {.prefixes = {{"", "http://e/"}}, .base = "http://a/"});
  EXPECT_THAT(std::get<Describe>(query.form).resources,
              ElementsAre(VarOrTerm(make_iri("http://a/b/c#x")), VarOrTerm(make_iri("http://a/y"))));
}

TEST(SparqlParser, ReadsFilesFromWindows) {
  EXPECT_EQ(algebra("\xEF\xBB\xBF# note\r\nSELECT ?s\r\n{ ?s :p 1 } # end"),
            algebra("SELECT ?s { ?s :p 1 }"));
}

TEST(SparqlParser, AppliesWithToTemplatesAndDataset) {
  const Update update = parse_update(
      "WITH :g DELETE { ?s :p ?o } INSERT { GRAPH ?h { ?s :q [] } } WHERE { ?s ?p ?o };", example_options());
  const auto& modify = std::get<Modify>(update.operations.at(0));
  EXPECT_EQ(modify.deleted.at(0).graph, VarOrTerm(make_iri("http://e/g")));
  EXPECT_EQ(modify.inserted.at(0).graph, VarOrTerm(Variable{"h"}));
  EXPECT_THAT(modify.where.dataset->default_graphs, ElementsAre("http://e/g"));
  EXPECT_FALSE(modify.where.dataset->named_graphs);
}

TEST(MatchTerm, ReadsEveryForm) {
  const auto term = [](std::string_view text) { return parse_match_term(text, example_options()); };
  EXPECT_EQ(term("*"), std::nullopt);
  EXPECT_EQ(term("a"), make_iri(std::string(rdf::type)));
  EXPECT_EQ(term("<x:y>"), make_iri("x:y"));
  EXPECT_EQ(term("https://x/y?z#w"), make_iri("https://x/y?z#w"));
  EXPECT_EQ(term("urn:isbn:1"), make_iri("urn:isbn:1"));
  EXPECT_EQ(term(":AC/DC_(band)"), make_iri("http://e/AC/DC_(band)"));
  EXPECT_EQ(term("_:b12"), make_blank("b12"));
  EXPECT_EQ(term("\"a:b\"@EN"), make_tagged_literal("a:b", "en"));
  EXPECT_EQ(term("'1'^^:t"), make_literal("1", "http://e/t"));
  EXPECT_EQ(term("-1.50"), make_literal("-1.50", std::string(xsd::decimal)));
  for (const char* bad : {"", "Alice", "ub:name", "?x", "<relative>", "1 2", "http://x/a b", "\"open"}) {
    EXPECT_THROW(term(bad), SyntaxError) << bad;
  }
}

}  // namespace
}  // namespace roost::sparql
