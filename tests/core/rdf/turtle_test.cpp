#include <gmock/gmock.h>

#include "core/error.h"
#include "core/parse/size_limits.h"
#include "tests/core/rdf/reading.h"

namespace roost::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Pair;
using ::testing::StartsWith;

std::string read_turtle(const std::string& body) {
  return read_as_nquads("@prefix : <e:> .\n" + body, "a.ttl");
}

SkippingResult skip_in(const std::string& body, const char* name = "a.ttl") {
  return read_skipping_bad("@prefix : <e:> .\n" + body, name);
}

TEST(Turtle, KeepsSpellings) {
  EXPECT_EQ(
      read_turtle(
          ":s :p +01.50, 1.E0, <http://e/a/../b>, <../x/./y>, \"\"\"a\"\\tb\r\nc\"\"\", :a\\.%41, 007.\n"),
      R"(<e:s> <e:p> "+01.50"^^<http://www.w3.org/2001/XMLSchema#decimal> .
<e:s> <e:p> "1.E0"^^<http://www.w3.org/2001/XMLSchema#double> .
<e:s> <e:p> <http://e/a/../b> .
<e:s> <e:p> <http://base/x/y> .
<e:s> <e:p> "a\"\tb\r\nc" .
<e:s> <e:p> <e:a.%41> .
<e:s> <e:p> "007"^^<http://www.w3.org/2001/XMLSchema#integer> .
)");
}

TEST(Turtle, TellsKeywordsFromPrefixes) {
  EXPECT_EQ(read_turtle("PREFIX true: <t:> prefix a: <a:> PREFIX base: <b:> base:s a:p true:o ."),
            "<b:s> <a:p> <t:o> .\n");
}

TEST(Turtle, GivesDistinctBlankNodesDistinctLabels) {
  EXPECT_EQ(read_turtle("_:B1 :p _:b1, [], _:_1, _:1 ."),
            "_:B1 <e:p> _:b1 .\n_:B1 <e:p> _:_1 .\n_:B1 <e:p> _:__1 .\n_:B1 <e:p> _:1 .\n");
}

TEST(Turtle, ReportsPrefixes) {
  EXPECT_THAT(read_document(*open_text("@base <http://b/> . @prefix x: <x#> . PREFIX : <e:>"), {}).prefixes,
              ElementsAre(Pair("", "e:"), Pair("x", "http://b/x#")));
}

TEST(Turtle, ResolvesAgainstTheFileOrAsksForABase) {
  EXPECT_EQ(read_as_nquads("<> <e:p> <b> .", {.name = "/my data/a.ttl"}),
            "<file:///my%20data/a.ttl> <e:p> <file:///my%20data/b> .\n");
  EXPECT_THAT(read_as_nquads("<a> <e:p> 1 .", {.name = "-"}),
              HasSubstr("standard input:1:1: <a> is a relative IRI, and the input has no base"));
  EXPECT_THAT(read_as_nquads("", {.base = "example.org"}), HasSubstr("not an absolute IRI"));
}

