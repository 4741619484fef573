#include "query/plan/planner.h"

#include <algorithm>

#include "core/error.h"
#include "query/algebra/traversal.h"
#include "query/plan/arrangement.h"
#include "query/plan/early_aggregation.h"
#include "query/plan/filter_joins.h"
#include "query/plan/filter_placement.h"
#include "query/plan/path_planner.h"
#include "query/plan/triple_planner.h"

namespace roost::sparql::plan {
namespace {

std::vector<const Pattern*> exists_in_node(const Pattern& pattern) {
  std::vector<const Pattern*> found;
  for (const Expression* expression : expressions_of(pattern)) {
    for (const Pattern* inner : exists_patterns(*expression)) found.push_back(inner);
  }
  return found;
}

// Whether the pattern means the same if its graph is a variable of each triple pattern.
bool scans_bind_graph(const Pattern& pattern) {
  const auto& node = pattern.node;
  if (const auto* bgp = std::get_if<Bgp>(&node)) return !bgp->triples.empty();
  const bool by_solution =
      std::holds_alternative<sparql::Join>(node) || std::holds_alternative<sparql::Union>(node) ||
      std::holds_alternative<sparql::LeftJoin>(node) || std::holds_alternative<sparql::Filter>(node) ||
      std::holds_alternative<sparql::Extend>(node);
  return by_solution && exists_in_node(pattern).empty() &&
         std::ranges::all_of(inputs_of(pattern),
                             [](const Pattern* input) { return scans_bind_graph(*input); });
}

class Planner {
 public:
  Planner(const Query& query, const StoreLayout& layout) : query_(query), layout_(layout) {
    if (query.dataset) graph_.names = query.dataset->default_graphs;
  }

  QueryPlan run() && {
    result_.root = plan(*query_.pattern);
    if (const auto* construct = std::get_if<Construct>(&query_.form)) result_.triples = construct->triples;
    if (const auto* describe = std::get_if<Describe>(&query_.form)) plan_description(*describe);
    if (layout_.shortcuts().early_aggregation) aggregate_early(result_, layout_, fresh_);
    arrange(result_, layout_);
    return std::move(result_);
  }

 private:
  Plan plan(const Pattern& pattern) {
    plan_exists(pattern);
    return std::visit([&](const auto& node) { return plan_node(node); }, pattern.node);
  }

  void plan_exists(const Pattern& pattern) {
    for (const Pattern* inner : exists_in_node(pattern)) {
      ++exists_depth_;
      result_.exists[inner] = plan(*inner);
      --exists_depth_;
    }
  }

  std::vector<Plan> plan_each(const std::vector<PatternPtr>& patterns) {
    std::vector<Plan> plans;
    plans.reserve(patterns.size());
    for (const PatternPtr& pattern : patterns) plans.push_back(plan(*pattern));
    return plans;
  }

  // An operator that makes no solutions from none.
  template <typename Node>
  static Plan above(Plan input, Node node) {
    return input.is_nothing() ? std::move(input) : make_plan(std::move(node), std::move(input));
  }

  template <typename Node>
  static Plan narrowed_by(Plan left, Plan right, Node node) {
    if (left.is_nothing() || right.is_nothing()) return left;
    return make_plan(std::move(node), std::move(left), std::move(right));
  }

  Plan plan_node(const Bgp& bgp) { return plan_triples(layout_, graph_, bgp.triples); }
  Plan plan_node(const PathPattern& path) { return plan_path(layout_, graph_, fresh_, path); }
  Plan plan_node(const sparql::Join& join) { return join_of(plan_each(join.operands)); }
  Plan plan_node(const sparql::Union& alternatives) { return union_of(plan_each(alternatives.operands)); }

  static Plan plan_node(const Values& values) { return values.rows.empty() ? Plan{} : Plan{values}; }

  static Plan plan_node(const Relation& relation) { return {relation}; }

  Plan plan_node(const sparql::Filter& filter) {
    Plan input = plan(*filter.input);
    if (layout_.shortcuts().pushed_filters)
      input = narrowed_by_filter(layout_.mapping(), std::move(input), filter.condition);
    return plan_filter(std::move(input), filter.condition);
  }

  Plan plan_node(const sparql::Lateral& lateral) {
    Plan left = plan(*lateral.left);
    ++exists_depth_;
    Plan right = plan(*lateral.right);
    --exists_depth_;
    if (left.is_nothing() || right.is_nothing()) return {};
    return make_plan(Lateral{}, std::move(left), std::move(right));
  }

  Plan plan_node(const sparql::Extend& extend) {
    return above(plan(*extend.input), Extend{extend.variable, extend.expression});
  }

  Plan plan_node(const sparql::Minus& minus) {
    Plan left = plan(*minus.left);
    return narrowed_by(std::move(left), plan(*minus.right), Minus{});
  }

  Plan plan_node(const sparql::LeftJoin& join) {
    Plan left = plan(*join.left);
    const auto* bgp = std::get_if<Bgp>(&join.right->node);
    // Inside EXISTS the object may stand for a value, and then a different value is no reason to fail.
    if (bgp != nullptr && bgp->triples.size() == 1 && !join.condition && graph_.is_default() &&
        exists_depth_ == 0) {
      const TriplePattern& triple = bgp->triples.front();
      const auto* object = std::get_if<Variable>(&triple.object);
      if (object != nullptr && std::ranges::count(mentioned_variables(*join.left), *object) == 0 &&
          fold_optional(layout_, left, triple)) {
        return left;
      }
    }
    return narrowed_by(std::move(left), plan(*join.right), LeftJoin{join.condition});
  }

  Plan plan_node(const Graph& graph) {
    InGraph node{graph.name, fresh_.next("graph"), scans_bind_graph(*graph.input)};
    if (query_.dataset) node.allowed = query_.dataset->named_graphs;
    const Term* name = std::get_if<Term>(&graph.name);
    ActiveGraph inner = name != nullptr ? ActiveGraph{.names = std::vector{name->value}}
                                        : ActiveGraph{.variable = node.active};
    std::swap(graph_, inner);
    Plan input = plan(*graph.input);
    std::swap(graph_, inner);
    if (node.allowed &&
        (name != nullptr ? std::ranges::count(*node.allowed, name->value) == 0 : node.allowed->empty())) {
      return {};
    }
    return above(std::move(input), std::move(node));
  }

  static Plan plan_node(const Service& /*service*/) {
    throw Error(
        "SERVICE is not supported in views, indexes, facets or SQL; use `roost query` or `roost update`");
  }

  Plan plan_node(const sparql::Group& group) {
    return make_plan(Group{group.keys, group.aggregates}, plan(*group.input));
  }

  Plan plan_node(const Project& project) {
    Select select{.variables = project.variables};
    const Pattern* input = project.input.get();
    if (const auto* order = std::get_if<OrderBy>(&input->node)) {
      plan_exists(*input);
      select.order = order->conditions;
      input = order->input.get();
    }
    return make_plan(std::move(select), plan(*input));
  }

  Plan plan_node(const OrderBy& order) {
    return make_plan(Select{order.conditions, in_scope_variables(*order.input)}, plan(*order.input));
  }

  // A Select that has no slice yet.
  Plan open_select(const Pattern& pattern) {
    Plan input = plan(pattern);
    const auto* select = std::get_if<Select>(&input.node);
    if (select != nullptr && select->offset == 0 && !select->limit) return input;
    return make_plan(Select{.variables = in_scope_variables(pattern)}, std::move(input));
  }

  Plan plan_node(const Distinct& distinct) {
    Plan select = open_select(*distinct.input);
    std::get<Select>(select.node).distinct = true;
    return select;
  }

  Plan plan_node(const Reduced& reduced) { return plan(*reduced.input); }

  Plan plan_node(const Slice& slice) {
    Plan select = open_select(*slice.input);
    std::get<Select>(select.node).offset = slice.offset;
    std::get<Select>(select.node).limit = slice.limit;
    return select;
  }

  // Binds `resource` to each value of each variable and to each constant, running the pattern only once.
  Plan described_resources(const Describe& describe, const Variable& resource) {
    Values constants{{resource}};
    Values positions{{fresh_.next("position")}};
    Call choice{Function::coalesce};
    for (const VarOrTerm& item : describe.resources) {
      if (const Term* term = std::get_if<Term>(&item)) {
        constants.rows.push_back({*term});
        continue;
      }
      const Term position = make_literal(std::get<Variable>(item).name);
      positions.rows.push_back({position});
      const Expression is_chosen{Call{Function::same_term, {{positions.variables.front()}, {position}}}};
      choice.arguments.push_back(
          {Call{Function::if_then_else, {is_chosen, {std::get<Variable>(item)}, {fresh_.next("unbound")}}}});
    }
    Plan chosen = above(join_of({std::move(result_.root), plan_node(positions)}), Extend{resource, {choice}});
    Plan all = above(union_of({plan_node(constants), std::move(chosen)}),
                     Filter{{Call{Function::bound, {{resource}}}}});
    return above(std::move(all), Select{.variables = {resource}, .distinct = true});
  }

  // The triples of each resource, and of the blank nodes that they lead to.
  void plan_description(const Describe& describe) {
    const Variable resource = fresh_.next("resource");
    const Variable subject = fresh_.next("subject");
    const Variable predicate = fresh_.next("predicate");
    const Variable object = fresh_.next("object");
    const Closure reach{resource, subject, fresh_.next("from"), fresh_.next("to"), true, true};
    Plan step = above(plan_triples(layout_, graph_, {{reach.from, fresh_.next("link"), reach.to}}),
                      Filter{{Call{Function::is_blank, {{reach.to}}}}});
    Plan subjects =
        make_plan(Select{.variables = {subject}, .distinct = true},
                  join_of({described_resources(describe, resource), make_plan(reach, std::move(step))}));
    result_.triples = {{subject, predicate, object}};
    result_.root = make_plan(Select{.variables = {subject, predicate, object}},
                             join_of({std::move(subjects), plan_triples(layout_, graph_, result_.triples)}));
  }

  const Query& query_;
  const StoreLayout& layout_;
  ActiveGraph graph_;
  FreshVariables fresh_;
  int exists_depth_ = 0;  // also of the right sides of LATERAL
  QueryPlan result_;
};

}  // namespace

QueryPlan plan_query(const Query& query, const StoreLayout& layout) { return Planner(query, layout).run(); }

}  // namespace roost::sparql::plan
