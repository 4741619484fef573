#include <fmt/core.h>
#include <gtest/gtest.h>

#include <set>

#include "tests/query/differential/contenders.h"
#include "tests/query/differential/random_graph.h"
#include "tests/query/differential/random_query.h"
#include "tests/query/naive/evaluator.h"
#include "tests/support/isomorphism.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

constexpr int updates_for_each_seed = 25;

// The templates have no blank nodes and only constant graphs, so each is a CONSTRUCT.
std::vector<Quad> instances_in(const std::vector<sparql::QuadPattern>& patterns, sparql::Query where,
                               const std::set<Quad>& data) {
  std::vector<Quad> quads;
  for (const auto& [triple, graph] : patterns) {
    where.form = sparql::Construct{{triple}};
    for (const Row& row : naive::evaluate(where, {data.begin(), data.end()}).answer.rows) {
      quads.push_back(
          {*row[0], *row[1], *row[2], graph ? std::optional(std::get<Term>(*graph)) : std::nullopt});
    }
  }
  return quads;
}

void apply_naively(const sparql::Update& update, std::set<Quad>& data) {
  for (const sparql::UpdateOperation& operation : update.operations) {
    const auto& modify = std::get<sparql::Modify>(operation);
    const std::vector<Quad> inserted = instances_in(modify.inserted, modify.where, data);
    for (const Quad& quad : instances_in(modify.deleted, modify.where, data)) data.erase(quad);
    data.insert(inserted.begin(), inserted.end());
  }
}

class RandomUpdates : public ::testing::TestWithParam<unsigned> {};

TEST_P(RandomUpdates, LeaveTheSameDataInEveryLayout) {
  Dice dice(GetParam());
  const std::vector<Quad> quads = quads_of(random_graph(dice));
  const std::vector<Contender> contenders = contenders_for(quads, dice);
  std::set<Quad> data(quads.begin(), quads.end());
  int changes = 0;
  for (int i = 0; i < updates_for_each_seed; ++i) {
    const std::string text = random_update(dice);
    const sparql::Update update = sparql::parse_update(text, example_parse_options());
    const std::set<Quad> before = data;
    apply_naively(update, data);
    if (data != before) ++changes;
    for (const Contender& contender : contenders) {
      SCOPED_TRACE(fmt::format("update {} in {}: {}", i, contender.name, text));
      const auto [added, removed] = run_update(*contender.store, update, {.asserted = true});
      ASSERT_EQ(dataset_difference({data.begin(), data.end()}, contender.store->dump()), "");
      ASSERT_EQ(before.size() + added - removed, data.size());
    }
  }
  EXPECT_GT(changes, updates_for_each_seed / 3);
}

INSTANTIATE_TEST_SUITE_P(, RandomUpdates, ::testing::ValuesIn(test_seeds(2)),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing
