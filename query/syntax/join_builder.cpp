#include "query/syntax/join_builder.h"

#include <iterator>
#include <utility>

namespace roost::sparql {

void JoinBuilder::add(const PatternPtr& pattern) {
  if (const auto* bgp = std::get_if<Bgp>(&pattern->node)) {
    add(bgp->triples);
  } else if (const auto* join = std::get_if<Join>(&pattern->node)) {
    for (const PatternPtr& operand : join->operands) add(operand);
  } else {
    operands_.push_back(pattern);
  }
}

void JoinBuilder::add(std::vector<TriplePattern> triples) {
  if (bgp_.triples.empty()) bgp_position_ = operands_.size();
  std::move(triples.begin(), triples.end(), std::back_inserter(bgp_.triples));
}

PatternPtr JoinBuilder::take() {
  std::vector<PatternPtr> operands = std::exchange(operands_, {});
  if (operands.empty()) return make_pattern(std::exchange(bgp_, {}));
  if (!bgp_.triples.empty()) {
    operands.insert(operands.begin() + static_cast<std::ptrdiff_t>(bgp_position_),
                    make_pattern(std::exchange(bgp_, {})));
  }
  return operands.size() == 1 ? operands.front() : make_pattern(Join{std::move(operands)});
}

}  // namespace roost::sparql
