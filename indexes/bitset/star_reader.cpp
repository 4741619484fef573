#include "indexes/bitset/star_reader.h"

#include <algorithm>
#include <utility>

#include "query/algebra/traversal.h"
#include "query/plan/row_planner.h"

namespace roost::sparql {
namespace {

// Past this, one join with the tables is quicker to plan and to run.
constexpr std::size_t most_branches = 256;

template <typename Item>
void append_all(std::vector<Item>& items, const std::vector<Item>& more) {
  items.insert(items.end(), more.begin(), more.end());
}

Sql combined_sets(const std::vector<Sql>& sets, const Sql& operation) {
  return sets.size() == 1 ? sets.front() : format_sql("({})", joined(sets, format_sql("\n  {} ", operation)));
}

bool give_the_same_variables(const Branch& left, const Branch& right) {
  const auto variable = [](const auto& entry) { return entry.first; };
  return std::ranges::equal(left.given, right.given, {}, variable, variable);
}

}  // namespace

bool StarReader::is_feature(const TriplePattern& triple, const std::vector<Variable>& given) const {
  const auto* variable = std::get_if<Variable>(&triple.object);
  return triple.subject == VarOrTerm(subject_) && !plan::constant_iri(triple.predicate).empty() &&
         bitsets_.covers(triple.predicate) &&
         (variable == nullptr || std::ranges::count(given, *variable) > 0);
}

void StarReader::require(Branch& branch, const TriplePattern& triple) {
  if (triple == type_triple(subject_, bitsets_.index().definition)) return;
  const auto* variable = std::get_if<Variable>(&triple.object);
  branch.required.push_back(
      bitsets_.feature(std::get<Term>(triple.predicate),
                       variable != nullptr ? branch.given.at(*variable) : std::get<Term>(triple.object)));
  ++features_;
}

std::optional<Bag> StarReader::take_values(const Values& values, std::vector<TriplePattern>& triples) {
  const auto is_fed = [&](const TriplePattern& triple) { return is_feature(triple, values.variables); };
  const auto is_whole = [](const auto& row) { return std::ranges::count(row, std::optional<Term>()) == 0; };
  if (values.rows.empty() || values.rows.size() > most_branches || std::ranges::none_of(triples, is_fed) ||
      std::ranges::count(values.variables, subject_) > 0 || !std::ranges::all_of(values.rows, is_whole))
    return std::nullopt;
  Bag bag;
  for (const auto& row : values.rows) {
    Branch& branch = bag.emplace_back();
    for (std::size_t at = 0; at < row.size(); ++at) branch.given[values.variables[at]] = row[at].value();
    for (const TriplePattern& triple : triples) {
      if (is_fed(triple)) require(branch, triple);
    }
  }
  std::erase_if(triples, is_fed);
  return bag;
}

// Only for a pattern that bitmaps answer whole, and that binds the subject.
std::optional<Bag> StarReader::bag_of(const PatternPtr& pattern) {
  if (const auto* alternatives = std::get_if<Union>(&pattern->node)) {
    Bag all;
    for (const PatternPtr& operand : alternatives->operands) {
      const std::optional<Bag> bag = bag_of(operand);
      if (!bag || all.size() + bag->size() > most_branches ||
          (!all.empty() && !give_the_same_variables(all.front(), bag->front())))
        return std::nullopt;
      append_all(all, *bag);
    }
    return all;
  }
  GroupParts parts(pattern);
  const bool is_join = !parts.triples.empty() || !parts.others.empty();
  if (!is_join || (parts.others.size() == 1 && parts.others.front() == pattern)) return std::nullopt;
  const std::vector<Bag> factors = take_covered(parts);
  return parts.empty() ? product(factors) : std::nullopt;
}

// The subjects for which the pattern has a solution, if it shares no other variable with `outside`.
std::optional<Sql> StarReader::subjects_of(const PatternPtr& pattern, const Pattern& outside,
                                           bool by_exists) {
  std::vector<Variable> bound = in_scope_variables(outside);
  append_all(bound, substituted_);
  const auto is_shared = [&](const Variable& variable) {
    return variable != subject_ && std::ranges::count(bound, variable) > 0;
  };
  if (std::ranges::any_of(mentioned_variables(*pattern), is_shared)) return std::nullopt;
  const std::vector<Variable> before = std::exchange(substituted_, by_exists ? bound : substituted_);
  const std::optional<Bag> bag = bag_of(pattern);
  substituted_ = before;
  return bag ? std::optional(set_of(merged(*bag, {}).front())) : std::nullopt;
}

std::optional<Sql> StarReader::passing(const Expression& test, const Pattern& input) {
  if (const auto* exists = std::get_if<Exists>(&test.node)) return subjects_of(exists->pattern, input, true);
  const auto* call = std::get_if<Call>(&test.node);
  if (call == nullptr || call->function > Function::logical_not || call->arguments.size() > most_branches)
    return std::nullopt;
  std::vector<Sql> sets;
  for (const Expression& argument : call->arguments) {
    const std::optional<Sql> set = passing(argument, input);
    if (!set) return std::nullopt;
    sets.push_back(*set);
  }
  if (call->function == Function::logical_not)
    return combined_sets({bitsets_.whole_class(), sets.front()}, "-");
  return combined_sets(sets, call->function == Function::logical_or ? "|" : "&");
}

bool StarReader::take_step(const Pattern& step, Branch& branch) {
  std::optional<Sql> set;
  bool negated = true;
  if (const auto* minus = std::get_if<Minus>(&step.node); minus != nullptr && substituted_.empty()) {
    set = subjects_of(minus->right, *minus->left, false);
  } else if (const auto* filter = std::get_if<Filter>(&step.node)) {
    const auto* call = std::get_if<Call>(&filter->condition.node);
    negated = call != nullptr && call->function == Function::logical_not;
    set = passing(negated ? call->arguments.front() : filter->condition, *filter->input);
  }
  if (set) (negated ? branch.excluded : branch.required).push_back(*set);
  return set.has_value();
}

std::vector<Bag> StarReader::take_covered(GroupParts& parts) {
  // What was read of a pattern that then stays does not count.
  const auto takes = [&](const auto& attempt) {
    const int before = features_;
    const bool taken = attempt();
    if (!taken) features_ = before;
    return taken;
  };
  Branch common;
  std::erase_if(parts.triples, [&](const TriplePattern& triple) {
    if (is_feature(triple, {})) require(common, triple);
    return is_feature(triple, {});
  });
  std::vector<Bag> factors;
  std::erase_if(parts.others, [&](const PatternPtr& other) {
    return takes([&] {
      const auto* values = std::get_if<Values>(&other->node);
      const std::optional<Bag> bag = values != nullptr ? take_values(*values, parts.triples) : bag_of(other);
      if (bag) factors.push_back(*bag);
      return bag.has_value();
    });
  });
  std::erase_if(parts.steps,
                [&](const Pattern& step) { return takes([&] { return take_step(step, common); }); });
  factors.insert(factors.begin(), {std::move(common)});
  return factors;
}

std::optional<Bag> StarReader::product(const std::vector<Bag>& factors) {
  Bag result = {{}};
  for (const Bag& factor : factors) {
    Bag next;
    for (const Branch& left : result) {
      for (const Branch& right : factor) {
        Branch both = left;
        const auto agrees = [&](const auto& entry) {
          return both.given.insert(entry).first->second == entry.second;
        };
        if (!std::ranges::all_of(right.given, agrees)) continue;
        append_all(both.required, right.required);
        append_all(both.excluded, right.excluded);
        next.push_back(std::move(both));
        if (next.size() > most_branches) return std::nullopt;
      }
    }
    if (next.empty()) return std::nullopt;
    result = std::move(next);
  }
  return result;
}

Bag StarReader::merged(const Bag& bag, const std::set<Variable>& kept) const {
  std::map<std::map<Variable, Term>, Bag> groups;
  for (Branch branch : bag) {
    std::erase_if(branch.given, [&](const auto& entry) { return !kept.contains(entry.first); });
    groups[branch.given].push_back(branch);
  }
  Bag result;
  for (const auto& [given, branches] : groups) {
    std::vector<Sql> sets;
    for (const Branch& branch : branches) sets.push_back(set_of(branch));
    result.push_back(branches.size() == 1 ? branches.front() : Branch{given, {combined_sets(sets, "|")}});
  }
  return result;
}

Sql StarReader::set_of(const Branch& branch) const {
  std::vector<Sql> sets = branch.required;
  if (sets.empty() || !bitsets_.stays_in_class()) sets.push_back(bitsets_.whole_class());
  sets = {combined_sets(sets, "&")};
  append_all(sets, branch.excluded);
  return combined_sets(sets, "-");
}

}  // namespace roost::sparql
