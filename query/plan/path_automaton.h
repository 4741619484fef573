// A path as a finite automaton, by Glushkov's construction.
#pragma once

#include <set>

#include "query/algebra/path.h"

namespace roost::sparql::plan {

// State 0 is the start, and state N means that the Nth link was the last to be followed.
struct PathAutomaton {
  struct Link {
    const Path* path = nullptr;  // a link or a negated set
    bool is_inverse = false;
    std::set<std::size_t> from_states;
  };

  // Throws LimitError if it has too many links.
  explicit PathAutomaton(const Path& path);

  std::vector<Link> links;
  std::vector<std::size_t> accepting;
};

}  // namespace roost::sparql::plan
