#include <gmock/gmock.h>

#include <set>
#include <sstream>

#include "core/parse/reader.h"
#include "tests/bench/university/generator.h"
#include "tests/support/shared_data.h"
#include "tests/support/temp_folder.h"

namespace roost::testing {
namespace {

std::string generated_text(const UniversityOptions& options) {
  std::ostringstream out;
  generate_universities(options, out);
  return out.str();
}

TEST(UniversityGenerator, CountsWhatItWrites) {
  std::stringstream text;
  const UniversityCounts counts = generate_universities({.count = 2, .departments = 1}, text);
  std::vector<std::string> lines;
  for (std::string line; std::getline(text, line);) lines.push_back(line);
  const std::set<std::string> distinct(lines.begin(), lines.end());
  EXPECT_EQ(counts.statements, lines.size());
  EXPECT_EQ(counts.triples, distinct.size());
  EXPECT_LT(counts.triples, counts.statements);

  const std::string ontology = read_file(source_path(university_ontology));
  for (const auto& [name, count] : counts.by_name) {
    const std::string iri_end = "#" + name + ">";
    EXPECT_EQ(count,
              std::count_if(distinct.begin(), distinct.end(),
                            [&](const std::string& line) { return line.find(iri_end) != std::string::npos; }))
        << name;
    EXPECT_THAT(ontology, ::testing::HasSubstr("\n:" + name + " a owl:"));
  }
}

TEST(UniversityGenerator, AUniversityDependsOnlyOnItsNumberAndTheSeed) {
  EXPECT_TRUE(generated_text({.count = 2, .departments = 1}) ==
              generated_text({.departments = 1}) + generated_text({.first = 1, .departments = 1}));
  EXPECT_FALSE(generated_text({.departments = 1}) == generated_text({.departments = 1, .seed = 1}));
}

TEST(UniversityGenerator, BothSyntaxesHoldTheSameStatements) {
  const TempFolder folder;
  const RdfDocument lines = read_document(folder.write("u.nt", generated_text({.departments = 2})));
  const RdfDocument turtle =
      read_document(folder.write("u.ttl", generated_text({.departments = 2, .turtle = true})));
  EXPECT_GT(lines.quads.size(), 10000);
  EXPECT_TRUE(lines.quads == turtle.quads);
}

}  // namespace
}  // namespace roost::testing
