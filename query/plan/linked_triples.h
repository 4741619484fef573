// Triples from outside the store.
#pragma once

#include <array>
#include <deque>
#include <optional>
#include <set>
#include <vector>

#include "query/algebra/variable.h"

namespace roost::sparql {

using Constants = std::array<std::optional<Term>, 3>;

inline Constants constants_of(const TriplePattern& triple) {
  const auto constant = [](const VarOrTerm& part) {
    return std::holds_alternative<Term>(part) ? std::optional(std::get<Term>(part)) : std::nullopt;
  };
  return {constant(triple.subject), constant(triple.predicate), constant(triple.object)};
}

// Triples from outside the store, which a query sees as a part of the default graph.
struct LinkedTriples {
  using Triple = std::array<std::uint32_t, 3>;  // places in `terms`

  std::deque<Term> terms;  // both are distinct
  std::vector<Triple> triples;
  std::set<Constants> not_in_store;  // patterns that are known to have no match there
};

}  // namespace roost::sparql
