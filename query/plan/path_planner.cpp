#include "query/plan/path_planner.h"
#include "core/rdf/vocabulary.h"
#include "query/plan/path_automaton.h"

namespace roost::sparql::plan {
namespace {

// Each level multiplies PostgreSQL's estimate of a walk's size, for which it allocates memory at once: four
// levels over a small graph ask for gigabytes.
constexpr int most_nested_walks = 3;

int nested_repetitions(const Path& path) {
  int below = 0;
  for (const Path& operand : path.operands) below = std::max(below, nested_repetitions(operand));
  return below + (path.is_repetition() ? 1 : 0);
}

Plan states_as_values(const Variable& variable, const std::set<std::size_t>& states) {
  Values values{{variable}};
  for (const std::size_t state : states)
    values.rows.push_back({make_literal(std::to_string(state), std::string(xsd::integer))});
  return {std::move(values)};
}

struct PathPlanner {
  const StoreLayout& layout;
  const ActiveGraph& graph;
  FreshVariables& fresh;

  Plan plan(const VarOrTerm& subject, const Path& path, const VarOrTerm& object) {
    switch (path.kind) {
      case Path::Kind::link:
        return plan_triples(layout, graph, {{subject, make_iri(path.iris.front()), object}});
      case Path::Kind::negated_set:
        return plan_other_predicates(layout, graph, {subject, fresh.next("link"), object}, path.iris);
      case Path::Kind::inverse:
        return plan(object, path.operands.front(), subject);  // NOLINT(readability-suspicious-call-argument)
      case Path::Kind::sequence:
        return sequence(subject, path.operands, object);
      case Path::Kind::alternative: {
        std::vector<Plan> choices;
        for (const Path& operand : path.operands) choices.push_back(plan(subject, operand, object));
        return union_of(std::move(choices));
      }
      default:
        return nested_repetitions(path) > most_nested_walks ? one_walk(subject, path, object)
                                                            : closure(subject, path, object);
    }
  }

  Plan sequence(const VarOrTerm& subject, const std::vector<Path>& steps, const VarOrTerm& object) {
    std::vector<Plan> plans;
    VarOrTerm from = subject;
    for (const Path& step : steps) {
      VarOrTerm to = &step == &steps.back() ? object : fresh.next("step");
      plans.push_back(plan(from, step, to));
      from = std::move(to);
    }
    return join_of(std::move(plans));
  }

  // Whether inference has stored every pair that several of these steps lead to.
  bool is_closed(const Path& step) const {
    if (step.kind == Path::Kind::inverse) return is_closed(step.operands.front());
    if (step.kind != Path::Kind::link || !graph.is_default() || layout.linked() != nullptr) return false;
    const auto index = layout.mapping().find_property(step.iris.front());
    return index && !layout.may_have_literals(*index) &&
           layout.entailed(layout.entailed(*index).read_as.value_or(*index)).transitive;
  }

  Plan closure(const VarOrTerm& subject, const Path& path, const VarOrTerm& object) {
    const bool closed = is_closed(path.operands.front());
    if (closed && path.kind == Path::Kind::one_or_more) return plan(subject, path.operands.front(), object);
    const Closure node{subject,
                       object,
                       fresh.next("from"),
                       fresh.next("to"),
                       path.kind != Path::Kind::one_or_more,
                       path.kind != Path::Kind::zero_or_one && !closed};
    Plan result = make_plan(node, plan(node.from, path.operands.front(), node.to));
    if (!node.zero_length) return result.inputs.front().is_nothing() ? Plan{} : std::move(result);
    add_graph_nodes(result, node);
    return result;
  }

  Plan one_walk(const VarOrTerm& subject, const Path& path, const VarOrTerm& object) {
    const PathAutomaton automaton(path);
    const Automaton states{fresh.next("state"), fresh.next("state"), automaton.accepting};
    const Closure node{.subject = subject,
                       .object = object,
                       .from = fresh.next("from"),
                       .to = fresh.next("to"),
                       .zero_length = automaton.accepting.front() == 0,
                       .repeated = true,
                       .automaton = states};
    std::vector<Plan> steps;
    for (const PathAutomaton::Link& link : automaton.links) {
      steps.push_back(join_of(
          {states_as_values(states.from_state, link.from_states),
           states_as_values(states.to_state, {steps.size() + 1}),
           plan(link.is_inverse ? node.to : node.from, *link.path, link.is_inverse ? node.from : node.to)}));
    }
    Plan result = make_plan(node, union_of(std::move(steps)));
    add_graph_nodes(result, node);
    return result;
  }

  void add_graph_nodes(Plan& result, const Closure& node) {
    if (std::holds_alternative<Term>(node.subject) || std::holds_alternative<Term>(node.object)) return;
    result.inputs.push_back(
        union_of({plan_triples(layout, graph, {{node.from, fresh.next("link"), fresh.next("node")}}),
                  plan_triples(layout, graph, {{fresh.next("node"), fresh.next("link"), node.from}})}));
  }
};

}  // namespace

Plan plan_path(const StoreLayout& layout, const ActiveGraph& graph, FreshVariables& fresh,
               const PathPattern& pattern) {
  return PathPlanner{layout, graph, fresh}.plan(pattern.subject, pattern.path, pattern.object);
}

}  // namespace roost::sparql::plan
