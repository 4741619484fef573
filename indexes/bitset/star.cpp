#include "indexes/bitset/star.h"

#include <fmt/core.h>

#include <algorithm>

#include "query/plan/row_planner.h"
#include "query/plan/triple_planner.h"

namespace roost::sparql {
namespace {

// Each feature is a level of an SQL expression, and a read of its own.
constexpr int most_features = 1000;

std::optional<Star> star_of(StarReader reader, GroupParts parts, const DistinctBy& distinct) {
  std::vector<Bag> factors = reader.take_covered(parts);
  if (reader.features() > most_features) return std::nullopt;
  std::set<Variable> kept = parts.variables();
  if (distinct) {
    kept.insert(distinct->begin(), distinct->end());
    std::set<Variable> seen;
    std::set<Variable> joining = kept;
    for (const Bag& factor : factors) {
      for (const auto& entry : factor.front().given) {
        if (!seen.insert(entry.first).second) joining.insert(entry.first);
      }
    }
    for (Bag& factor : factors) factor = reader.merged(factor, joining);
  }
  std::optional<Bag> bag = StarReader::product(factors);
  if (!bag) return std::nullopt;
  if (distinct) bag = reader.merged(*bag, kept);
  return Star{std::move(reader), std::move(*bag), std::move(parts)};
}

// Whether the rest starts from a few resources, each of which the tables test sooner than a bitmap is listed.
bool has_narrow_start(const GroupParts& rest, const Variable& subject) {
  const auto is_narrow = [](const TriplePattern& triple) {
    return std::holds_alternative<Term>(triple.subject) || plan::is_literal_term(triple.object);
  };
  const auto lists_subjects = [&](const PatternPtr& other) {
    const auto* values = std::get_if<Values>(&other->node);
    return values != nullptr && std::ranges::count(values->variables, subject) > 0;
  };
  return std::ranges::any_of(rest.triples, is_narrow) || std::ranges::any_of(rest.others, lists_subjects);
}

}  // namespace

std::string Star::description() const {
  return fmt::format("Bitset {} for ?{}, {} feature{}", reader.bitsets().index().name, reader.subject().name,
                     reader.features(), reader.features() == 1 ? "" : "s");
}

std::optional<Star> find_star(const PatternPtr& group, const RelationWriter& writer,
                              const DistinctBy& distinct, const std::optional<Variable>& subject) {
  const GroupParts parts(group);
  std::optional<Star> best;
  for (const MappedIndex& index : writer.mapping().indexes) {
    if (index.kind != IndexKind::bitset || !index.is_usable()) continue;
    std::set<Variable> members;
    for (const TriplePattern& triple : parts.triples) {
      const auto* variable = std::get_if<Variable>(&triple.subject);
      if (variable != nullptr && subject.value_or(*variable) == *variable &&
          implies_class(writer.layout(), triple, *variable, index.definition))
        members.insert(*variable);
    }
    for (const Variable& member : members) {
      std::optional<Star> star = star_of({{writer, index}, member}, parts, distinct);
      if (star && (!best || star->reader.features() > best->reader.features())) best = std::move(star);
    }
  }
  return best;
}

bool is_worth_listing(const Star& star, const PatternPtr& group, const plan::StoreLayout& layout) {
  const Variable& subject = star.reader.subject();
  if (star.reader.features() == 0 || has_narrow_start(star.rest, subject)) return false;
  GroupParts whole(group);
  if (whole.others.size() + whole.steps.size() > star.rest.others.size() + star.rest.steps.size())
    return true;
  // One scan of rows that it has to read anyway is as good as it gets, unless it must search a row's list of
  // values.
  std::erase_if(whole.triples,
                [&](const TriplePattern& triple) { return triple.subject != VarOrTerm(subject); });
  const plan::Plan plan = plan::plan_triples(layout, {}, whole.triples);
  const auto* scan = std::get_if<plan::RowScan>(&plan.node);
  if (scan == nullptr) return !plan.is_nothing();
  return std::ranges::any_of(scan->columns, [&](const plan::RowColumn& column) {
    return std::holds_alternative<Term>(column.object) &&
           layout.mapping().properties[column.property].several_in_row();
  });
}

PatternPtr union_of_branches(const Bag& bag, const std::function<Relation(const Branch&)>& relation_for) {
  std::vector<PatternPtr> operands;
  for (const Branch& branch : bag) {
    Values given{.rows = {{}}};
    for (const auto& [variable, term] : branch.given) {
      given.variables.push_back(variable);
      given.rows.front().emplace_back(term);
    }
    const PatternPtr relation = make_pattern(relation_for(branch));
    operands.push_back(branch.given.empty() ? relation
                                            : make_pattern(Join{{relation, make_pattern(std::move(given))}}));
  }
  return operands.size() == 1 ? operands.front() : make_pattern(Union{std::move(operands)});
}

}  // namespace roost::sparql