TEST(Turtle, NamesTheLineColumnAndCause) {
  EXPECT_EQ(read_turtle(":s :p '''\r\n''' ;\r  :é x:o ."),
            "error: a.ttl:4:6: the prefix 'x:' is not declared");
  EXPECT_EQ(read_turtle(":s :p :o"),
            "error: a.ttl:2:9: expected '.', ';' or ',', found the end of the input");
  EXPECT_THAT(read_turtle(":s :p '''a\nb"), StartsWith("error: a.ttl:2:7: the long string"));
  EXPECT_THAT(read_turtle(":g { :s :p :o }"), HasSubstr("use --format trig"));
  EXPECT_THAT(read_turtle(numbered_triples(30'000, "\r\n") + " ]"), StartsWith("error: a.ttl:30002:2:"));
}

TEST(Turtle, ReadsTheSameWhereverItsWindowEnds) {
  const std::string sample =
      ":s.t :p 1.5e+10, \"é\\U0001F600\"@en-GB, '''a''\n'''^^:d, _:a.b, :a....................b ; # note\r\n "
      "a true.\n"
      ":s :p <e:a bad . IRI that is longer than the look-ahead> . :s :p \"open . and longer than the "
      "look-ahead .\n:s :p () .";
  const SkippingResult expected = skip_in(sample);
  ASSERT_THAT(expected.lines, ElementsAre(5, 5));
  const std::size_t header = std::string_view("@prefix : <e:> .\n#\n").size();
  for (std::size_t inside = 0; inside <= sample.size(); ++inside) {
    const SkippingResult result =
        skip_in("#" + std::string(parse::chunk_size - header - inside, '-') + "\n" + sample);
    ASSERT_EQ(result.nquads, expected.nquads) << inside;
    ASSERT_THAT(result.lines, ElementsAre(6, 6)) << inside;
    ASSERT_EQ(result.rejects[1].text, expected.rejects[1].text) << inside;
  }
}

TEST(TurtleSkipping, DropsTheWholeBadStatementAndNothingElse) {
  for (const std::string bad :
       {":s :p :o ; :q x:y ;\n :r [ :a :b ], \"a . b\" .", ":s :p <e:a b. c> ; :q :r .",
        ":s :p \"never closed .", ":s :p \"\"\"bad \\x .\n:in :a :string .\n\"\"\" .", ":s :p \"caf\xE9\" .",
        ":s :p 'a'@en_US .", ":s :p it's .", ":s :p ( 1 [ :q ] ) .", ":s :p .",
        "{ :a :b :c . :d :e :f . } => { :g :h :i . } .", ":s :p :o"}) {
    const SkippingResult result = skip_in(":a :p :b .\n" + bad + "\n:c :p :d .");
    EXPECT_EQ(result.nquads, "<e:a> <e:p> <e:b> .\n<e:c> <e:p> <e:d> .\n") << bad;
    ASSERT_EQ(result.rejects.size(), 1) << bad;
    EXPECT_EQ(result.rejects[0].text, bad);
  }
}

TEST(Turtle, DeliversNoPartOfTheStatementThatFails) {
  std::size_t delivered = 0;
  const auto count = [&](const StatementBatch& batch) { delivered += batch.statements.size(); };
  EXPECT_THROW(
      read_statements(*open_text("<e:s> <e:p> 1, 2 . <e:s> <e:p> 3, bad ."), {.name = "a.ttl"}, count),
      Error);
  EXPECT_EQ(delivered, 2);
}

TEST(TurtleSkipping, ObeysADirectiveAfterABadStatement) {
  EXPECT_EQ(skip_in(":s :p\n@prefix : <f:> .\n:a :p :b .").nquads, "<f:a> <f:p> <f:b> .\n");
}

TEST(TurtleSkipping, KeepsStatementsInTheirGraph) {
  const SkippingResult result = skip_in(":g { :s :p bad .\n:a :p :b . :s :p :o, bad }\n:c :p :d .", "a.trig");
  EXPECT_EQ(result.nquads, "<e:a> <e:p> <e:b> <e:g> .\n<e:c> <e:p> <e:d> .\n");
  EXPECT_THAT(result.lines, ElementsAre(2, 3));
}

TEST(TurtleSkipping, StopsWhereGoingOnCouldMisread) {
  EXPECT_THAT(skip_in("@prefix : <a b> .\n:s :p :o .").nquads,
              HasSubstr("cannot go on: later statements depend"));
  EXPECT_THAT(skip_in(":s :p '''open \\x .\n:s :p :o .").nquads,
              HasSubstr("cannot go on: a long string is never closed"));
  EXPECT_THAT(skip_in("x:g { :a :p :b . :c :p :d }", "a.trig").nquads,
              HasSubstr("cannot go on: it is unclear which graph"));
  EXPECT_THAT(
      skip_in(":s :p " + repeated("'" + std::string(parse::mebibyte, 'x') + "', ", 20) + "bad .").nquads,
      HasSubstr("cannot go on: the statement is too long"));
}

}  // namespace
}  // namespace roost::testing
