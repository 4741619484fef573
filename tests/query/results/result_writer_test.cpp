#include "query/results/result_writer.h"

#include <gmock/gmock.h>

#include "core/rdf/vocabulary.h"
#include "query/syntax/parser.h"
#include "tests/query/result_readers.h"

namespace roost::testing {
namespace {

using sparql::ResultFormat;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;

class ResultWriter : public ::testing::Test {
 protected:
  std::unique_ptr<sparql::ResultSink> open(ResultFormat format, std::string_view query = "SELECT * {}") {
    output_.clear();
    return make_result_writer(format, sparql::parse_query(query, {.prefixes = {{"e", "http://e/"}}}),
                              [this](std::string_view piece) { output_ += piece; });
  }

  std::string written(ResultFormat format, const Answer& answer, std::string_view query = "SELECT * {}") {
    replay(answer, *open(format, query));
    return output_;
  }

  const std::string& output() const { return output_; }

  static Term e(const std::string& name) { return make_iri("http://e/" + name); }
  static Term number(const std::string& text) { return make_literal(text, std::string(xsd::integer)); }

  static std::vector<Term> awkward_terms() {
    return {e("a&b'é"),
            make_blank("b1"),
            make_literal(""),
            make_literal(" <a>]]>&amp; \"q\" \\n,\t\r\n😀\xEF\xBF\xBD "),
            make_tagged_literal("x", "en-gb"),
            number("007"),
            number("one"),
            make_literal("1", std::string(xsd::boolean)),
            make_literal("1", std::string(xsd::decimal)),
            make_literal("x", "http://e/t?a&b")};
  }

