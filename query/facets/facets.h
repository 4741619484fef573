#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mapper/catalog/catalog.h"
#include "query/engine.h"

namespace roost::sparql {

// Properties are named as in query/user_names.h.
struct FacetRequest {
  std::vector<std::string> properties;  // empty for all
  std::vector<std::string> buckets;     // each PROPERTY=WIDTH
  std::optional<std::int64_t> limit;    // of values for each property
  bool approximate = false;
};

struct CompiledFacets {
  // Of property, value, count and, if that was allowed, approximate. By property and then by falling count.
  CompiledQuery query;
  bool pruned = false;             // counts may be too high, and values may be spurious
  std::vector<std::string> notes;  // which indexes it uses, and for what
};

// Counts, for each value of each property, the distinct resources in the query's first variable that have it.
CompiledFacets compile_facets(const Query& query, const FacetRequest& request, const CatalogSource& select,
                              const Mapping& mapping, const QueryOptions& options);

}  // namespace roost::sparql
