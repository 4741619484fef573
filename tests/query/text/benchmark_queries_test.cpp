#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <regex>
#include <sstream>

#include "tests/bench/university/generator.h"
#include "tests/query/answer.h"
#include "tests/query/asking.h"
#include "tests/query/layouts.h"
#include "tests/query/text/naive_search.h"
#include "tests/support/extension.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

struct Collection {
  std::vector<std::string> subjects;
  std::vector<naive::Words> texts;
};

naive::Counter naive_search_for(const std::string& search) {
  const naive::Counter network = naive::word_like("network");
  const naive::Counter engineer = naive::word_like("engineer");
  const std::map<std::string, naive::Counter> special = {
      {"network OR engineer", [=](const auto& words) { return network(words) + engineer(words); }},
      {"network AND engineer", [=](const auto& words) { return network(words) * engineer(words); }},
      {"network AND NOT engineer",
       [=](const auto& words) { return engineer(words) == 0 ? network(words) : 0; }},
      {"\"network engineer\"", naive::two_words("network", "engineer", 0)},
      {"\"network engineer\"~10", naive::two_words("network", "engineer", 10)},
      {"engineer*", naive::word_like("engineer.*")},
      {"engineer?", naive::word_like("engineer.")},
      {"engineer~0.8", naive::word_near("engineer", 1)}};
  return special.contains(search) ? special.at(search) : naive::word_like(search);
}

// The query with VALUES from a scan of all texts in place of each search.
std::string with_naive_hits(std::string query, const std::map<std::string, Collection>& collections) {
  static const std::regex search(
      R"(\(?(\?\w+)( \?score)?( \?snippet)?\)? text:query \(?(?::(\w+) )?(["'])(.*?)\5( 10)?.* \.)");
  for (std::smatch found; std::regex_search(query, found, search);) {
    std::vector<std::pair<double, std::string>> hits;
    for (const auto& [property, collection] : collections) {
      if (found[4].matched && found[4] != property) continue;
      const std::vector<double> shares =
          naive::score_term(collection.texts, naive_search_for(found[6])).shares;
      for (std::size_t at = 0; at < shares.size(); ++at) {
        if (shares[at] > 0) hits.emplace_back(shares[at], collection.subjects[at]);
      }
    }
    std::ranges::sort(hits, std::greater<>());
    if (found[7].matched) hits.resize(10);
    std::string values = fmt::format("VALUES ({}{}) {{", found[1].str(), found[2].str());
    for (const auto& [score, subject] : hits)
      values += fmt::format("(<{}> {})", subject, found[2].matched ? fmt::format("{:.12e}", score) : "");
    query.replace(found.position(), found.length(), values + '}');
  }
  return query;
}

// Rounds scores, and checks and drops snippets.
std::vector<std::string> comparable_rows(TestStore& store, const std::string& query) {
  AnswerCollector collector;
  run_query(store, query_of(query), {}, collector);
  std::vector<std::string> rows;
  for (Row row : collector.answer().rows) {
    const std::string& last = collector.answer().variables.back();
    if (last == "score") row.back() = make_literal(fmt::format("{:.6f}", std::stod(row.back()->value)));
    if (last == "snippet" && row.back()) {
      EXPECT_THAT(row.back()->value, ::testing::AllOf(::testing::HasSubstr("↦engineer↤"),
                                                      ::testing::SizeIs(::testing::Lt(450))));
    }
    if (last == "snippet") row.pop_back();
    rows.push_back(to_string(row));
  }
  std::ranges::sort(rows);
  return rows;
}

TEST(TextBenchmark, EachQueryEqualsANaiveScan) {
  SKIP_WITHOUT_EXTENSION();
  std::ostringstream data;
  generate_universities({.departments = 2, .seed = 0, .texts = true}, data);
  // Two departments seldom have an answer to queries 9 and 11.
  data << R"(@prefix c: <http://example.org/campus#> . :smith a c:FullProfessor ; c:fullname "Ann Smith" .
    :one c:publicationAuthor :smith ; c:publicationText "An engineer." .
    :two c:publicationAuthor :smith ; c:publicationText "A network." .)";
  TestStore store;
  use_extension(store);
  store.options.ontology = ontology_of(read_file(source_path(university_ontology)) +
                                       read_file(source_path(university_text_ontology)));
  store.load_text(data.str());
  make_text_index(store);
  std::map<std::string, Collection> collections;
  for (const Quad& quad : quads_of(data.str())) {
    if (quad.object.kind != TermKind::literal) continue;
    Collection& collection =
        collections[quad.predicate.value.substr(std::string_view(university_namespace).size())];
    collection.subjects.push_back(quad.subject.value);
    collection.texts.push_back(naive::words_of(quad.object.value));
  }
  int files = 0;
  for (const auto& file : std::filesystem::directory_iterator(source_path("examples/text-search"))) {
    SCOPED_TRACE(file.path().filename().string());
    const std::string query = read_file(file);
    const std::vector<std::string> expected = comparable_rows(store, with_naive_hits(query, collections));
    EXPECT_FALSE(expected.empty());
    EXPECT_EQ(comparable_rows(store, query), expected);
    ++files;
  }
  EXPECT_EQ(files, 24);
  EXPECT_EQ(problems_of(store), "");
}

}  // namespace
}  // namespace roost::testing
