#include <fmt/core.h>

#include <sstream>

#include "core/rdf/writer.h"
#include "loader/check/status.h"
#include "loader/edit/store_editor.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/sorted_list.h"
#include "query/exec/match.h"
#include "store/read/passes.h"
#include "tests/loader/random_world.h"
#include "tests/loader/store_expectations.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

class RandomStore : public ::testing::TestWithParam<unsigned> {
 protected:
  void load_some_files() {
    const std::vector<Quad> quads = world_.graph(1 + world_.below(90));
    std::ostringstream text;
    StatementWriter writer(text, RdfFormat::nquads);
    for (const Quad& quad : quads) writer.write(quad);
    writer.finish();
    last_file_ = store_.folder().write(fmt::format("{}.nq", ++files_), text.str());

    store_.options.budget = {.memory = std::size_t{2048} << world_.below(5),
                             .cache = std::size_t{256} << world_.below(7),
                             .flush_percent = 20 + world_.below(81),
                             .jobs = 1 + world_.below(3)};
    store_.atomic = world_.below(4) == 0;
    const LoadSummary summary = store_.load_files({last_file_});
    const std::size_t before = expected_.size();
    insert_all(expected_, quads);
    EXPECT_EQ(summary.read.statements, quads.size());
    EXPECT_EQ(summary.added, expected_.size() - before);
  }

  void expect_sound() {
    expect_holds(store_, expected_);
    EXPECT_EQ(store_.sql("SELECT count(*) FROM triples"), std::to_string(expected_.size()));
    EXPECT_EQ(read_status(store_.connection(), store_.address().schema).statements, expected_.size());
    if (!ontology_) return;
    const Mapping mapping = store_.mapping();
    for (const auto& [iri, members] : ontology_->members(expected_)) {
      const std::string& table = mapping.classes[mapping.find_class(iri).value()].name;
      EXPECT_EQ(store_.sql("SELECT count(*), count(DISTINCT id) FROM " + table),
                fmt::format("{0}|{0}", members.size()))
          << table;
    }
  }

  void expect_match_is_a_filter() {
    const std::vector<Quad> stored = store_.dump();
    const Snapshot snapshot(store_.connection(), store_.address().schema);
    for (unsigned round = 0; round < 16; ++round) {
      const Quad& model = stored[world_.below(stored.size())];
      const Quad& other = world_.below(5) == 0 ? stored[world_.below(stored.size())] : model;
      const auto bound = [&](unsigned bit, const Term& term) {
        return (round & bit) != 0 ? std::optional(term) : std::nullopt;
      };
      const TripleFilter filter{bound(1, model.subject), bound(2, model.predicate), bound(4, other.object)};
      std::multiset<std::string> wanted;
      std::multiset<std::string> found;
      const auto line = [](const TermView& s, const TermView& p, const TermView& o) {
        return to_ntriples(s) + to_ntriples(p) + to_ntriples(o);
      };
      for (const Quad& quad : stored) {
        if (!quad.graph && quad.subject == filter.subject.value_or(quad.subject) &&
            quad.predicate == filter.predicate.value_or(quad.predicate) &&
            quad.object == filter.object.value_or(quad.object)) {
          wanted.insert(line(view_of(quad.subject), view_of(quad.predicate), view_of(quad.object)));
        }
      }
      match(store_.connection(), snapshot.mapping(), filter, store::query_pipeline({}), {.asserted = true},
            [&](const TermView& s, const TermView& p, const TermView& o, const std::optional<TermView>&) {
              found.insert(line(s, p, o));
            });
      EXPECT_EQ(found, wanted) << "shape " << round % 8;
    }
  }

  void edit() {
    expected_ = store_.dump();  // with the store's own labels for blank nodes
    sort_unique(expected_);
    std::vector<Quad> unwanted = world_.graph(5);
    for (const Quad& quad : expected_) {
      if (world_.below(2) == 0) unwanted.push_back(quad);
    }
    sort_unique(unwanted);
    const std::vector<Quad> wanted = world_.graph(20);
    TestEditor editor(store_);
    EXPECT_EQ(editor.remove(unwanted),
              std::erase_if(expected_, [&](const Quad& quad) { return has(unwanted, quad); }));
    editor.add(wanted);
    editor.commit();
    insert_all(expected_, wanted);
  }

  RandomWorld world_{GetParam()};
  TestStore store_;
  std::optional<RandomOntology> ontology_;
  std::vector<Quad> expected_;
  std::filesystem::path last_file_;
  int files_ = 0;
};

TEST_P(RandomStore, KeepsEveryStatementThroughLoadsEditsAndANewOntology) {
  store_.options.multi = GetParam() % 2 == 0 ? MultiMode::table : MultiMode::array;
  if (GetParam() % 5 != 0) {
    ontology_ = world_.ontology();
    store_.options.ontology = ontology_of(ontology_->turtle);
    if (world_.below(3) == 0) store_.change_schema({.ontology = *store_.options.ontology});
  }
  for (unsigned loads = 1 + world_.below(3); loads > 0; --loads) load_some_files();
  store_.options.budget = {};
  EXPECT_EQ(store_.load_files({last_file_}).added, 0U);
  expect_sound();
  expect_match_is_a_filter();

  ontology_ = world_.ontology();
  store_.options = {};
  store_.change_schema({.ontology = ontology_of(ontology_->turtle),
                        .multi = world_.below(2) == 0 ? MultiMode::table : MultiMode::array,
                        .apply = true});
  load_some_files();
  edit();
  expect_sound();
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomStore, ::testing::ValuesIn(test_seeds(10)));

}  // namespace
}  // namespace roost::testing
