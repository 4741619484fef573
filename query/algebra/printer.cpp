#include "query/algebra/printer.h"

#include <fmt/core.h>

#include <span>

#include "core/rdf/characters.h"
#include "core/rdf/writer.h"
#include "query/algebra/functions.h"
#include "query/algebra/traversal.h"

namespace roost::sparql {
namespace {

template <typename Items, typename Print>
std::string print_list(const Items& items, std::string_view separator, Print print) {
  std::string text;
  for (const auto& item : items) {
    if (!text.empty()) text += separator;
    text += print(item);
  }
  return text;
}

// Each call operator gives the line of one algebra node.
class AlgebraPrinter {
 public:
  explicit AlgebraPrinter(const Prefixes& prefixes) : prefixes_(prefixes) {}

  void append_tree(std::string& out, const Pattern& pattern, std::size_t depth) const {
    const std::string indent(2 * depth, ' ');
    out += indent + std::visit(*this, pattern.node) + '\n';
    if (const auto* bgp = std::get_if<Bgp>(&pattern.node)) {
      for (const TriplePattern& each : bgp->triples) out += fmt::format("{}  {}\n", indent, triple(each));
    }
    for (const Pattern* input : inputs_of(pattern)) append_tree(out, *input, depth + 1);
  }

  std::string operator()(const Bgp& /*bgp*/) const { return "BGP"; }
  std::string operator()(const Relation& relation) const { return relation.description; }
  std::string operator()(const Join& /*join*/) const { return "Join"; }
  std::string operator()(const Union& /*either*/) const { return "Union"; }
  std::string operator()(const Minus& /*minus*/) const { return "Minus"; }
  std::string operator()(const Lateral& /*lateral*/) const { return "Lateral"; }
  std::string operator()(const Distinct& /*distinct*/) const { return "Distinct"; }
  std::string operator()(const Reduced& /*reduced*/) const { return "Reduced"; }
  std::string operator()(const Filter& filter) const { return "Filter " + show(filter.condition); }
  std::string operator()(const Graph& graph) const { return "Graph " + show(graph.name); }
  std::string operator()(const Project& project) const { return "Project" + variables(project.variables); }
  std::string operator()(const PathPattern& path) const {
    return fmt::format("Path {} {} {}", show(path.subject), show(path.path), show(path.object));
  }
  std::string operator()(const LeftJoin& join) const {
    return join.condition ? "LeftJoin " + show(*join.condition) : "LeftJoin";
  }
  std::string operator()(const Extend& extend) const {
    return fmt::format("Extend ?{} := {}", extend.variable.name, show(extend.expression));
  }
  std::string operator()(const Service& service) const {
    return fmt::format("Service {}{}", service.silent ? "SILENT " : "", show(service.endpoint));
  }
  std::string operator()(const Slice& slice) const {
    return fmt::format("Slice offset {}{}", slice.offset,
                       slice.limit ? fmt::format(" limit {}", *slice.limit) : "");
  }
  std::string operator()(const OrderBy& order) const {
    return "OrderBy " + print_list(order.conditions, ", ", [&](const OrderCondition& key) {
             return show(key.expression) + (key.descending ? " DESC" : "");
           });
  }
  std::string operator()(const Group& group) const {
    std::string text = "Group" + variables(group.keys);
    for (const auto& [variable, aggregate] : group.aggregates)
      text += fmt::format(" [?{} := {}]", variable.name, show(aggregate));
    return text;
  }
  std::string operator()(const Values& values) const {
    std::string text = "Values" + variables(values.variables);
    const auto cell = [&](const std::optional<Term>& term) {
      return term ? show(VarOrTerm(*term)) : "UNDEF";
    };
    for (const auto& row : values.rows) text += fmt::format(" ({})", print_list(row, " ", cell));
    return text;
  }

  std::string triple(const TriplePattern& pattern) const {
    return fmt::format("{} {} {} .", show(pattern.subject), show(pattern.predicate), show(pattern.object));
  }

  // For EXISTS, which stands inside a line.
  std::string one_line(const Pattern& pattern) const {
    std::string text = std::visit(*this, pattern.node);
    if (const auto* bgp = std::get_if<Bgp>(&pattern.node)) {
      for (const TriplePattern& each : bgp->triples) text += ' ' + triple(each);
    }
    for (const Pattern* input : inputs_of(pattern)) text += ' ' + one_line(*input);
    return "{ " + text + " }";
  }

 private:
  template <typename Node>
  std::string show(const Node& node) const {
    return to_string(node, prefixes_);
  }

  static std::string variables(const std::vector<Variable>& list) {
    std::string text;
    for (const Variable& variable : list) text += " ?" + variable.name;
    return text;
  }

