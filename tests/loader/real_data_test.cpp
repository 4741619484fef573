#include <fmt/core.h>

#include <random>
#include <sstream>

#include "core/parse/input_files.h"
#include "core/rdf/writer.h"
#include "tests/loader/store_expectations.h"
#include "tests/support/process.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

class Lubm : public ::testing::TestWithParam<MultiMode> {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_SHARED_DATA("lubm");
    store_.options = {.ontology = read_ontology({shared_data("lubm/univ-bench.owl")}), .multi = GetParam()};
  }

  static const std::vector<Quad>& triples() {
    static const std::vector<Quad> quads = read_document(shared_data("lubm/lubm1.nt.gz")).quads;
    return quads;
  }

  // As sorted text: the general comparison is slow on this many.
  static std::vector<std::string> lines_of(const std::vector<Quad>& quads) {
    std::vector<std::string> lines;
    lines.reserve(quads.size());
    for (const Quad& quad : quads) {
      lines.push_back(to_ntriples(view_of(quad.subject)) + to_ntriples(view_of(quad.predicate)) +
                      to_ntriples(view_of(quad.object)) + ".\n");
    }
    std::sort(lines.begin(), lines.end());
    return lines;
  }

  static const std::vector<std::string>& distinct_lines() {
    static const std::vector<std::string> distinct = [] {
      std::vector<std::string> lines = lines_of(triples());
      lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
      return lines;
    }();
    return distinct;
  }

  std::filesystem::path shuffled_file() {
    std::vector<std::string> lines = distinct_lines();
    std::shuffle(lines.begin(), lines.end(), std::mt19937(1));
    std::string text;
    for (const std::string& line : lines) text += line;
    return store_.folder().write("shuffled.nt", text);
  }

  void expect_lubm1() {
    EXPECT_EQ(
        store_.sql(
            "SELECT (SELECT count(*) FROM triples), (SELECT count(email_address) FROM graduate_student), "
            "(SELECT count(name) FROM teaching_assistant), (SELECT count(*) FROM person), "
            "(SELECT count(*) FROM overflow_triples WHERE predicate LIKE '%univ-bench%')"),
        "100573|1874|407|8330|0");
    for (const auto& [query, rows] : {std::pair("01", 4), {"02", 0}, {"03", 6}, {"14", 5916}}) {
      const ProcessResult result = run_roost(store_.command(
          {"query", "--format", "csv", "-f", shared_data(fmt::format("lubm/queries/q{}.rq", query))}));
      EXPECT_EQ(std::ranges::count(result.out, '\n'), rows + 1) << query << result.err;
    }
  }

  TestStore store_;
};

TEST_P(Lubm, FromNTriples) {
  EXPECT_EQ(store_.load_files({shared_data("lubm/lubm1.nt.gz")}).duplicates(), 103104U - 100573U);
  expect_lubm1();
  EXPECT_TRUE(lines_of(store_.dump()) == distinct_lines());
}

TEST_P(Lubm, FromAFolderOfRdfXml) {
  store_.load_files(expand_inputs({shared_data("lubm/lubm1")}));
  expect_lubm1();
}

TEST_P(Lubm, ShuffledThroughTinyBudgets) {
  store_.options.budget = {.memory = 256 << 10, .cache = 32 << 10};
  const LoadSummary summary = store_.load_files({shuffled_file()});
  EXPECT_GT(summary.rebuilt_holders, 50000U);
  EXPECT_GT(summary.disk_cache_reads, 20000U);
  expect_lubm1();
  EXPECT_TRUE(lines_of(store_.dump()) == distinct_lines());
}

TEST_P(Lubm, ShuffledIntoAStoreThatHasData) {
  std::string department;
  for (const std::string& line : distinct_lines()) {
    if (line.starts_with("<http://www.Department0.")) department += line;
  }
  store_.load_files({store_.folder().write("department.nt", department)});
  store_.options.budget = {.memory = 4 << 20, .cache = 32 << 10, .flush_percent = 50};
  EXPECT_GT(store_.load_files({shuffled_file()}).rebuilt_holders, 10000U);
  expect_lubm1();
  EXPECT_TRUE(lines_of(store_.dump()) == distinct_lines());
}

INSTANTIATE_TEST_SUITE_P(Modes, Lubm, ::testing::Values(MultiMode::table, MultiMode::array));

TEST(Awkward, Shop) {
  SKIP_WITHOUT_SHARED_DATA("awkward");
  for (const MultiMode multi : {MultiMode::table, MultiMode::array}) {
    TestStore store;
    store.options = {.ontology = read_ontology({shared_data("awkward/shop.ttl")}), .multi = multi};
    store.load_files({shared_data("awkward/shop-data.nt")});
    expect_holds(store, read_document(shared_data("awkward/shop-data.nt")).quads);
    EXPECT_EQ(store.sql("SELECT count(*) FROM product"), "8");
    EXPECT_EQ(store.sql("SELECT price + 0 FROM product WHERE uri ~ '/b[123]$' ORDER BY uri"),
              "12.50\n0.5\n9999999999999999999.000000000000000000001");
  }
}

TEST(Awkward, BadLinesAndSplitArchives) {
  SKIP_WITHOUT_SHARED_DATA("awkward");
  TestStore store;
  EXPECT_THAT([&] { store.load_files({shared_data("awkward/bad-lines.nt")}); },
              fails_with("bad-lines.nt:2:"));
  std::vector<std::uint64_t> rejected;
  store.options.input.on_reject = [&](const std::filesystem::path&, const RejectedStatement& statement) {
    rejected.push_back(statement.line);
  };
  store.load_files({shared_data("awkward/bad-lines.nt")});
  EXPECT_THAT(rejected, ::testing::ElementsAre(2, 4, 6, 8));
  EXPECT_EQ(store.sql("SELECT title FROM thing ORDER BY 1"), "line 1\nline 3\nline 5\nline 7");
  for (const char* name : {"awkward/two-streams.nt.bz2", "awkward/two-members.nt.gz"}) {
    EXPECT_EQ(store.load_files({shared_data(name)}).read.statements, 2U) << name;
  }
}

TEST(Ontologies, LoadAsTheirOwnData) {
  SKIP_WITHOUT_SHARED_DATA("ontologies");
  for (const char* name : {"ontologies/schemaorg-30.0.ttl", "ontologies/wine.rdf"}) {
    TestStore store;
    store.options.ontology = read_ontology({shared_data(name)});
    EXPECT_THAT(store.load_files({shared_data(name)}).warnings, ::testing::IsEmpty()) << name;
    expect_holds(store, read_document(shared_data(name)).quads);
  }
}

}  // namespace
}  // namespace roost::testing
