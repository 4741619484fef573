#include "query/plan/linked_planner.h"

#include <algorithm>

#include "query/algebra/traversal.h"

namespace roost::sparql::plan {
namespace {

Values linked_matches(const LinkedTriples& linked, const TriplePattern& triple,
                      const std::vector<std::string>& excluded) {
  Values values{in_scope_variables({Bgp{{triple}}})};
  const std::array parts = {&triple.subject, &triple.predicate, &triple.object};
  const auto axis_of = [&](const VarOrTerm& part) {
    return std::ranges::find_if(parts, [&](const VarOrTerm* other) { return *other == part; }) -
           parts.begin();
  };
  const std::array first_axes = {axis_of(triple.subject), axis_of(triple.predicate), axis_of(triple.object)};
  for (const std::array<Term, 3>& terms : linked) {
    const auto fits = [&](std::size_t axis) {
      const Term* constant = std::get_if<Term>(parts[axis]);
      return terms[axis] == (constant != nullptr ? *constant : terms[first_axes[axis]]);
    };
    if (!fits(1) || !fits(0) || !fits(2) || std::ranges::count(excluded, terms[1].value) > 0) continue;
    auto& row = values.rows.emplace_back();
    for (const Variable& variable : values.variables) row.emplace_back(terms[axis_of(variable)]);
  }
  return values;
}

}  // namespace

Plan with_linked_triples(const StoreLayout& layout, const ActiveGraph& graph,
                         const std::vector<TriplePattern>& triples, const std::vector<std::string>& excluded,
                         const std::function<Plan(const std::vector<TriplePattern>&)>& plan_local) {
  if (layout.linked() == nullptr || !graph.is_default()) return plan_local(triples);
  std::vector<TriplePattern> only_local;
  std::vector<Plan> operands;
  for (const TriplePattern& triple : triples) {
    Values matches = linked_matches(*layout.linked(), triple, excluded);
    if (matches.rows.empty()) {
      only_local.push_back(triple);
    } else if (!matches.variables.empty()) {
      // A triple that the store has too counts once.
      const Plan local = plan_local({triple});
      Plan given{std::move(matches)};
      operands.push_back(local.is_nothing() ? std::move(given)
                                            : union_of({local, make_plan(Minus{}, std::move(given), local)}));
    }
  }
  operands.push_back(plan_local(only_local));
  return join_of(std::move(operands));
}

}  // namespace roost::sparql::plan
