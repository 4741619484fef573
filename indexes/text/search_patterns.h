// Reads text:query and bif:contains out of the triples of a group.
#pragma once

#include <vector>

#include "indexes/text/hits.h"

namespace roost::sparql {

// A search in a query, with what it binds. Each part may be absent, or a constant to agree with.
struct SearchPattern {
  TextSearch search;
  VarOrTerm subject;
  std::optional<VarOrTerm> predicate;
  std::optional<VarOrTerm> score;
  std::optional<VarOrTerm> literal;
};

bool is_search_triple(const TriplePattern& triple);

// Removes text:query and bif:contains, with the triples that belong to them. Throws Error for a wrong form.
std::vector<SearchPattern> take_searches(std::vector<TriplePattern>& triples);

}  // namespace roost::sparql
