#include "indexes/patterns/group_parts.h"

#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"

namespace roost::sparql {
namespace {

void take_apart(const PatternPtr& pattern, GroupParts& parts) {
  const auto add_step = [&](const PatternPtr& input) {
    take_apart(input, parts);
    parts.steps.push_back(*pattern);
  };
  std::visit(Overloaded{[&](const Filter& filter) {
                          take_apart(filter.input, parts);
                          for (Expression& test : plan::conjuncts_of(filter.condition))
                            parts.steps.push_back({Filter{filter.input, std::move(test)}});
                        },
                        [&](const Minus& minus) { add_step(minus.left); },
                        [&](const LeftJoin& join) { add_step(join.left); },
                        [&](const Extend& extend) { add_step(extend.input); },
                        [&](const Bgp& bgp) { parts.triples = bgp.triples; },
                        [&](const Join& join) {
                          for (const PatternPtr& operand : join.operands) {
                            const auto* bgp = std::get_if<Bgp>(&operand->node);
                            if (bgp == nullptr) parts.others.push_back(operand);
                            if (bgp != nullptr)
                              parts.triples.insert(parts.triples.end(), bgp->triples.begin(),
                                                   bgp->triples.end());
                          }
                        },
                        [&](const auto&) { parts.others = {pattern}; }},
             pattern->node);
}

// Neighbouring filters become one again, so that the tree gets no deeper than it was.
PatternPtr with_step(Pattern step, const PatternPtr& input) {
  const auto* below = std::get_if<Filter>(&input->node);
  if (auto* filter = std::get_if<Filter>(&step.node); filter != nullptr && below != nullptr) {
    std::vector<Expression> tests = plan::conjuncts_of(below->condition);
    tests.push_back(std::move(filter->condition));
    return make_pattern(Filter{below->input, {Call{Function::logical_and, std::move(tests)}}});
  }
  std::visit(
      [&](auto& node) {
        if constexpr (requires { node.left; }) node.left = input;
        if constexpr (requires { node.input; }) node.input = input;
      },
      step.node);
  return std::make_shared<const Pattern>(std::move(step));
}

}  // namespace

GroupParts::GroupParts(const PatternPtr& pattern) { take_apart(pattern, *this); }

std::set<Variable> GroupParts::variables() const {
  const PatternPtr rest = joined_with(nullptr);
  const std::vector<Variable> all = mentioned_variables(*rest);
  return {all.begin(), all.end()};
}

PatternPtr GroupParts::joined_with(PatternPtr first) const {
  std::vector<PatternPtr> operands;
  if (first) operands.push_back(std::move(first));
  if (!triples.empty() || (operands.empty() && others.empty()))
    operands.push_back(make_pattern(Bgp{triples}));
  operands.insert(operands.end(), others.begin(), others.end());
  PatternPtr result = operands.size() == 1 ? operands.front() : make_pattern(Join{std::move(operands)});
  for (const Pattern& step : steps) result = with_step(step, result);
  return result;
}

}  // namespace roost::sparql