 private:
  std::string output_;
};

TEST_F(ResultWriter, RowsSurviveTheW3cFormats) {
  Answer answer{{"a", "b"}, {{std::nullopt, std::nullopt}}};
  for (const Term& term : awkward_terms())
    answer.rows.insert(answer.rows.end(), {{term, std::nullopt}, {std::nullopt, term}, {term, term}});
  for (const ResultFormat format : {ResultFormat::tsv, ResultFormat::json, ResultFormat::xml}) {
    EXPECT_EQ(read_answer(written(format, answer), format).rows, answer.rows);
    EXPECT_EQ(answer_difference({{"a"}}, read_answer(written(format, {{"a"}}), format)), "");
  }
}

TEST_F(ResultWriter, GraphsSurviveTheRdfFormats) {
  Answer graph = graph_answer({});
  for (const Term& term : awkward_terms()) graph.rows.push_back({e("s"), e("p"), term});
  for (const ResultFormat format : {ResultFormat::nt, ResultFormat::ttl}) {
    EXPECT_EQ(answer_difference(graph, read_answer(written(format, graph, "DESCRIBE e:s"), format)), "");
  }
}

TEST_F(ResultWriter, WritesBooleans) {
  for (const ResultFormat format : {ResultFormat::json, ResultFormat::xml}) {
    for (const bool truth : {false, true})
      EXPECT_EQ(read_answer(written(format, {.boolean = truth}, "ASK {}"), format).boolean, truth);
  }
  for (const ResultFormat format : {ResultFormat::table, ResultFormat::csv, ResultFormat::tsv}) {
    EXPECT_EQ(written(format, {.boolean = true}, "ASK {}"), "true\n");
  }
}

TEST_F(ResultWriter, QuotesCsvOnlyWhereNeeded) {
  EXPECT_EQ(written(ResultFormat::csv, {{"a", "b"},
                                        {{e("x"), make_literal("1,\"2\"\n")},
                                         {make_blank("n"), number("01")},
                                         {std::nullopt, make_literal("")}}}),
            "a,b\r\nhttp://e/x,\"1,\"\"2\"\"\n\"\r\n_:n,01\r\n,\"\"\r\n");
}

TEST_F(ResultWriter, CarriesControlCharactersInJsonAndRefusesThemInXml) {
  const Answer answer{{"a"}, {{make_literal(std::string("\0\x1B", 2))}}};
  EXPECT_EQ(read_json_answer(written(ResultFormat::json, answer)).rows, answer.rows);
  EXPECT_THROW(written(ResultFormat::xml, answer), Error);
  EXPECT_THROW(written(ResultFormat::xml, {{"a"}, {{make_literal("\xEF\xBF\xBF")}}}), Error);
}

TEST_F(ResultWriter, AlignsTheTableByWidthOnScreen) {
  const Answer answer{{"name", "n"},
                      {{make_literal("日本語"), number("1")},
                       {make_literal("e\u0301\n\u009B"), e("x")},
                       {e("y"), std::nullopt}}};
  EXPECT_EQ(written(ResultFormat::table, answer),
            "name        | n\n"
            "------------+----\n"
            "\"日本語\"    | 1\n"
            "\"e\u0301\\n\\u009B\" | e:x\n"
            "e:y         |\n"
            "(3 rows)\n");
}

TEST_F(ResultWriter, StreamsAndLeavesAFailedResultUnreadable) {
  const Term term = e("something");
  const TermView view = view_of(term);
  for (const char* name : {"table", "csv", "tsv", "json", "xml", "nt", "ttl"}) {
    SCOPED_TRACE(name);
    const ResultFormat format = sparql::parse_result_format(name);
    const bool graph = format == ResultFormat::nt || format == ResultFormat::ttl;
    const auto writer = open(format, graph ? "DESCRIBE e:s" : "SELECT * {}");
    graph ? writer->begin_graph() : writer->begin_solutions({"a"});
    for (int i = 0; i < 50'000 && output().empty(); ++i) {
      graph ? writer->triple(view, view, view) : writer->solution(std::vector{std::optional(view)});
    }
    EXPECT_FALSE(output().empty());
    writer->abort();
    if (format == ResultFormat::table) {
      EXPECT_THAT(output(), EndsWith("e:something\n(INCOMPLETE RESULT: the query failed here)\n"));
    } else {
      EXPECT_ANY_THROW(read_answer(output(), format));
    }
  }
}

TEST_F(ResultWriter, WritesNothingIfTheQueryFailsBeforeItsFirstRow) {
  const auto writer = open(ResultFormat::csv);
  writer->begin_solutions({"a"});
  writer->abort();
  EXPECT_EQ(output(), "");
}

TEST_F(ResultWriter, RefusesAFormatThatCannotHoldTheResult) {
  EXPECT_THROW(open(ResultFormat::ttl), UsageError);
  EXPECT_THROW(open(ResultFormat::json, "DESCRIBE e:s"), UsageError);
  EXPECT_THROW(open(ResultFormat::dot, "ASK {}"), UsageError);
  EXPECT_THROW(sparql::parse_result_format("yaml"), UsageError);
}

TEST_F(ResultWriter, DrawsAGraph) {
  EXPECT_EQ(written(ResultFormat::dot,
                    graph_answer({{e("s"), e("p"), make_literal("a&\\N")}, {e("s"), e("q"), e("s")}}),
                    "DESCRIBE e:s"),
            R"(digraph result {
  rankdir=LR;
  n0 [label="e:s"];
  n1 [label="\"a&amp;\\\\N\"", shape=box];
  n0 -> n1 [label="e:p"];
  n0 -> n0 [label="e:q"];
}
)");
}

TEST_F(ResultWriter, DrawsASelectAsItsPatternsFilledIn) {
  const Answer answer{{"s", "o"}, {{e("a"), e("b")}, {e("c"), std::nullopt}}};
  EXPECT_EQ(written(ResultFormat::dot, answer,
                    "SELECT ?s ?o { ?s e:p ?x OPTIONAL { ?s e:q+ ?o } MINUS { ?s e:r 1 } }"),
            R"(digraph result {
  rankdir=LR;
  n0 [label="e:a"];
  n1 [label="?x", style=dashed];
  n0 -> n1 [label="e:p"];
  n2 [label="e:b"];
  n0 -> n2 [label="e:q+", style=dashed];
  n3 [label="e:c"];
  n4 [label="?x", style=dashed];
  n3 -> n4 [label="e:p"];
}
)");
}

TEST_F(ResultWriter, DrawsNoEdgeThatMayNotHaveMatched) {
  const std::string drawing = written(ResultFormat::dot, {{"s", "o"}, {{e("a"), e("b")}}},
                                      "SELECT * { { ?s e:p ?o } UNION { ?s e:q ?o } }");
  EXPECT_THAT(drawing, Not(HasSubstr("->")));
  EXPECT_THAT(drawing, HasSubstr("e:b"));
}

}  // namespace
}  // namespace roost::testing
