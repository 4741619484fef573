// The SQL that makes an index and keeps it up to date, which each kind of index supplies.
#pragma once

#include <string>
#include <vector>

#include "query/plan/store_layout.h"

namespace roost::sparql {

// It holds under one mapping. A change of a triple touches its subject, and the index is then refreshed.
struct IndexLayout {
  Sql create;                        // makes its tables, empty
  std::string shape;                 // the tables must be filled anew when it changes
  std::vector<Sql> watched_inbound;  // the ids of predicates whose objects a change touches too
  Sql widen;  // unless empty, a SELECT that turns the touched resources in $1 into those to refresh
  std::vector<Sql> rebuild;
  std::vector<Sql> refresh;  // for the resources in $1, a bigint[]
  Sql count_of_faults;       // a SELECT
};

// Adds what it takes to notice a change to the links that the predicate has from, or else to, a resource.
void watch_links(IndexLayout& layout, const plan::StoreLayout& store, const std::string& predicate,
                 bool incoming);

}  // namespace roost::sparql
