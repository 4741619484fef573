// Builds the join of a group's elements.
#pragma once

#include <vector>

#include "query/algebra/pattern.h"

namespace roost::sparql {

// Collects the operands of a join, flattens nested joins and merges basic graph patterns, which
// covers the simplification step of SPARQL 1.1, 18.2.2.8.
class JoinBuilder {
 public:
  void add(const PatternPtr& pattern);
  void add(std::vector<TriplePattern> triples);

  // Leaves the builder empty.
  PatternPtr take();

 private:
  std::vector<PatternPtr> operands_;
  Bgp bgp_;
  std::size_t bgp_position_ = 0;  // where the first triple stood, so that variables keep their order
};

}  // namespace roost::sparql