  const Prefixes& prefixes_;
};

std::string print_iri(const std::string& iri, const Prefixes& prefixes) {
  return to_string(VarOrTerm(make_iri(iri)), prefixes);
}

std::string print_call(const Call& call, const Prefixes& prefixes) {
  const auto print = [&](const Expression& argument) { return to_string(argument, prefixes); };
  const std::string_view name = name_of(call.function);
  if (call.function == Function::in || call.function == Function::not_in) {
    return fmt::format("({} {} ({}))", print(call.arguments.front()), name,
                       print_list(std::span(call.arguments).subspan(1), ", ", print));
  }
  if (is_ascii_letter(name.front()))
    return fmt::format("{}({})", name, print_list(call.arguments, ", ", print));
  if (call.arguments.size() == 1) return fmt::format("({} {})", name, print(call.arguments.front()));
  return fmt::format("({})", print_list(call.arguments, fmt::format(" {} ", name), print));
}

std::string print_dataset(const Dataset& dataset, const Prefixes& prefixes) {
  std::string text;
  for (const std::string& graph : dataset.default_graphs) text += " FROM " + print_iri(graph, prefixes);
  for (const std::string& graph : dataset.named_graphs.value_or(std::vector<std::string>{}))
    text += " FROM NAMED " + print_iri(graph, prefixes);
  return text;
}

}  // namespace

std::string to_string(const VarOrTerm& term, const Prefixes& prefixes) {
  if (const auto* variable = std::get_if<Variable>(&term)) return '?' + variable->name;
  std::string text;
  append_turtle(text, view_of(std::get<Term>(term)), prefixes);
  return text;
}

std::string to_string(const Path& path, const Prefixes& prefixes) {
  const auto operands = [&](std::string_view separator) {
    return print_list(path.operands, separator, [&](const Path& operand) {
      const std::string text = to_string(operand, prefixes);
      return operand.operands.empty() ? text : '(' + text + ')';
    });
  };
  switch (path.kind) {
    case Path::Kind::negated_set:
      return fmt::format("!({})", print_list(path.iris, "|", [&](const std::string& iri) {
                           return print_iri(iri, prefixes);
                         }));
    case Path::Kind::inverse:
      return '^' + operands("");
    case Path::Kind::zero_or_more:
      return operands("") + '*';
    case Path::Kind::one_or_more:
      return operands("") + '+';
    case Path::Kind::zero_or_one:
      return operands("") + '?';
    case Path::Kind::sequence:
      return operands("/");
    case Path::Kind::alternative:
      return operands("|");
    case Path::Kind::link:
      break;
  }
  return print_iri(path.iris.front(), prefixes);
}

std::string to_string(const Expression& expression, const Prefixes& prefixes) {
  const auto print = [&](const Expression& argument) { return to_string(argument, prefixes); };
  return std::visit(Overloaded{[&](const Call& call) { return print_call(call, prefixes); },
                               [&](const IriCall& call) {
                                 return fmt::format("{}({})", print_iri(call.iri, prefixes),
                                                    print_list(call.arguments, ", ", print));
                               },
                               [&](const Exists& exists) {
                                 return "EXISTS " + AlgebraPrinter(prefixes).one_line(*exists.pattern);
                               },
                               [&](const auto& leaf) { return to_string(VarOrTerm(leaf), prefixes); }},
                    expression.node);
}

std::string to_string(const Aggregate& aggregate, const Prefixes& prefixes) {
  return fmt::format("{}({}{}{})", name_of(aggregate.function), aggregate.distinct ? "DISTINCT " : "",
                     aggregate.argument ? to_string(*aggregate.argument, prefixes) : "*",
                     aggregate.separator == " "
                         ? ""
                         : "; SEPARATOR=" + to_string(VarOrTerm(make_literal(aggregate.separator))));
}

std::string to_string(const Pattern& pattern, const Prefixes& prefixes) {
  std::string text;
  AlgebraPrinter(prefixes).append_tree(text, pattern, 0);
  return text;
}

std::string to_string(const Query& query) {
  const AlgebraPrinter printer(query.prefixes);
  std::string text = std::holds_alternative<Ask>(query.form) ? "Ask" : "Select";
  if (const auto* construct = std::get_if<Construct>(&query.form)) {
    text = fmt::format("Construct {{ {} }}", print_list(construct->triples, " ", [&](const auto& each) {
                         return printer.triple(each);
                       }));
  } else if (const auto* describe = std::get_if<Describe>(&query.form)) {
    text = "Describe " + print_list(describe->resources, " ",
                                    [&](const auto& each) { return to_string(each, query.prefixes); });
  }
  if (query.dataset) text += print_dataset(*query.dataset, query.prefixes);
  text += '\n';
  printer.append_tree(text, *query.pattern, 1);
  return text;
}

}  // namespace roost::sparql
