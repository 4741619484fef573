#include "query/plan/filter_joins.h"

#include <algorithm>

#include "query/plan/filter_placement.h"

namespace roost::sparql::plan {
namespace {

// The IRIs to which a test limits one variable.
struct Allowed {
  std::optional<Variable> variable;
  std::set<Term> iris;

  bool add(const Expression& test) {
    const auto* call = std::get_if<Call>(&test.node);
    if (call == nullptr) return false;
    const std::vector<Expression>& arguments = call->arguments;
    switch (call->function) {
      case Function::logical_or:
        return std::ranges::all_of(arguments, [&](const Expression& choice) { return add(choice); });
      case Function::equal:
      case Function::same_term:
        return add(arguments.front(), arguments.back()) || add(arguments.back(), arguments.front());
      case Function::in:
        return std::all_of(arguments.begin() + 1, arguments.end(),
                           [&](const Expression& member) { return add(arguments.front(), member); });
      default:
        return false;
    }
  }

  bool add(const Expression& one, const Expression& other) {
    const auto* tested = std::get_if<Variable>(&one.node);
    const auto* iri = std::get_if<Term>(&other.node);
    if (tested == nullptr || iri == nullptr || iri->kind != TermKind::iri ||
        variable.value_or(*tested) != *tested)
      return false;
    variable = *tested;
    iris.insert(*iri);
    return true;
  }
};

// Whether each solution has the variable from the end of a path.
bool ends_path(Plan& plan, const Variable& variable) {
  const VarOrTerm end = variable;
  const auto* graph = std::get_if<InGraph>(&plan.node);
  if (graph != nullptr || std::holds_alternative<Union>(plan.node))
    return std::ranges::all_of(plan.inputs, [&](Plan& input) { return ends_path(input, variable); });
  return find_required<Closure>(plan, [&](const Closure& closure) {
           return closure.subject == end || closure.object == end;
         }) != nullptr;
}

std::optional<Variable> blank_end(const Plan& input, const Expression& test) {
  const auto* call = std::get_if<Call>(&test.node);
  const auto* sources = std::get_if<Sources>(&input.node);
  if (call == nullptr || call->function != Function::is_blank || sources == nullptr ||
      !std::holds_alternative<Variable>(sources->triple.predicate))
    return std::nullopt;
  const auto* variable = std::get_if<Variable>(&call->arguments.front().node);
  const TriplePattern& triple = sources->triple;
  if (variable == nullptr || std::holds_alternative<Term>(triple.subject) ||
      std::holds_alternative<Term>(triple.object))
    return std::nullopt;
  return triple.subject == VarOrTerm(*variable) || triple.object == VarOrTerm(*variable)
             ? std::optional(*variable)
             : std::nullopt;
}

}  // namespace

Plan narrowed_by_filter(const Mapping& mapping, Plan input, const Expression& condition) {
  for (const Expression& test : conjuncts_of(condition)) {
    if (const std::optional<Variable> blank = blank_end(input, test)) {
      const Relation nodes{"Blank nodes ?" + blank->name,
                           mapping.sql("SELECT id, uri FROM {schema}.map WHERE starts_with(uri, '_')"),
                           {{*blank, resource_term("id", "uri")}},
                           true};
      input = join_of({Plan{nodes}, std::move(input)});
    } else if (Allowed allowed;
               allowed.add(test) && allowed.variable && ends_path(input, *allowed.variable)) {
      Values values{{*allowed.variable}};
      for (const Term& iri : allowed.iris) values.rows.push_back({iri});
      input = join_of({Plan{std::move(values)}, std::move(input)});
    }
  }
  return input;
}

}  // namespace roost::sparql::plan
