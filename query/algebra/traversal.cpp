#include "query/algebra/traversal.h"

#include <algorithm>
#include <string_view>
#include <unordered_set>

namespace roost::sparql {
namespace {

class VariableCollector {
 public:
  std::vector<Variable> take() { return std::move(variables_); }

  void add_in_scope(const Pattern& pattern) {
    if (const auto* minus = std::get_if<Minus>(&pattern.node)) {
      add_in_scope(*minus->left);
      return;
    }
    if (const auto* graph = std::get_if<Graph>(&pattern.node)) add(graph->name);
    if (!std::holds_alternative<Project>(pattern.node) && !std::holds_alternative<Group>(pattern.node)) {
      for (const Pattern* input : inputs_of(pattern)) add_in_scope(*input);
    }
    add_own(pattern);
  }

  void add_mentioned(const Pattern& pattern) {
    if (const auto* service = std::get_if<Service>(&pattern.node)) add(service->endpoint);
    for (const Pattern* input : inputs_of(pattern)) add_mentioned(*input);
    for (const Expression* expression : expressions_of(pattern)) add_mentioned(*expression);
    add_own(pattern);
  }

  void add_mentioned(const Expression& expression) {
    if (const auto* variable = std::get_if<Variable>(&expression.node)) add(*variable);
    if (const auto* exists = std::get_if<Exists>(&expression.node)) add_mentioned(*exists->pattern);
    for (const Expression& argument : arguments_of(expression)) add_mentioned(argument);
  }

 private:
  void add(const Variable& variable) {
    if (seen_.insert(variable.name).second) variables_.push_back(variable);
  }
  void add(const VarOrTerm& term) {
    if (const auto* variable = std::get_if<Variable>(&term)) add(*variable);
  }
  void add(const std::vector<Variable>& variables) {
    for (const Variable& variable : variables) add(variable);
  }

  void add_own(const Pattern& pattern) {
    std::visit(Overloaded{[&](const Bgp& bgp) {
                            for (const TriplePattern& triple : bgp.triples) {
                              add(triple.subject);
                              add(triple.predicate);
                              add(triple.object);
                            }
                          },
                          [&](const PathPattern& path) {
                            add(path.subject);
                            add(path.object);
                          },
                          [&](const Group& group) {
                            add(group.keys);
                            for (const auto& aggregate : group.aggregates) add(aggregate.first);
                          },
                          [&](const Graph& graph) { add(graph.name); },
                          [&](const Extend& extend) { add(extend.variable); },
                          [&](const Values& values) { add(values.variables); },
                          [&](const Relation& relation) {
                            for (const auto& column : relation.columns) add(column.first);
                          },
                          [&](const Project& project) { add(project.variables); }, [](const auto&) {}},
               pattern.node);
  }

