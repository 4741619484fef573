#include <gtest/gtest.h>

#include <set>

#include "core/rdf/iri.h"
#include "tests/support/isomorphism.h"
#include "tests/support/process.h"
#include "tests/support/shared_data.h"
#include "tests/support/test_store.h"
#include "tests/support/w3c_rdf_suites.h"

namespace roost::testing {
namespace {

// Test files that one load takes together, and the dataset that it should give.
class W3cFileGroup {
 public:
  void add(const RdfSyntaxTest& test) {
    // The loader takes a file that it has seen before for a repeated load.
    if (!contents_.insert(read_file(test.input)).second) return;
    files_.push_back(test.input);
    // A load has one --base, so each file is read against its own IRI, and the results move with it.
    const std::string published_folder = resolve_iri(test.base, ".");
    const std::string local_folder = resolve_iri(file_iri(test.input), ".");
    const auto localise = [&](Term& term) {
      if (term.kind == TermKind::blank) term.value = std::to_string(files_.size()) + "_" + term.value;
      if (term.kind == TermKind::iri && term.value.starts_with(published_folder)) {
        term.value.replace(0, published_folder.size(), local_folder);
      }
    };
    // A syntax test has no published result, so its input stands in.
    for (Quad& quad : read_document(test.expected.empty() ? test.input : test.expected).quads) {
      for (Term* term : {&quad.subject, &quad.predicate, &quad.object}) localise(*term);
      if (quad.graph) localise(*quad.graph);
      expected_.push_back(std::move(quad));
    }
  }

  const std::vector<std::filesystem::path>& files() const { return files_; }
  const std::vector<Quad>& expected() const { return expected_; }

 private:
  std::set<std::string> contents_;
  std::vector<std::filesystem::path> files_;
  std::vector<Quad> expected_;
};

std::vector<W3cFileGroup> valid_files_in_groups(const RdfSuite& suite, std::size_t group_size) {
  std::vector<W3cFileGroup> groups;
  for (const RdfSyntaxTest& test : tests_of(suite)) {
    if (!test.valid) continue;
    if (groups.empty() || groups.back().files().size() == group_size) groups.emplace_back();
    groups.back().add(test);
  }
  return groups;
}

class W3cRoundTrip : public ::testing::TestWithParam<RdfSuite> {};

// In small groups, more of the values become typed columns than in one mixed load.
TEST_P(W3cRoundTrip, GroupsOfFilesDumpTheirPublishedResults) {
  SKIP_WITHOUT_SHARED_DATA(GetParam().manifest);
  for (const W3cFileGroup& group : valid_files_in_groups(GetParam(), 25)) {
    TestStore store;
    store.load_files(group.files());
    EXPECT_EQ(dataset_difference(group.expected(), store.dump()), "") << "from " << group.files().front();
  }
}

TEST_P(W3cRoundTrip, TheWholeSuiteSurvivesTheLoadAndDumpCommands) {
  SKIP_WITHOUT_SHARED_DATA(GetParam().manifest);
  const W3cFileGroup all = valid_files_in_groups(GetParam(), SIZE_MAX).at(0);
  const TestStore store;
  std::vector<std::string> arguments = {"load"};
  arguments.insert(arguments.end(), all.files().begin(), all.files().end());
  const ProcessResult load = run_roost(store.command(arguments));
  ASSERT_EQ(load.status, 0) << load.err;
  for (const char* format : {"nq", "trig"}) {
    const ProcessResult dump = run_roost(store.command({"dump", "--format", format}));
    ASSERT_EQ(dump.status, 0) << dump.err;
    const RdfDocument dumped = read_document(*open_text(dump.out), {.format = parse_rdf_format(format)});
    EXPECT_EQ(dataset_difference(all.expected(), dumped.quads), "") << format;
  }
}

INSTANTIATE_TEST_SUITE_P(Rdf11, W3cRoundTrip, ::testing::ValuesIn(w3c_rdf_suites),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing
