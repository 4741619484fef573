#include "linked/sources/selection.h"

#include <algorithm>

#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"

namespace roost::linked {
namespace {

using sparql::Path;
using sparql::Pattern;
using sparql::Variable;

Choices domain_of(const sparql::VarOrTerm& part, const Domains& domains) {
  if (const Term* term = std::get_if<Term>(&part)) return choices_of({coordinate_of(view_of(*term))});
  const auto found = domains.find(std::get<Variable>(part));
  return found != domains.end() ? found->second : nullptr;
}

Domains only(Domains domains, const std::vector<Variable>& variables) {
  std::erase_if(domains, [&](const auto& entry) { return std::ranges::count(variables, entry.first) == 0; });
  return domains;
}

// `walk` selects enough for those solutions of a pattern that agree with `given` to come out exactly right.
// Others may be lost or made up, and what has given the domains drops them. It returns domains for variables
// that every solution binds.
class Selector {
 public:
  explicit Selector(PointJoin& points) : points_(points) {}

  Domains walk(const Pattern& pattern, const Domains& given) {
    return std::visit([&](const auto& node) { return this->walk_node(node, pattern, given); }, pattern.node);
  }

  void triples_about(const Choices& subjects) { points_.join({{from_, link_, to_}}, {{from_, subjects}}); }

 private:
  static Domains walk_node(const sparql::Graph& /*node*/, const Pattern& /*pattern*/,
                           const Domains& /*given*/) {
    return {};
  }
  static Domains walk_node(const sparql::Service& /*node*/, const Pattern& /*pattern*/,
                           const Domains& /*given*/) {
    return {};
  }

  Domains walk_node(const sparql::Bgp& bgp, const Pattern& /*pattern*/, const Domains& given) {
    return points_.join(bgp.triples, given);
  }

  static Domains walk_node(const sparql::Values& values, const Pattern& /*pattern*/,
                           const Domains& /*given*/) {
    Domains domains;
    for (std::size_t column = 0; column < values.variables.size(); ++column) {
      std::vector<Coordinate> cells;
      for (const auto& row : values.rows) {
        if (row[column]) cells.push_back(coordinate_of(view_of(*row[column])));
      }
      if (cells.size() == values.rows.size())
        domains[values.variables[column]] = choices_of(std::move(cells));
    }
    return domains;
  }

  Domains walk_node(const sparql::Join& /*node*/, const Pattern& pattern, Domains given) {
    std::vector<const Pattern*> operands = inputs_of(pattern);
    std::stable_partition(operands.begin(), operands.end(), [](const Pattern* operand) {
      return std::holds_alternative<sparql::Values>(operand->node);
    });
    Domains domains;
    for (const Pattern* operand : operands) {
      for (const auto& [variable, values] : walk(*operand, given))
        domains[variable] = given[variable] = both_of(values, given[variable]);
    }
    return domains;
  }

  Domains walk_node(const sparql::Union& node, const Pattern& /*pattern*/, const Domains& given) {
    Domains domains = walk(*node.operands.front(), given);
    for (const sparql::PatternPtr& operand : std::span(node.operands).subspan(1)) {
      const Domains more = walk(*operand, given);
      for (auto& [variable, values] : domains) values = either_of(values, domain_of(variable, more));
    }
    return domains;
  }

  // The first input gives the solutions, and all else is evaluated for each of them.
  template <typename Node>
  Domains walk_node(const Node& node, const Pattern& pattern, Domains given) {
    const std::vector<const Pattern*> inputs = inputs_of(pattern);
    if (inputs.empty()) return {};
    std::optional<std::vector<Variable>> visible;
    if constexpr (std::is_same_v<Node, sparql::Project>) visible = node.variables;
    if constexpr (std::is_same_v<Node, sparql::Group>) visible = node.keys;
    if constexpr (std::is_same_v<Node, sparql::Slice>) given.clear();
    const Domains domains = walk(*inputs.front(), visible ? only(given, *visible) : given);
    if (inputs.size() > 1) walk(*inputs.back(), domains);
    for (const sparql::Expression* expression : expressions_of(pattern)) {
      for (const Pattern* tested : sparql::plan::exists_patterns(*expression)) walk(*tested, domains);
    }
    return visible ? only(domains, *visible) : domains;
  }

  Domains walk_node(const sparql::PathPattern& node, const Pattern& /*pattern*/, const Domains& given) {
    const bool backward = !domain_of(node.subject, given);
    const Choices start = domain_of(backward ? node.object : node.subject, given);
    const bool has_constant =
        std::holds_alternative<Term>(node.subject) || std::holds_alternative<Term>(node.object);
    if (!has_constant && may_be_empty(node.path)) triples_around(start);
    const Choices reached = along(node.path, start, backward);
    const auto* end = std::get_if<Variable>(backward ? &node.subject : &node.object);
    return end != nullptr ? Domains{{*end, reached}} : Domains{};
  }

  // Between variables, a path of length zero matches only the nodes of the graph.
  void triples_around(const Choices& nodes) {
    triples_about(nodes);
    points_.join({{to_, link_, from_}}, {{from_, nodes}});
  }

  static bool may_be_empty(const Path& path) {
    return path.kind == Path::Kind::zero_or_more || path.kind == Path::Kind::zero_or_one ||
           std::ranges::any_of(path.operands, may_be_empty);
  }

  // Where the path can lead from `start`.
  Choices along(const Path& path, Choices start, bool backward) {
    switch (path.kind) {
      case Path::Kind::link:
      case Path::Kind::negated_set: {
        const auto predicate =
            path.kind == Path::Kind::link ? sparql::VarOrTerm(make_iri(path.iris.front())) : link_;
        return domain_of(to_, points_.join({{backward ? to_ : from_, predicate, backward ? from_ : to_}},
                                           {{from_, start}}));
      }
      case Path::Kind::inverse:
        return along(path.operands.front(), start, !backward);
      case Path::Kind::sequence:
        for (std::size_t at = 0; at < path.operands.size(); ++at) {
          const Path& step = path.operands[backward ? path.operands.size() - 1 - at : at];
          if (may_be_empty(step)) triples_around(start);
          start = along(step, start, backward);
        }
        return start;
      case Path::Kind::alternative: {
        Choices reached = choices_of({});
        for (const Path& operand : path.operands)
          reached = either_of(reached, along(operand, start, backward));
        return reached;
      }
      case Path::Kind::zero_or_one:
        return either_of(start, along(path.operands.front(), start, backward));
      default:
        return closure(path.operands.front(), start, backward);
    }
  }

  // A long walk gives up, and takes all links.
  Choices closure(const Path& step, Choices reached, bool backward) {
    constexpr int longest_walk = 12;
    for (int length = 0; reached && length < longest_walk; ++length) {
      const Choices further = either_of(reached, along(step, reached, backward));
      if (further && further->size() == reached->size()) return reached;
      reached = further;
    }
    along(step, nullptr, backward);
    return nullptr;
  }

  PointJoin& points_;
  const Variable from_{"from"};
  const Variable link_{"link"};
  const Variable to_{"to"};
};

}  // namespace

Selection select_for(const sparql::Query& query, PointJoin join) {
  if (query.dataset) return join.take();
  Selector selector(join);
  const Domains domains = selector.walk(*query.pattern, {});
  const auto* describe = std::get_if<sparql::Describe>(&query.form);
  if (describe == nullptr) return join.take();
  for (const sparql::VarOrTerm& resource : describe->resources)
    selector.triples_about(domain_of(resource, domains));
  // A description goes on through blank nodes, which are in the same document.
  Selection selection = join.take();
  for (std::size_t number = 0; number < selection.held.size(); ++number) {
    if (join.held().term(number, subject_axis).kind == TermKind::blank) selection.held[number] = true;
  }
  return selection;
}

}  // namespace roost::linked
