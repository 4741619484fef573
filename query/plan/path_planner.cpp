#include "query/plan/path_planner.h"

namespace roost::sparql::plan {
namespace {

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
        return closure(subject, path, object);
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
    if (std::holds_alternative<Variable>(subject) && std::holds_alternative<Variable>(object)) {
      result.inputs.push_back(
          union_of({plan_triples(layout, graph, {{node.from, fresh.next("link"), fresh.next("node")}}),
                    plan_triples(layout, graph, {{fresh.next("node"), fresh.next("link"), node.from}})}));
    }
    return result;
  }
};

}  // namespace

Plan plan_path(const StoreLayout& layout, const ActiveGraph& graph, FreshVariables& fresh,
               const PathPattern& pattern) {
  return PathPlanner{layout, graph, fresh}.plan(pattern.subject, pattern.path, pattern.object);
}

}  // namespace roost::sparql::plan
