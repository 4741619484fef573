#include "query/exec/match.h"

#include <gmock/gmock.h>

#include "mapper/catalog/snapshot.h"
#include "tests/query/campus.h"
#include "tests/query/layouts.h"

namespace roost::testing {
namespace {

std::multiset<Quad> matches_of(TestStore& store, const TripleFilter& filter,
                               const sparql::QueryOptions& options = {.asserted = true}) {
  const Snapshot snapshot(store.connection(), store.address().schema);
  std::multiset<Quad> found;
  match(store.connection(), snapshot.mapping(), filter, whole_pipeline(), options,
        [&](const TermView& subject, const TermView& predicate, const TermView& object, const auto&) {
          found.insert({copy_of(subject), copy_of(predicate), copy_of(object)});
        });
  return found;
}

// The bits of `shape` say which parts are given.
TripleFilter filter_from(const Quad& quad, unsigned shape) {
  const auto part = [&](const Term& term, unsigned bit) {
    return (shape & bit) != 0 ? std::optional(term) : std::nullopt;
  };
  return {part(quad.subject, 1), part(quad.predicate, 2), part(quad.object, 4)};
}

class MatchShapes : public ::testing::TestWithParam<MultiMode> {
 protected:
  void SetUp() override {
    store.options.multi = GetParam();
    load_campus(store);
    store.load_text(
        ":di :age 021, 'young' ; a :Unknown ; :advisor [ :name 'Anon' ] . :graph { :di :age 99 }");
    triples = store.dump();
    std::erase_if(triples, [](const Quad& quad) { return quad.graph.has_value(); });
  }

  TestStore store;
  std::vector<Quad> triples;
};

TEST_P(MatchShapes, EqualAFilterOverTheDump) {
  std::set<Quad> tried;
  for (const Quad& sample : triples) {
    for (unsigned shape = 0; shape < 8; ++shape) {
      const TripleFilter filter = filter_from(sample, shape);
      const auto masked = [&](const Quad& quad) {
        const TripleFilter parts = filter_from(quad, shape);
        return Quad{parts.subject.value_or(Term{}), parts.predicate.value_or(Term{}),
                    parts.object.value_or(Term{})};
      };
      if (!tried.insert(masked(sample)).second) continue;
      std::multiset<Quad> expected;
      std::ranges::copy_if(triples, std::inserter(expected, expected.end()),
                           [&](const Quad& quad) { return masked(quad) == masked(sample); });
      EXPECT_EQ(matches_of(store, filter), expected)
          << sample.subject.value << ' ' << sample.predicate.value << ", shape " << shape;
      EXPECT_EQ(matches_of(store, filter, {.asserted = true, .switched_off = {"known constants"}}), expected);
    }
  }
  EXPECT_THAT(matches_of(store, {make_iri("http://example.org/absent")}), ::testing::IsEmpty());
  EXPECT_THAT(matches_of(store, {make_literal("young")}), ::testing::IsEmpty());
  EXPECT_EQ(matches_of(store, {.object = make_iri("http://example.org/Person")}, {}).size(), 5);
}

INSTANTIATE_TEST_SUITE_P(, MatchShapes, ::testing::Values(MultiMode::table, MultiMode::array),
                         [](const auto& info) {
                           return info.param == MultiMode::table ? "SideTables" : "Arrays";
                         });

}  // namespace
}  // namespace roost::testing
