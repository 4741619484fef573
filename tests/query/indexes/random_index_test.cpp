#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>

#include "loader/bulk/schema_change.h"
#include "tests/query/asking.h"
#include "tests/query/indexes/faceting.h"
#include "tests/query/indexes/random_star.h"
#include "tests/support/extension.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

class RandomIndexes : public ::testing::TestWithParam<unsigned> {
 protected:
  std::string facts(std::size_t count) { return noted(star_facts(dice_, count, nodes_)); }

  std::string noted(std::string step) {
    history_ += step + '\n';
    return step;
  }

  // Later resources get ids in a chunk of their own, which lacks most features.
  void open_a_chunk() {
    store_.sql(noted("INSERT INTO map SELECT 'urn:gap' || max(id), max(id) + 300000 FROM map"));
    nodes_ += 3;
  }

  void write_by_sql() {
    const Mapping mapping = store_.mapping();
    const MappedProperty& property =
        mapping.properties[*mapping.find_property("http://example.org/" + dice_.pick({"n", "g", "f"}))];
    if (property.storage == Storage::none) return;
    const std::string rows = fmt::format(" WHERE id % 3 = {}", dice_.below(3));
    const std::string home = property.in_row() ? mapping.tables[property.homes.front()].name : "";
    std::string statement = property.in_row()
                                ? fmt::format("UPDATE {} SET {} = NULL{}", home, property.column_name, rows)
                            : dice_.percent(80) ? "DELETE FROM " + property.table_name + rows
                                                : "TRUNCATE " + property.table_name;
    if (dice_.percent(20)) statement = "DELETE FROM overflow WHERE subject % 2 = 0";
    try {
      store_.sql(noted("BEGIN; " + statement));
      const std::string query = "SELECT ?p ?v (COUNT(*) AS ?c) { ?s a :A ; ?p ?v } GROUP BY ?p ?v";
      const auto digest = [&](const sparql::QueryOptions& options) {
        return store_.sql("SELECT string_agg(r::text, '' ORDER BY r::text) FROM (" +
                          sql_of(store_, query, options) + ") r");
      };
      if (!statement.starts_with("TRUNCATE")) {
        EXPECT_EQ(digest({}), digest({.no_index = true}));
      }
      store_.sql(noted("SET CONSTRAINTS ALL IMMEDIATE"));
    } catch (const DatabaseError& error) {
      if (error.sqlstate() != "0A000")
        throw;  // inference reads the values, or a row would have nowhere to go
    }
    store_.sql(noted(dice_.percent(60) ? "COMMIT" : "ROLLBACK"));
  }

  void change() {
    const std::size_t choice = dice_.below(20);
    if (choice < 3) {
      store_.load_text(facts(10));
    } else if (choice < 8) {
      update_store(store_, "INSERT DATA { " + facts(4) + '}');
    } else if (choice < 11) {
      update_store(store_, noted("DELETE DATA { " + star_facts(dice_, 25, nodes_) + '}'));
    } else if (choice < 13) {
      update_store(
          store_,
          noted("DELETE { ?s a :A ; :f :n0 } INSERT { ?s :f :n1 } WHERE { " + star_group(dice_) + '}'),
          dice_.percent(50));
    } else if (choice < 17) {
      if (!inferring_) write_by_sql();
    } else if (choice == 17) {
      store_.infer(inferring_ = !inferring_);
      noted("infer");
    } else if (choice == 18) {
      store_.options.ontology = ontology_of(noted(star_ontology(dice_)));
      store_.change_schema({.ontology = *store_.options.ontology, .apply = true});
    } else {
      update_store(
          store_, noted(dice_.percent(50) ? "CLEAR ALL ; INSERT DATA { " + star_facts(dice_, 60, nodes_) + '}'
                                          : "INSERT DATA { :n1 owl:sameAs :n5 }"));
    }
  }

  void compare_query() {
    const std::string query = star_query(dice_);
    const std::string answer = ask(store_, query);
    EXPECT_EQ(answer, ask(store_, query, {.no_index = true})) << query;
    if (answer.size() > 1 && sql_of(store_, query).find("$bitmaps") != std::string::npos) ++by_bitsets_;
  }

  void compare_facets() {
    const std::string covered =
        dice_.pick({"", "?s :n ?m FILTER(?m > 1) ", "?s :g [ :n ?m ] . ", "[] :f ?s . ", "?s :g :n1 . "});
    const std::string query = "SELECT ?s { " + covered + star_group(dice_) + '}';
    SCOPED_TRACE(query);
    FacetAnswer exact = facets_of(store_, query);
    if (!exact.counts.empty() && exact.notes.find("Facet index") != std::string::npos) ++by_facet_index_;
    const FacetAnswer rough = facets_of(store_, query, {.approximate = true});
    if (!rough.pruned) {
      EXPECT_EQ(rough.text(), exact.text());
    }
    const std::map<std::string, int> suggested(rough.counts.begin(), rough.counts.end());
    for (const auto& [value, count] : exact.counts)
      EXPECT_GE(suggested.contains(value) ? suggested.at(value) : 0, count) << value;
    std::ranges::sort(exact.counts);
    EXPECT_EQ(
        exact.text(),
        ask(store_, "SELECT ?p ?v (COUNT(DISTINCT ?s) AS ?c) { { " + query + " } ?s ?p ?v } GROUP BY ?p ?v",
            {.no_index = true}));
  }

  Dice dice_{GetParam()};
  TestStore store_;
  std::size_t nodes_ = 8;
  bool inferring_ = GetParam() % 2 == 0;
  std::string history_;
  int by_bitsets_ = 0;
  int by_facet_index_ = 0;
};

TEST_P(RandomIndexes, NeverChangeAnAnswer) {
  SKIP_WITHOUT_EXTENSION();
  use_extension(store_);
  store_.options.ontology = ontology_of(noted(star_ontology(dice_)));
  store_.options.multi = dice_.percent(50) ? MultiMode::array : MultiMode::table;
  store_.load_text(facts(70));
  store_.infer(inferring_);
  const std::int64_t min_count = GetParam() % 3 == 0 ? 3 : 1;
  make_bitsets(store_, "A",
               GetParam() % 4 < 2 ? std::vector<std::string>{"f", "has", "in"} : std::vector<std::string>{},
               min_count);
  make_facet_index(store_, "concept", noted(star_concept(dice_)));
  // With some seeds, few queries that have answers fit the facet index.
  for (int step = 0; step < (by_facet_index_ > 0 ? 12 : 60) && !HasFailure(); ++step) {
    if (step == 2) open_a_chunk();
    change();
    SCOPED_TRACE(history_);
    ASSERT_EQ(problems_of(store_), "");
    for (int query = 0; query < 10; ++query) compare_query();
    for (int query = 0; query < 2; ++query) compare_facets();
  }
  EXPECT_GT(by_bitsets_, 10);
  EXPECT_GT(by_facet_index_, 0);
}

INSTANTIATE_TEST_SUITE_P(, RandomIndexes, ::testing::ValuesIn(test_seeds(4)),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing
