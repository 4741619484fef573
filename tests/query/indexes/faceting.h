// Asks a test store for its facets.
#pragma once

#include "indexes/facet/facets.h"
#include "tests/support/test_store.h"

namespace roost::testing {

struct FacetAnswer {
  std::vector<std::pair<std::string, int>> counts;  // "property value", in Turtle
  bool pruned = false;
  std::string notes;

  // "property value count | ..."
  std::string text() const;
};

FacetAnswer facets_of(TestStore& store, const std::string& query, const sparql::FacetRequest& request = {},
                      const sparql::QueryOptions& options = {});

}  // namespace roost::testing
