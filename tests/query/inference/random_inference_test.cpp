#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/rdf/vocabulary.h"
#include "core/rdf/writer.h"
#include "loader/edit/store_editor.h"
#include "mapper/catalog/snapshot.h"
#include "tests/loader/store_expectations.h"
#include "tests/query/asking.h"
#include "tests/query/inference/naive_fixpoint.h"
#include "tests/query/layouts.h"
#include "tests/query/naive/evaluator.h"
#include "tests/query/naive/functions.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

constexpr int changes_for_each_seed = 10;

std::string statement_lines(const std::set<Quad>& quads) {
  std::string text;
  for (const Quad& quad : quads) {
    text += fmt::format("{} {} {} .\n", to_ntriples(view_of(quad.subject)),
                        to_ntriples(view_of(quad.predicate)), to_ntriples(view_of(quad.object)));
  }
  return text;
}

std::string random_pattern(Dice& dice) {
  const auto named = [&](const char* stem, std::size_t count) {
    return fmt::format(":{}{}", stem, dice.below(count));
  };
  const auto predicate = [&] {
    return dice.percent(70) ? named("p", 5)
                            : dice.pick({":d0", ":d1", ":d2", "owl:sameAs", ":unknown", "?p", "a"});
  };
  const auto node = [&](const char* variable) { return dice.percent(20) ? named("i", 12) : variable; };
  std::vector<std::string> patterns = {fmt::format("?x {} {} .", predicate(), node("?y"))};
  if (dice.percent(60))
    patterns.push_back(fmt::format("{} a {} .", dice.pick({"?x", "?x", "?y"}), named("C", 7)));
  if (dice.percent(50))
    patterns.push_back(fmt::format("{} {} {} .", node("?z"), predicate(), dice.pick({"?x", "?y", "1"})));
  if (dice.percent(30)) patterns.push_back(fmt::format("OPTIONAL {{ ?x {} ?w }}", predicate()));
  if (dice.percent(25)) {
    patterns.push_back(fmt::format("?x {}{}{} ?v", dice.pick({"", "^"}), named("p", 5),
                                   dice.pick({"+", "+", "*", "/!:p0"})));
  }
  return fmt::format("SELECT {} {{ {} }}", dice.pick({"*", "*", "?x", "(COUNT(*) AS ?n)"}),
                     fmt::join(patterns, " "));
}

class RandomInference : public ::testing::TestWithParam<unsigned> {
 protected:
  std::set<Quad> some_facts(std::size_t count) {
    std::set<Quad> facts;
    while (facts.size() < count) facts.insert(random_fact(dice_, with_same_as_));
    return facts;
  }

  void load(std::size_t count) {
    const std::set<Quad> facts = some_facts(count);
    history_ += "load\n" + statement_lines(facts);
    store_.load_text(statement_lines(facts));
    asserted_.insert(facts.begin(), facts.end());
  }

  // Some of what is inserted was inferred so far, and some of what is deleted is only inferred.
  void edit(bool inserts) {
    const std::set<Quad> entailed = naive::fixpoint(ontology_, asserted_);
    std::set<Quad> facts = some_facts(inserts ? dice_.below(4) : 0);
    for (std::size_t count = inserts ? 1 : 1 + dice_.below(6); count > 0 && !asserted_.empty(); --count) {
      const std::set<Quad>& pool = inserts || dice_.percent(15) ? entailed : asserted_;
      facts.insert(*std::next(pool.begin(), static_cast<std::ptrdiff_t>(dice_.below(pool.size()))));
    }
    history_ += (inserts ? "insert\n" : "delete\n") + statement_lines(facts);
    const std::vector<Quad> quads(facts.begin(), facts.end());
    if (GetParam() % 4 < 2) {
      store_.store().update(store::SparqlText{
          fmt::format("{} DATA {{ {} }}", inserts ? "INSERT" : "DELETE", statement_lines(facts))});
    } else {
      TestEditor editor(store_);
      inserts ? editor.add(quads) : editor.remove(quads);
      editor.commit();
    }
    for (const Quad& quad : quads) inserts ? void(asserted_.insert(quad)) : void(asserted_.erase(quad));
  }

  void replace_ontology() {
    ontology_ = random_ontology(dice_);
    history_ += "ontology\n" + ontology_.turtle;
    store_.change_schema({.ontology = ontology_of(ontology_.turtle), .apply = true});
    store_.options.ontology.reset();
  }

