// Answers one triple pattern.
#pragma once

#include <optional>

#include "query/exec/dump.h"
#include "query/exec/engine.h"

namespace roost {

// An absent part matches anything. A blank node is the store's own, with its label as printed.
struct TripleFilter {
  std::optional<Term> subject;
  std::optional<Term> predicate;
  std::optional<Term> object;
};

// Streams the matching triples of the default graph, each once.
// Runs inside the caller's transaction, which must be the one that read the mapping.
void match(Connection& connection, const Mapping& mapping, const TripleFilter& filter,
           const sparql::Pipeline& pipeline, const sparql::QueryOptions& options,
           const StatementConsumer& consume);

// A SELECT of the parts that the filter leaves open.
sparql::Query match_query(const TripleFilter& filter);

}  // namespace roost