  std::vector<Variable> variables_;
  std::unordered_set<std::string_view> seen_;
};

std::size_t height_of_path(const Path& path) {
  std::size_t below = 0;
  for (const Path& operand : path.operands) below = std::max(below, height_of_path(operand));
  return below + 1;
}

using Rewrite = std::function<PatternPtr(const PatternPtr&)>;

template <typename Node>
void rewrite_inputs(Node& node, const Rewrite& rewrite) {
  if constexpr (requires { node.input; }) node.input = rewrite(node.input);
  if constexpr (requires { node.left; }) {
    node.left = rewrite(node.left);
    node.right = rewrite(node.right);
  }
  if constexpr (requires { node.operands; }) {
    std::vector<PatternPtr> operands;
    for (const PatternPtr& operand : node.operands) {
      const PatternPtr next = rewrite(operand);
      const auto* nested = std::get_if<Node>(&next->node);
      if (nested == nullptr) operands.push_back(next);
      if (nested != nullptr)
        operands.insert(operands.end(), nested->operands.begin(), nested->operands.end());
    }
    node.operands = std::move(operands);
  }
}

void rewrite_exists(Expression& expression, const Rewrite& rewrite) {
  if (auto* exists = std::get_if<Exists>(&expression.node)) exists->pattern = rewrite(exists->pattern);
  for (const Expression& argument : arguments_of(expression))
    rewrite_exists(const_cast<Expression&>(argument), rewrite);
}

bool any_exists(const Expression& expression, const std::function<bool(const Pattern&)>& test) {
  const auto* exists = std::get_if<Exists>(&expression.node);
  return (exists != nullptr && any_pattern(*exists->pattern, test)) ||
         std::ranges::any_of(arguments_of(expression),
                             [&](const Expression& argument) { return any_exists(argument, test); });
}

}  // namespace

Pattern with_inputs(Pattern pattern, const Rewrite& rewrite) {
  std::visit([&](auto& node) { rewrite_inputs(node, rewrite); }, pattern.node);
  // The copy is ours, and so are its expressions.
  for (const Expression* expression : expressions_of(pattern))
    rewrite_exists(const_cast<Expression&>(*expression), rewrite);
  return pattern;
}

bool any_pattern(const Pattern& pattern, const std::function<bool(const Pattern&)>& test) {
  return test(pattern) ||
         std::ranges::any_of(inputs_of(pattern),
                             [&](const Pattern* input) { return any_pattern(*input, test); }) ||
         std::ranges::any_of(expressions_of(pattern),
                             [&](const Expression* expression) { return any_exists(*expression, test); });
}

std::vector<const Pattern*> inputs_of(const Pattern& pattern) {
  std::vector<const Pattern*> inputs;
  std::visit(
      [&](const auto& node) {
        if constexpr (requires { node.input; }) {
          inputs = {node.input.get()};
        } else if constexpr (requires { node.left; }) {
          inputs = {node.left.get(), node.right.get()};
        } else if constexpr (requires { node.operands; }) {
          for (const PatternPtr& operand : node.operands) inputs.push_back(operand.get());
        }
      },
      pattern.node);
  return inputs;
}

std::vector<const Expression*> expressions_of(const Pattern& pattern) {
  std::vector<const Expression*> expressions;
  std::visit(Overloaded{[&](const LeftJoin& join) {
                          if (join.condition) expressions.push_back(&*join.condition);
                        },
                        [&](const Group& group) {
                          for (const auto& [variable, aggregate] : group.aggregates) {
                            if (aggregate.argument) expressions.push_back(&*aggregate.argument);
                          }
                        },
                        [&](const OrderBy& order) {
                          for (const OrderCondition& key : order.conditions)
                            expressions.push_back(&key.expression);
                        },
                        [&](const Filter& filter) { expressions.push_back(&filter.condition); },
                        [&](const Extend& extend) { expressions.push_back(&extend.expression); },
                        [](const auto&) {}},
             pattern.node);
  return expressions;
}

const std::vector<Expression>& arguments_of(const Expression& expression) {
  static const std::vector<Expression> none;
  if (const auto* call = std::get_if<Call>(&expression.node)) return call->arguments;
  if (const auto* call = std::get_if<IriCall>(&expression.node)) return call->arguments;
  return none;
}

std::size_t height_of(const Pattern& pattern) {
  const auto* path = std::get_if<PathPattern>(&pattern.node);
  std::size_t below = path == nullptr ? 0 : height_of_path(path->path);
  for (const Pattern* input : inputs_of(pattern)) below = std::max(below, height_of(*input));
  for (const Expression* expression : expressions_of(pattern))
    below = std::max(below, height_of(*expression));
  return below + 1;
}

std::size_t height_of(const Expression& expression) {
  const auto* exists = std::get_if<Exists>(&expression.node);
  std::size_t below = exists == nullptr ? 0 : height_of(*exists->pattern);
  for (const Expression& argument : arguments_of(expression)) below = std::max(below, height_of(argument));
  return below + 1;
}

std::vector<Variable> in_scope_variables(const Pattern& pattern) {
  VariableCollector collector;
  collector.add_in_scope(pattern);
  return collector.take();
}

std::optional<Variable> first_assigned(const Pattern& pattern, std::vector<Variable> variables) {
  const auto* extend = std::get_if<Extend>(&pattern.node);
  const auto* values = std::get_if<Values>(&pattern.node);
  for (const Variable& variable : variables) {
    if ((extend != nullptr && extend->variable == variable) ||
        (values != nullptr && std::ranges::count(values->variables, variable) > 0))
      return variable;
  }
  if (const auto* project = std::get_if<Project>(&pattern.node))
    std::erase_if(variables, [&](const Variable& variable) {
      return std::ranges::count(project->variables, variable) == 0;
    });
  for (const Pattern* input : inputs_of(pattern)) {
    if (std::optional<Variable> found = first_assigned(*input, variables)) return found;
  }
  return std::nullopt;
}

std::vector<Variable> mentioned_variables(const Pattern& pattern) {
  VariableCollector collector;
  collector.add_mentioned(pattern);
  return collector.take();
}

std::vector<Variable> mentioned_variables(const Expression& expression) {
  VariableCollector collector;
  collector.add_mentioned(expression);
  return collector.take();
}

}  // namespace roost::sparql