  void expect_answer(const std::string& text, const std::set<Quad>& facts, bool asserted = false) {
    const sparql::Query query = query_of(text);
    AnswerCollector found;
    run_query(store_, query, {.asserted = asserted}, found);
    try {
      EXPECT_EQ(
          answer_difference(naive::evaluate(query, {facts.begin(), facts.end()}).answer, found.answer()), "")
          << text;
    } catch (const naive::Uncovered&) {
      ++too_large_;
    }
  }

  void expect_in_sql(const std::set<Quad>& entailed) {
    EXPECT_EQ(store_.sql("SELECT count(*), count(DISTINCT t) FROM entailed_triples t"),
              fmt::format("{0}|{0}", entailed.size()));
    const Mapping mapping = store_.mapping();
    std::vector<std::string> counts = {"0"};
    std::string expected = "0";
    const auto expect_rows = [&](const std::string& table, const auto& matches) {
      counts.push_back(fmt::format("(SELECT count(*) FROM {})", table));
      expected += fmt::format("|{}", std::ranges::count_if(entailed, matches));
    };
    for (const MappedClass& mapped : mapping.classes) {
      if (mapped.iri != owl::thing)
        expect_rows(mapped.name, [&](const Quad& quad) { return quad.object.value == mapped.iri; });
    }
    for (const MappedProperty& property : mapping.properties) {
      if (property.storage == Storage::none || property.type != ValueType::resource) continue;
      expect_rows("entailed_" + property.table_name, [&](const Quad& quad) {
        return quad.predicate.value == property.iri && quad.object.kind != TermKind::literal;
      });
    }
    EXPECT_EQ(store_.sql(fmt::format("SELECT {}", fmt::join(counts, ", "))), expected)
        << fmt::to_string(fmt::join(counts, ", "));
  }

  void expect_fixpoint() {
    SCOPED_TRACE(history_);
    const std::set<Quad> entailed = naive::fixpoint(ontology_, asserted_);
    std::vector<Quad> dumped = store_.dump(DumpScope::entailed);
    ASSERT_EQ(dataset_difference({entailed.begin(), entailed.end()}, dumped), "");
    ASSERT_EQ(dumped.size(), entailed.size());
    expect_answer("SELECT * { ?s ?p ?o }", entailed);
    for (int query = 0; query < 5; ++query) expect_answer(random_pattern(dice_), entailed);
    expect_answer(random_pattern(dice_), asserted_, true);
    expect_in_sql(entailed);
  }

  Dice dice_{GetParam()};
  bool with_same_as_ = GetParam() % 3 == 0;
  RandomOntology ontology_ = random_ontology(dice_);
  std::string history_ = ontology_.turtle;
  std::set<Quad> asserted_;
  TestStore store_;
  int too_large_ = 0;  // queries with more solutions than the naive evaluator takes
};

TEST_P(RandomInference, EqualsANaiveFixpointThroughEveryChange) {
  store_.options.ontology = ontology_of(ontology_.turtle);
  store_.options.multi = GetParam() % 2 == 0 ? MultiMode::array : MultiMode::table;
  if (dice_.percent(30)) {
    store_.change_schema({.ontology = *store_.options.ontology});
    store_.infer();
  }
  load(8 + dice_.below(25));
  store_.infer();
  expect_fixpoint();
  for (int change = 0; change < changes_for_each_seed && !HasFailure(); ++change) {
    const std::size_t choice = dice_.below(20);
    if (choice == 0) replace_ontology();
    if (choice > 0) choice < 4 ? load(1 + dice_.below(12)) : edit(choice < 10);
    expect_fixpoint();
  }
  expect_holds(store_, {asserted_.begin(), asserted_.end()});

  EXPECT_LT(too_large_, 15);

  store_.infer(false);
  TestStore never_inferred;
  never_inferred.options.ontology = ontology_of(ontology_.turtle);
  never_inferred.load_text(statement_lines(asserted_));
  EXPECT_EQ(dataset_difference(never_inferred.dump(DumpScope::entailed), store_.dump(DumpScope::entailed)),
            "");
  expect_holds(store_, {asserted_.begin(), asserted_.end()});
}

INSTANTIATE_TEST_SUITE_P(, RandomInference, ::testing::ValuesIn(test_seeds(8)),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing
