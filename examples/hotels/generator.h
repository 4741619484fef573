// Makes up hotels, and queries about them.
#pragma once

#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

// Data and queries after "Integrating custom index extensions into Virtuoso RDF store for E-Commerce
// applications" by Wauer, Both, Schwinger, Nettling and Erling (2015), whose own data is private.
namespace roost::hotels {

inline constexpr int papers_hotel_count = 71'600;

// Turtle in the vocabulary of hotels.ttl. Returns the number of triples.
std::int64_t generate(int hotels, std::uint64_t seed, std::ostream& out);

struct SearchQuery {
  char test_case = 'A';  // A to E as in the paper; F counts each feature among the results
  int selection = 1;     // 1 has common features, and 2 rarer ones
  int number = 1;        // up to 8, that many features; 9 adds a region, and 10 an activity
  std::string text;

  std::string name() const;
};

// By test case, selection and number.
std::vector<SearchQuery> search_queries();

}  // namespace roost::hotels
