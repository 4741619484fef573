#include "core/rdf/writer.h"
#include "core/io/byte_source.h"

#include <gmock/gmock.h>

#include <random>
#include <sstream>

#include "core/error.h"
#include "core/parse/reader.h"
#include "core/rdf/vocabulary.h"

namespace roost::testing {
namespace {

std::string written_as(RdfFormat format, const std::vector<Quad>& quads, const Prefixes& prefixes) {
  std::ostringstream out;
  StatementWriter writer(out, format, prefixes);
  for (const Quad& quad : quads) writer.write(quad);
  writer.finish();
  return out.str();
}

TEST(Writer, EscapesCanonically) {
  EXPECT_EQ(to_ntriples(view_of(make_literal(std::string("\0\b\t\n\v\f\r\"'\\\x7Fé", 13)))),
            R"("\u0000\b\t\n\u000B\f\r\"'\\\u007Fé")");
  EXPECT_EQ(to_ntriples(view_of(make_iri("e:a> <b"))), R"(<e:a\u003E\u0020\u003Cb>)");
}

TEST(Writer, GroupsTriG) {
  const std::string trig = R"(@prefix e: <http://e/> .

e:s a e:C ;
    e:p 01, "x"@en, "1"^^e:d, <http://e/a/b> .

e:g {
  e:s e:p true .

  _:b e:p e: .
}

e:s e:p e:o .
)";
  const RdfDocument document = read_document(*open_text(trig), {});
  EXPECT_EQ(written_as(RdfFormat::trig, document.quads, document.prefixes), trig);
}

TEST(Writer, LosesNothingSilently) {
  const Quad quad{make_iri("e:s"), make_iri("e:p"), make_iri("e:o"), make_iri("e:g")};
  EXPECT_THROW(written_as(RdfFormat::ntriples, {quad}, {}), Error);
  EXPECT_THROW(written_as(RdfFormat::turtle, {quad}, {}), Error);
  std::ostream broken(nullptr);
  StatementWriter writer(broken, RdfFormat::nquads);
  writer.write(quad);
  EXPECT_THROW(writer.finish(), Error);
}

TEST(Writer, RandomStatementsReadBackUnchanged) {
  std::mt19937 random(1);
  const auto pick = [&](const std::vector<std::string>& choices) {
    return choices[random() % choices.size()];
  };
  const auto text = [&](const std::vector<std::string>& pieces) {
    std::string joined;
    for (auto count = random() % 4; count > 0; --count) joined += pick(pieces);
    return joined;
  };
  const auto iri = [&] {
    return make_iri("http://e/" + text({"a", ".", "-", "1", "%", ":", "é", "×", "/", "#"}));
  };
  const auto literal = [&] {
    return make_literal(text({"1", "0", ".", "e1", "-", "true", " ", "\"", "\\", "\r", std::string(1, '\0')}),
                        std::string(xsd::ns) + pick({"integer", "decimal", "double", "boolean", "string"}));
  };
  std::vector<Quad> quads;
  for (int i = 0; i < 5000; ++i) {
    Quad quad = quads.empty() || random() % 3 == 0 ? Quad{iri(), iri()} : quads.back();
    if (random() % 3 == 0) quad.predicate = iri();
    if (random() % 9 == 0) quad.graph = random() % 2 == 0 ? iri() : make_blank("g");
    quad.object = random() % 3 == 0 ? iri() : literal();
    quads.push_back(quad);
  }
  const Prefixes prefixes = {
      {"", "http://e/"}, {"a", "http://e/a"}, {"_bad", "http://e/1"}, {"xsd", std::string(xsd::ns)}};
  for (const RdfFormat format : {RdfFormat::nquads, RdfFormat::trig}) {
    EXPECT_TRUE(read_document(*open_text(written_as(format, quads, prefixes)), {.format = format}).quads ==
                quads);
  }
}

}  // namespace
}  // namespace roost::testing
