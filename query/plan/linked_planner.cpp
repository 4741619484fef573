#include "query/plan/linked_planner.h"

#include <algorithm>

#include "core/sql/array_text.h"
#include "core/sql/format.h"
#include "query/terms/term_text.h"

namespace roost::sparql::plan {
namespace {

// VALUES has native types, but is slow to write and to parse, and PostgreSQL takes its columns for unique.
constexpr std::size_t most_rows_as_values = 50;

class LinkedMatches {
 public:
  LinkedMatches(const LinkedTriples& linked, const TriplePattern& triple,
                const std::vector<std::string>& excluded)
      : terms_(linked.terms) {
    const std::array parts = {&triple.subject, &triple.predicate, &triple.object};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      if (const auto* variable = std::get_if<Variable>(parts[axis])) axes_.try_emplace(*variable, axis);
    }
    std::ranges::copy_if(linked.triples, std::back_inserter(rows_), [&](const LinkedTriples::Triple& row) {
      const auto fits = [&](std::size_t axis) {
        const Term* constant = std::get_if<Term>(parts[axis]);
        return constant != nullptr ? terms_[row[axis]] == *constant
                                   : row[axis] == row[axes_.at(std::get<Variable>(*parts[axis]))];
      };
      return fits(1) && fits(0) && fits(2) && std::ranges::count(excluded, terms_[row[1]].value) == 0;
    });
  }

  bool empty() const { return rows_.empty(); }
  bool binds_variables() const { return !axes_.empty(); }
  Plan plan() const { return rows_.size() <= most_rows_as_values ? Plan{as_values()} : Plan{as_arrays()}; }

 private:
  Values as_values() const {
    Values values;
    values.rows.resize(rows_.size());
    for (const auto& [variable, axis] : axes_) {
      values.variables.push_back(variable);
      for (std::size_t row = 0; row < rows_.size(); ++row)
        values.rows[row].emplace_back(terms_[rows_[row][axis]]);
    }
    return values;
  }

  Relation as_arrays() const {
    Relation relation{std::to_string(rows_.size()) + " linked triples"};
    std::vector<Sql> arrays;
    std::vector<Sql> names;
    for (const auto& [variable, axis] : axes_) {
      std::vector<std::string> texts;
      Kinds kinds = 0;
      for (const LinkedTriples::Triple& row : rows_) {
        const Term& term = terms_[row[axis]];
        kinds |= term.kind == TermKind::literal ? literal_kinds : resource_kinds;
        texts.push_back(to_term_text(term));
      }
      arrays.push_back(Literal(text_array(texts)) + "::text[]");
      names.emplace_back(Identifier(std::string_view("spo").substr(axis, 1)));
      relation.columns[variable] = text_term(names.back(), kinds, false);
    }
    relation.select =
        format_sql("SELECT * FROM unnest({}) AS linked({})", joined(arrays, ", "), joined(names, ", "));
    return relation;
  }

  const std::deque<Term>& terms_;
  std::map<Variable, std::size_t> axes_;  // where each first stands
  std::vector<LinkedTriples::Triple> rows_;
};

}  // namespace

Plan with_linked_triples(const StoreLayout& layout, const ActiveGraph& graph,
                         const std::vector<TriplePattern>& triples, const std::vector<std::string>& excluded,
                         const std::function<Plan(const std::vector<TriplePattern>&)>& plan_local) {
  if (layout.linked() == nullptr || !graph.is_default()) return plan_local(triples);
  std::vector<TriplePattern> only_local;
  std::vector<Plan> operands;
  for (const TriplePattern& triple : triples) {
    const LinkedMatches matches(*layout.linked(), triple, excluded);
    if (matches.empty()) {
      only_local.push_back(triple);
    } else if (matches.binds_variables()) {
      // A triple that the store has too counts once.
      const Plan local =
          layout.linked()->not_in_store.contains(constants_of(triple)) ? Plan{} : plan_local({triple});
      operands.push_back(local.is_nothing() ? matches.plan()
                                            : union_of({local, make_plan(Minus{}, matches.plan(), local)}));
    }
  }
  operands.push_back(plan_local(only_local));
  return join_of(std::move(operands));
}

}  // namespace roost::sparql::plan
