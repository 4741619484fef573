#include "tests/support/isomorphism.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <random>

#include "core/parse/reader.h"
#include "tests/core/rdf/reading.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

std::vector<Quad> trig_quads(const std::string& trig) {
  return read_document(*open_text("PREFIX : <e:> " + trig), {}).quads;
}

std::vector<Quad> relabelled_and_shuffled(std::vector<Quad> quads) {
  for (Quad& quad : quads) {
    for (Term* term : {&quad.subject, &quad.object}) {
      if (term->kind == TermKind::blank) term->value += "x";
    }
  }
  std::shuffle(quads.begin(), quads.end(), std::mt19937(1));
  return quads;
}

TEST(Isomorphism, IgnoresLabelsOrderAndDuplicatesOnly) {
  EXPECT_TRUE(isomorphic(trig_quads("_:g { _:a :p _:g, 1, 1 }"), trig_quads("_:a { _:b :p 1, _:a }")));
  EXPECT_FALSE(isomorphic(trig_quads(":s :p 1 ."), trig_quads(":g { :s :p 1 }")));
  EXPECT_FALSE(isomorphic(trig_quads("_:a :p _:a ."), trig_quads("_:a :p _:b .")));
  EXPECT_FALSE(isomorphic(trig_quads(":s :p [] ."), trig_quads(":s :p [], [] .")));
  EXPECT_EQ(dataset_difference(trig_quads("[] :p 'a' ."), trig_quads("[] :p 'b' .")),
            "1 missing:\n  [] <e:p> \"a\"\n1 unexpected:\n  [] <e:p> \"b\"\n");
}

TEST(Isomorphism, SeparatesGraphsWhoseNodesAllLookAlike) {
  const std::string hub =
      "_:h :q _:a, _:b, _:c, _:d, _:e, _:f . _:a :p _:b . _:b :p _:c . _:d :p _:e . _:e :p _:f . ";
  const std::vector<Quad> hexagon = trig_quads(hub + "_:c :p _:d . _:f :p _:a .");
  const std::vector<Quad> triangles = trig_quads(hub + "_:c :p _:a . _:f :p _:d .");
  EXPECT_FALSE(isomorphic(hexagon, triangles));
  EXPECT_TRUE(isomorphic(hexagon, relabelled_and_shuffled(hexagon)));
  EXPECT_TRUE(isomorphic(triangles, relabelled_and_shuffled(triangles)));
}

TEST(Isomorphism, CopesWithManyIdenticalNodes) {
  const std::vector<Quad> quads = trig_quads(repeated(":s :p [ :q ( 1 1 ), [], [] ] .", 12'500));
  ASSERT_EQ(quads.size(), 100'000);
  EXPECT_TRUE(isomorphic(quads, relabelled_and_shuffled(quads)));
}

TEST(Isomorphism, CopesWithTheWineOntology) {
  SKIP_WITHOUT_SHARED_DATA("ontologies/wine.rdf");
  const std::vector<Quad> quads = read_document(shared_data("ontologies/wine.rdf")).quads;
  EXPECT_TRUE(isomorphic(quads, relabelled_and_shuffled(quads)));
}

}  // namespace
}  // namespace roost::testing
