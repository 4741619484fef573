#include <gmock/gmock.h>

#include "tests/core/rdf/reading.h"
#include "tests/support/shared_data.h"
#include "tests/support/temp_folder.h"

namespace roost::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

TEST(LineFormats, DeliverEachTermInItsOneRepresentation) {
  EXPECT_EQ(read_as_nquads(R"(<e:\u00E9><e:p>"a\u0000\U0001F600\'"@EN-gb<e:g>.#c
	_:a.b <e:p> "01"^^<http://www.w3.org/2001/XMLSchema#string> _:g .
_:a.bc <e:p> <http://e/a/../b> .)",
                           "a.nq"),
            "<e:é> <e:p> \"a\\u0000😀'\"@en-gb <e:g> .\n_:a.b <e:p> \"01\" _:g .\n_:a.bc <e:p> "
            "<http://e/a/../b> .\n");
}

TEST(LineFormats, NameTheLineColumnAndCause) {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"<e:é> <e:a b> <e:o> .", "2:11: an IRI cannot hold a space; write it as %20"},
      {R"(<e:\u003E> <e:p> <e:o> .)", "2:4: an IRI cannot hold '>'"},
      {"<s> <e:p> <e:o> .", "2:1: <s> is a relative IRI"},
      {"<e:s> <e:p> \"open .", "2:20: the string has no closing quote"},
      {"<e:s> <e:p> \"caf\xE9\" .", "2:17: byte 0xE9 is not valid UTF-8"},
      {"<e:s> <e:p> \"\xED\xA0\x80\" .", "2:14: byte 0xED is not valid UTF-8"},
      {R"(<e:s> <e:p> "\uD83D\uDE00" .)", R"(2:14: \uD83D is a UTF-16 surrogate)"},
      {R"(<e:s> <e:p> "C:\dir" .)", "2:16: a backslash before 'd' is no escape"},
      {"<e:s> <e:p> \"a\"@en_US .", "2:22: '@en_US' is not a language tag"},
      {"<e:s> <e:p> <e:o>", "2:18: expected '.', found the end of the line"},
      {"<e:s> <e:p> <e:o> <e:g> .", "2:19: expected '.', found a fourth term; if the file is N-Quads"},
      {"@prefix e: <e:> .", "2:1: expected a subject, found '@'; if the file is Turtle"},
      {"<< <e:s> <e:p> <e:o> >> <e:p> <e:o> .", "2:1: '<<' starts an RDF-star quoted triple"}};
  for (const auto& [line, message] : faults) {
    EXPECT_THAT(read_as_nquads("# fine\n" + line + "\n", "a.nt"), StartsWith("error: a.nt:" + message));
  }
}

TEST(LineFormats, KeepOrderAndLineNumbersAcrossChunksAndThreads) {
  const std::string clean = numbered_triples(40'000);
  for (const std::string line_end : {"\n", "\r\n", "\r"}) {
    const std::string text = numbered_triples(40'000, line_end);
    const std::string damaged =
        std::string(text).append("first").append(line_end).append(text).append("second");
    EXPECT_THAT(read_as_nquads(damaged, {.name = "a.nt", .jobs = 4}), StartsWith("error: a.nt:40001:1:"));
    const SkippingResult result = read_skipping_bad(damaged, "a.nt", 3);
    EXPECT_TRUE(result.nquads == clean + clean);
    EXPECT_THAT(result.lines, ElementsAre(40'001, 80'002));
  }
}

TEST(LineFormats, CountALineEndThatAChunkSplitsOnce) {
  for (const std::size_t indent : {0, 1}) {
    EXPECT_THAT(read_as_nquads(std::string(indent, ' ') + repeated("\r\n", 600'000) + "bad", "a.nt"),
                HasSubstr("a.nt:600001:1:"));
  }
}

TEST(LineFormats, ListEachResourceOnceAndNoneOfARejectedLine) {
  ReadOptions options{.name = "a.nt", .on_reject = [](const RejectedStatement&) {}};
  std::vector<std::string> names;
  read_statements(
      *open_text(
          "<e:a> <e:p> _:b .\n<e:lost> <e:q> bad .\n<e:lost2> <e:q> \"x\"@de\n<e:\\u0061> <e:q> <e:p> .\n"),
      options, [&](const StatementBatch& batch) {
        for (const auto& resource : batch.resources) names.emplace_back(batch[resource.name]);
        EXPECT_TRUE(batch.tags.empty());
      });
  EXPECT_THAT(names, ElementsAre("e:a", "e:p", "b", "e:q"));
}

TEST(LineFormats, SkipExactlyTheAwkwardLines) {
  SKIP_WITHOUT_SHARED_DATA("awkward/bad-lines.nt");
  const std::string text = read_file(shared_data("awkward/bad-lines.nt"));
  EXPECT_THAT(read_as_nquads(text, "bad-lines.nt"), StartsWith("error: bad-lines.nt:2:"));
  for (const char* name : {"bad-lines.nt", "-"}) {
    EXPECT_THAT(read_skipping_bad(text, name).lines, ElementsAre(2, 4, 6, 8));
  }
}

}  // namespace
}  // namespace roost::testing
