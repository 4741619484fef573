#include "query/results/drawing_template.h"

#include <algorithm>
#include <map>
#include <set>

#include "query/algebra/traversal.h"

namespace roost::sparql {
namespace {

// For each variable, the number of places that bind it.
void count_binders(const Pattern& pattern, std::map<Variable, int>& counts) {
  const std::vector<const Pattern*> inputs = inputs_of(pattern);
  for (const Pattern* input : inputs) count_binders(*input, counts);
  if (inputs.empty()) {
    for (const Variable& variable : in_scope_variables(pattern)) ++counts[variable];
  } else if (const auto* extend = std::get_if<Extend>(&pattern.node)) {
    ++counts[extend->variable];
  } else if (const auto* graph = std::get_if<Graph>(&pattern.node)) {
    if (const auto* name = std::get_if<Variable>(&graph->name)) ++counts[*name];
  }
}

class EdgeCollector {
 public:
  struct Context {
    std::set<Variable> selected;
    std::optional<std::vector<Variable>> witnesses;
  };

  explicit EdgeCollector(const Pattern& whole) { count_binders(whole, binders_); }

  std::vector<DrawnEdge> take() { return std::move(edges_); }

  void collect(const Pattern& pattern, const Context& context) {
    const auto part = [&](const VarOrTerm& term) -> VarOrTerm {
      const auto* variable = std::get_if<Variable>(&term);
      if (variable == nullptr || context.selected.contains(*variable)) return term;
      return Variable{"." + variable->name};
    };
    std::visit(
        Overloaded{
            [&](const Bgp& bgp) {
              for (const auto& [subject, predicate, object] : bgp.triples) {
                edges_.push_back({part(subject), part(predicate), part(object), context.witnesses});
              }
            },
            [&](const PathPattern& path) {
              edges_.push_back({part(path.subject), path.path, part(path.object), context.witnesses});
            },
            [&](const LeftJoin& join) {
              collect(*join.left, context);
              collect_branch(*join.right, context);
            },
            [&](const Union& either) {
              for (const PatternPtr& operand : either.operands) collect_branch(*operand, context);
            },
            [](const Service& /*elsewhere*/) {}, [&](const Minus& minus) { collect(*minus.left, context); },
            [&](const Project& project) { collect_within(*project.input, project.variables, context); },
            [&](const Group& group) {
              if (!group.keys.empty()) collect_within(*group.input, group.keys, context);
            },
            [&](const auto&) {
              for (const Pattern* input : inputs_of(pattern)) collect(*input, context);
            }},
        pattern.node);
  }

 private:
  void collect_branch(const Pattern& branch, Context context) {
    std::map<Variable, int> inside;
    count_binders(branch, inside);
    context.witnesses.emplace();
    for (const auto& [variable, count] : inside) {
      if (context.selected.contains(variable) && count == binders_[variable])
        context.witnesses->push_back(variable);
    }
    collect(branch, context);
  }

  void collect_within(const Pattern& input, const std::vector<Variable>& passed, Context context) {
    std::erase_if(context.selected,
                  [&](const Variable& variable) { return std::ranges::count(passed, variable) == 0; });
    collect(input, context);
  }

  std::map<Variable, int> binders_;
  std::vector<DrawnEdge> edges_;
};

}  // namespace

std::vector<DrawnEdge> drawing_template(const Pattern& select) {
  const std::vector<Variable> selected = in_scope_variables(select);
  EdgeCollector collector(select);
  collector.collect(select, {{selected.begin(), selected.end()}, std::nullopt});
  return collector.take();
}

}  // namespace roost::sparql
