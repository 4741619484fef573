#pragma once

#include <string>
#include <vector>

#include "query/sql/relations.h"

namespace roost::sparql {

// The SQL that makes and keeps an index, under one mapping. sql/catalog/6-indexes.sql tells how it is called.
struct IndexLayout {
  std::string shape;                  // the tables must be filled anew when it changes
  std::vector<std::string> backward;  // the ids of predicates whose objects a change touches too
  std::string widen;                  // unless empty, a SELECT that turns $1 into the resources to refresh
  std::vector<std::string> rebuild;
  std::vector<std::string> refresh;  // for the resources in $1, a bigint[]
  std::string count_of_faults;       // a SELECT
};

// Adds what it takes to notice a change to the links that the predicate has from, or else to, a resource.
void watch_links(IndexLayout& layout, const plan::StoreLayout& store, const std::string& predicate,
                 bool incoming);

IndexLayout bitset_layout(const RelationWriter& writer, const MappedIndex& index);
std::string bitset_tables_sql(const RelationWriter& writer, const MappedIndex& index);

IndexLayout concept_layout(const RelationWriter& writer, const MappedIndex& index);

IndexLayout text_layout(const RelationWriter& writer, const MappedIndex& index);
std::string text_tables_sql(const RelationWriter& writer, const MappedIndex& index);

}  // namespace roost::sparql
