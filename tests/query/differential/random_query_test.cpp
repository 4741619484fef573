#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <deque>
#include <set>

#include "core/rdf/writer.h"
#include "linked/sources/gathering.h"
#include "query/exec/session.h"
#include "query/syntax/self_contained.h"
#include "store/read/passes.h"
#include "tests/query/asking.h"
#include "tests/query/differential/contenders.h"
#include "tests/query/differential/random_graph.h"
#include "tests/query/differential/random_query.h"
#include "tests/query/indexes/random_star.h"
#include "tests/query/naive/evaluator.h"
#include "tests/query/naive/functions.h"
#include "tests/support/extension.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

constexpr int queries_for_each_seed = 150;

// Looks at the keys that the result shows.
std::string misordering(const sparql::Query& query, const Answer& answer) {
  const sparql::OrderBy* order = order_of(query);
  for (std::size_t later = 1; order != nullptr && later < answer.rows.size(); ++later) {
    for (const auto& [key, descending] : order->conditions) {
      const auto* variable = std::get_if<sparql::Variable>(&key.node);
      const auto column =
          variable == nullptr ? answer.variables.end() : std::ranges::find(answer.variables, variable->name);
      if (column == answer.variables.end()) break;
      const auto index = static_cast<std::size_t>(column - answer.variables.begin());
      const std::partial_ordering step =
          naive::sort_order(answer.rows[later - 1][index], answer.rows[later][index]);
      if (descending ? std::is_lt(step) : std::is_gt(step)) {
        return fmt::format("{} comes before {}\n", to_string(answer.rows[later - 1]),
                           to_string(answer.rows[later]));
      }
      if (!std::is_eq(step)) break;
    }
  }
  return "";
}

std::string fault_of(TestStore& store, const sparql::Query& query, const sparql::QueryOptions& options,
                     const naive::Evaluation& expected, const sparql::Pipeline& pipeline = whole_pipeline()) {
  AnswerCollector actual;
  try {
    run_query(store, query, options, actual, pipeline);
  } catch (const std::exception& error) {
    return std::string(error.what()) + '\n';
  }
  const std::string difference =
      expected.ambiguous ? ""
                         : answer_difference(expected.answer, actual.answer(), computed_variables(query));
  return difference + misordering(query, actual.answer());
}

struct RandomCase {
  std::string text;
  sparql::Query query;
  naive::Evaluation asserted;
  naive::Evaluation with_hierarchy;
};

// Most random queries have an empty answer, which tells little, so few of those are kept.
RandomCase random_case(Dice& dice, const std::vector<Quad>& quads,
                       std::string (*write)(Dice&) = random_query) {
  while (true) {
    try {
      RandomCase result{write(dice)};
      result.query = sparql::parse_query(result.text, example_parse_options());
      result.asserted = naive::evaluate(result.query, quads);
      if (result.asserted.answer.rows.empty() && dice.percent(85)) continue;
      result.with_hierarchy = naive::evaluate(result.query, with_superclasses(quads));
      return result;
    } catch (const sparql::SyntaxError& error) {
      const std::string_view cause = error.what();
      if (cause.find("already in use") == std::string_view::npos) throw;
    } catch (const naive::Uncovered&) {
      // Too many solutions.
    }
  }
}

class RandomQueries : public ::testing::TestWithParam<unsigned> {};

TEST_P(RandomQueries, GiveTheNaiveEvaluatorsAnswerInEveryLayout) {
  Dice dice(GetParam());
  const std::vector<Quad> quads = quads_of(random_graph(dice));
  const std::vector<Contender> contenders = contenders_for(quads, dice);
  for (int i = 0; i < queries_for_each_seed; ++i) {
    const RandomCase next = random_case(dice, quads);
    std::string first_fault;
    std::string layouts;
    for (const Contender& contender : contenders) {
      const std::string fault =
          fault_of(*contender.store, next.query, {.asserted = !contender.sees_hierarchy},
                   contender.sees_hierarchy ? next.with_hierarchy : next.asserted);
      if (!fault.empty()) layouts += ' ' + contender.name;
      if (first_fault.empty()) first_fault = fault;
    }
    if (!layouts.empty())
      ADD_FAILURE() << fmt::format("seed {}, in{}: {}\n{}", GetParam(), layouts, next.text, first_fault);
  }
}

