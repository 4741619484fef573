// The W3C's suites of RDF syntax tests.
#pragma once

#include <array>
#include <filesystem>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "core/parse/reader.h"

namespace roost::testing {

struct RdfSuite {
  std::string_view name;
  std::string_view manifest;  // in the shared data
  RdfFormat format;
  std::size_t tests;
};

inline std::ostream& operator<<(std::ostream& out, const RdfSuite& suite) { return out << suite.name; }

inline constexpr std::array<RdfSuite, 5> w3c_rdf_suites = {{
    {"NTriples", "w3c/rdf/rdf11/rdf-n-triples/manifest.ttl", RdfFormat::ntriples, 70},
    {"NQuads", "w3c/rdf/rdf11/rdf-n-quads/manifest.ttl", RdfFormat::nquads, 87},
    {"Turtle", "w3c/rdf/rdf11/rdf-turtle/manifest.ttl", RdfFormat::turtle, 313},
    {"TriG", "w3c/rdf/rdf11/rdf-trig/manifest.ttl", RdfFormat::trig, 356},
    {"RdfXml", "w3c/rdf/rdf11/rdf-xml/manifest.ttl", RdfFormat::rdfxml, 166},
}};

struct RdfSyntaxTest {
  std::filesystem::path input;
  std::string base;
  bool valid = true;
  std::filesystem::path expected;  // empty unless it is an evaluation test
};

std::vector<RdfSyntaxTest> tests_of(const RdfSuite& suite);

}  // namespace roost::testing
