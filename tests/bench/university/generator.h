// Makes up universities.
#pragma once

#include <cstdint>
#include <map>
#include <ostream>
#include <string>

// University data with the shape and the statistics of the Lehigh University Benchmark (Guo, Pan and
// Heflin), in the vocabulary of ontology.ttl. One university is about 130,000 triples.
namespace roost::testing {

inline constexpr const char* university_ontology = "tests/bench/university/ontology.ttl";  // for source_path
inline constexpr const char* university_text_ontology = "tests/bench/university/texts.ttl";
inline constexpr const char* university_namespace = "http://example.org/campus#";

struct UniversityOptions {
  int count = 1;
  int first = 0;        // a university's triples depend only on its number and the seed
  int departments = 0;  // of each university; 0 draws 15 to 25. A department is about 6,500 triples.
  std::uint64_t seed = 0;
  bool turtle = false;  // otherwise N-Triples
  bool texts = false;   // adds names, and a title and about 1,000 words for each publication
};

struct UniversityCounts {
  std::int64_t statements = 0;  // with repeats: a university is typed again wherever it is mentioned
  std::int64_t triples = 0;     // distinct
  // Distinct triples by the local name of the asserted class, or of the property.
  std::map<std::string, std::int64_t, std::less<>> by_name;
};

// The same options give the same bytes on every machine.
UniversityCounts generate_universities(const UniversityOptions& options, std::ostream& out);

}  // namespace roost::testing