TEST_P(RandomQueries, GiveTheSameAnswerFromAKeptPlan) {
  Dice dice(GetParam());
  const std::vector<Quad> quads = quads_of(random_graph(dice));
  const std::vector<Contender> contenders = contenders_for(quads, dice);
  std::deque<sparql::Session> sessions;
  for (const Contender& contender : contenders)
    sessions.emplace_back(contender.store->address(), whole_pipeline());
  for (int i = 0; i < queries_for_each_seed; ++i) {
    const RandomCase next = random_case(dice, quads);
    const std::size_t chosen = dice.below(contenders.size());
    const naive::Evaluation& expected =
        contenders[chosen].sees_hierarchy ? next.with_hierarchy : next.asserted;
    AnswerCollector actual;
    const sparql::Question question{.text = sparql::self_contained(next.text, example_parse_options()),
                                    .asserted = !contenders[chosen].sees_hierarchy};
    sessions[chosen].answer(question,
                            [&](const sparql::Query& /*query*/) -> sparql::ResultSink& { return actual; });
    if (expected.ambiguous) continue;
    EXPECT_EQ(answer_difference(expected.answer, actual.answer(), computed_variables(next.query)), "")
        << contenders[chosen].name << ": " << next.text;
  }
}

std::vector<std::string> optional_passes() {
  std::vector<std::string> names;
  for (const sparql::Pass& pass : whole_pipeline().passes()) {
    if (pass.kind == sparql::Pass::Kind::optional) names.push_back(pass.name);
  }
  return names;
}

TEST_P(RandomQueries, GiveTheSameAnswerWithAndWithoutBitsetsAndKnownConstants) {
  SKIP_WITHOUT_EXTENSION();
  Dice dice(GetParam());
  const std::vector<Quad> quads = quads_of(random_graph(dice));
  TestStore store;
  use_extension(store);
  store.options.ontology = ontology_of(random_hierarchy(dice));
  load_quads(store, quads);
  make_bitsets(store, "A");
  for (int i = 0; i < queries_for_each_seed / 2; ++i) {
    const RandomCase next = random_case(dice, quads);
    EXPECT_EQ(fault_of(store, next.query, {}, next.with_hierarchy), "") << next.text;
    for (const char* pass : {"bitsets", "known constants"})
      EXPECT_EQ(fault_of(store, next.query, {.switched_off = {pass}}, next.with_hierarchy), "")
          << "without " << pass << ": " << next.text;
  }
}

// Each pass must change the SQL of some query, or this would show nothing.
TEST_P(RandomQueries, OnAWideSchemaGiveTheSameAnswerWithEachOptionalPassSwitchedOff) {
  Dice dice(GetParam());
  const std::vector<Quad> quads = quads_of(random_graph(dice));
  const std::unique_ptr<TestStore> store = store_in_layout(Layout::packed, quads);
  const Mapping mapping = store->mapping();
  std::set<std::string> idle = {"packed copy", "store functions", "known constants"};
  for (int i = 0; i < queries_for_each_seed / 2; ++i) {
    const RandomCase next = random_case(dice, quads);
    const auto sql_with = [&](const sparql::QueryOptions& options) {
      return sparql::compile(next.query, {whole_pipeline(), mapping, options, &store->connection()}).sql;
    };
    const Sql usual = sql_with({.asserted = true});
    for (const std::string& pass : optional_passes()) {
      const sparql::QueryOptions options{.asserted = true, .switched_off = {pass}};
      if (sql_with(options) == usual) continue;
      idle.erase(pass);
      EXPECT_EQ(fault_of(*store, next.query, options, next.asserted), "")
          << "without " << pass << ": " << next.text;
    }
  }
  EXPECT_EQ(idle, std::set<std::string>());
}

