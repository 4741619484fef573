// The store that benchmarks compare Roost with.
#pragma once

#include <optional>
#include <string>

#include "tests/bench/datasets.h"
#include "tests/support/process.h"

namespace roost::testing {

// An empty Virtuoso in a temporary folder, listening on loopback only, for the life of the object.
class Virtuoso {
 public:
  static constexpr const char* graph = "http://example.org/bench";  // that it loads into

  Virtuoso();

  // Its bulk loader, then a checkpoint. Prints the figures, verifies the count and returns the seconds.
  double load(const Dataset& data);

  // The URL of its SPARQL endpoint, with the loaded graph as the default one.
  std::string endpoint() const;

  // What isql prints for the statements, without headings.
  std::string sql(const std::string& statements) const;

 private:
  std::vector<std::string> isql(const std::string& statements) const;

  TempFolder folder_;
  std::string address_;
  std::string http_address_;
  std::optional<Process> server_;
};

}  // namespace roost::testing
