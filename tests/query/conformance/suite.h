// Reads the W3C's SPARQL test suites.
#pragma once

#include <cstdint>
#include <functional>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "query/syntax/parser.h"

namespace roost::testing {

struct SparqlSuite {
  std::string_view name;
  std::string_view manifest;  // in the shared data
  std::size_t syntax_tests;
  std::size_t evaluation_tests;
};

inline std::ostream& operator<<(std::ostream& out, const SparqlSuite& suite) { return out << suite.name; }

inline constexpr SparqlSuite sparql10_suite{"Sparql10", "w3c/sparql/sparql10/manifest.ttl", 199, 283};
inline constexpr SparqlSuite query_suite{"Query11", "w3c/sparql/sparql11/manifest-sparql11-query.ttl", 103,
                                         225};
inline constexpr SparqlSuite update_suite{"Update11", "w3c/sparql/sparql11/manifest-sparql11-update.ttl", 63,
                                          94};
inline constexpr SparqlSuite results_suite{"Results11", "w3c/sparql/sparql11/manifest-sparql11-results.ttl",
                                           0, 10};
inline constexpr SparqlSuite federation_suite{"Federation11", "w3c/sparql/sparql11/syntax-fed/manifest.ttl",
                                              3, 0};

// Files are named by their IRIs.
struct GraphFile {
  std::string file;
  std::string graph;  // empty for the default graph

  bool operator==(const GraphFile&) const = default;
  bool operator<(const GraphFile& other) const {
    return std::tie(file, graph) < std::tie(other.file, other.graph);
  }
};

struct SparqlTest {
  enum class Kind : std::uint8_t { valid_syntax, invalid_syntax, evaluation };

  std::string name;  // "folder/entry"
  Kind kind = Kind::evaluation;
  std::string request;
  std::vector<GraphFile> data;
  std::string result;                 // of a query
  std::vector<GraphFile> data_after;  // of an update
  bool any_cardinality = false;       // REDUCED
};

std::vector<SparqlTest> syntax_tests(const SparqlSuite& suite);

// Tests with the same data are adjacent. The graphs that a query names with FROM are part of its data.
std::vector<SparqlTest> evaluation_tests(const SparqlSuite& suite);

std::string text_of(const std::string& file);
sparql::Query query_of(const SparqlTest& test);
sparql::Update update_of(const SparqlTest& test);
// Each file has its own blank nodes.
std::vector<Quad> quads_in(const std::vector<GraphFile>& files);

struct ToleratedFailure {
  std::string_view test;
  std::string_view reason;
};

// `run` returns what is wrong, or throws; it returns nothing if the test passes. Reports each failure
// that is not tolerated, and each tolerated one that passes. If $ROOST_W3C_ONLY is set, only the
// tests whose names contain it run.
void run_tests(const std::vector<SparqlTest>& tests, std::span<const ToleratedFailure> tolerated,
               const std::function<std::string(const SparqlTest&)>& run);

}  // namespace roost::testing