// In one layout, each pass must change the SQL of some query, and the answer is the same without it.
TEST_P(RandomQueries, ThatAnalyseGiveTheNaiveEvaluatorsAnswer) {
  Dice dice(GetParam());
  const std::vector<Quad> quads = quads_of(random_tidy_graph(dice));
  const std::vector<Contender> contenders = contenders_for(quads, dice);
  TestStore& first = *contenders.front().store;
  std::set<std::string> idle = {"early aggregation", "kept counts", "pushed filters", "late terms"};
  if (extension_is_built()) {
    use_extension(first);
    idle.insert("extension functions");
  }
  const Mapping mapping = first.mapping();
  for (int i = 0; i < queries_for_each_seed; ++i) {
    const RandomCase next = random_case(dice, quads, random_analysis);
    const Contender& other = contenders[1 + dice.below(contenders.size() - 1)];
    EXPECT_EQ(fault_of(*other.store, next.query, {.asserted = !other.sees_hierarchy},
                       other.sees_hierarchy ? next.with_hierarchy : next.asserted),
              "")
        << other.name << ": " << next.text;
    EXPECT_EQ(fault_of(first, next.query, {.asserted = true}, next.asserted), "") << next.text;
    const auto sql_with = [&](const sparql::QueryOptions& options) {
      return sparql::compile(next.query, {whole_pipeline(), mapping, options, &first.connection()}).sql;
    };
    const Sql usual = sql_with({.asserted = true});
    for (const char* pass : {"early aggregation", "kept counts", "pushed filters", "late terms", "plain SQL",
                             "extension functions"}) {
      const sparql::QueryOptions options{.asserted = true, .switched_off = {pass}};
      if (sql_with(options) == usual) continue;
      idle.erase(pass);
      EXPECT_EQ(fault_of(first, next.query, options, next.asserted), "")
          << "without " << pass << ": " << next.text;
    }
  }
  EXPECT_EQ(idle, std::set<std::string>());
}

// Few of the queries above suit an index. The pass must change the SQL of some of these.
TEST_P(RandomQueries, AboutStarsGiveTheSameAnswerWithoutBitsets) {
  SKIP_WITHOUT_EXTENSION();
  Dice dice(GetParam());
  TestStore store;
  use_extension(store);
  store.options.ontology = ontology_of(star_ontology(dice));
  store.load_text(star_facts(dice, 70, 8));
  make_bitsets(store, "A");
  int changed = 0;
  for (int i = 0; i < queries_for_each_seed / 5; ++i) {
    const std::string query = star_query(dice);
    EXPECT_EQ(ask(store, query), ask(store, query, {.switched_off = {"bitsets"}})) << query;
    if (sql_of(store, query) != sql_of(store, query, {.switched_off = {"bitsets"}})) ++changed;
  }
  EXPECT_GT(changed, 0);
}

// A triple with a blank node stays in the store. Any other is in a document, and may be in more places.
std::vector<Quad> scatter(const std::vector<Quad>& quads, std::vector<std::string>& documents, Dice& dice) {
  std::vector<Quad> local;
  for (const Quad& quad : quads) {
    const bool stays = quad.graph || quad.subject.kind == TermKind::blank ||
                       quad.object.kind == TermKind::blank || dice.percent(15);
    if (stays || dice.percent(10)) local.push_back(quad);
    for (bool again = !stays; again; again = dice.percent(10)) {
      documents[dice.below(documents.size())] +=
          fmt::format("{} {} {} .\n", to_ntriples(view_of(quad.subject)),
                      to_ntriples(view_of(quad.predicate)), to_ntriples(view_of(quad.object)));
    }
  }
  return local;
}

TEST_P(RandomQueries, GiveTheSameAnswerFromLinkedSources) {
  Dice dice(GetParam());
  const std::vector<Quad> quads = quads_of(random_graph(dice));
  std::vector<std::string> documents(12);
  const std::unique_ptr<TestStore> owner = store_in_layout(Layout::tables, scatter(quads, documents, dice));
  TestStore& store = *owner;
  const TempFolder folder;
  for (std::size_t at = 0; at < documents.size(); ++at) folder.write(fmt::format("{}.nt", at), documents[at]);
  ASSERT_EQ(store.store().add_sources({folder.path()}).read, documents.size());
  const sparql::Pipeline pipeline =
      store::query_pipeline({}, linked::sources_pass({}, [](const linked::Gathered& /*gathered*/) {}));
  for (int i = 0; i < queries_for_each_seed / 2; ++i) {
    const RandomCase next = random_case(dice, quads);
    EXPECT_EQ(fault_of(store, next.query, {.asserted = true}, next.asserted, pipeline), "") << next.text;
  }
}

INSTANTIATE_TEST_SUITE_P(, RandomQueries, ::testing::ValuesIn(test_seeds(4)),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing
