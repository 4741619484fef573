// Compiles a request for facet counts to one statement.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mapper/catalog/catalog.h"
#include "query/compile/pipeline.h"

namespace roost::sparql {

// Properties are named as in query/names/user_names.h.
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
// It runs the context's required passes, and then chooses among the indexes itself.
CompiledFacets compile_facets(const Query& query, const FacetRequest& request, const CatalogSource& select,
                              const CompileContext& context);

}  // namespace roost::sparql
