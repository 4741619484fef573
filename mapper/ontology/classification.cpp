#include "mapper/ontology/classification.h"

#include <algorithm>
#include <set>

#include "mapper/sorted_list.h"

namespace roost {
namespace {

std::vector<Role> reachable_roles(const Role& start, const std::map<Role, std::vector<Role>>& edges) {
  std::set<Role> seen = {start};
  for (std::vector<Role> open = {start}; !open.empty();) {
    const auto next = edges.find(open.back());
    open.pop_back();
    if (next == edges.end()) continue;
    for (const Role& role : next->second) {
      if (seen.insert(role).second) open.push_back(role);
    }
  }
  return {seen.begin(), seen.end()};
}

}  // namespace

Classification::Classification(const Terminology& terminology)
    : expressions_(terminology.expressions),
      told_(expressions_.size()),
      containers_(expressions_.size()),
      wider_(expressions_.size()),
      is_found_(expressions_.size()) {
  using enum ClassExpression::Kind;
  for (const auto& [narrower, wider] : terminology.inclusions) told_[narrower].push_back(wider);
  for (const auto& [chain, implied] : terminology.role_inclusions) {
    if (chain.size() > 1) continue;
    for (const auto& [from, to] :
         {std::pair(chain.front(), implied), {chain.front().reversed(), implied.reversed()}}) {
      told_roles_[from].push_back(to);
      narrower_roles_[to].push_back(from);
    }
  }
  for (ExpressionId id = 0; id < expressions_.size(); ++id) {
    const ClassExpression& expression = expressions_[id];
    if (expression.kind == all_of) insert_all(told_[id], expression.operands);
    if (expression.kind == all_of || expression.kind == any_of) {
      for (const ExpressionId operand : expression.operands) containers_[operand].push_back(id);
    } else if (!expression.role.iri.empty()) {
      restrictions_[expression] = id;
    }
  }
  for (bool grew = true; grew;) {
    grew = false;
    for (ExpressionId id = 0; id < expressions_.size(); ++id) grew = complete(id) || grew;
  }
}

std::vector<Role> Classification::wider_roles(const Role& role) const {
  return reachable_roles(role, told_roles_);
}

void Classification::add(ExpressionId id) {
  if (is_found_[id]) return;
  is_found_[id] = true;
  found_.push_back(id);
}

// Returns whether it found more than the last time.
bool Classification::complete(ExpressionId context) {
  using enum ClassExpression::Kind;
  add(top_expression);
  add(context);
  for (std::size_t next = 0; next < found_.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    const ExpressionId id = found_[next];
    for (const ExpressionId wider : told_[id]) add(wider);
    for (const ExpressionId container : containers_[id]) {
      const ClassExpression& whole = expressions_[container];
      if (whole.kind == any_of ||
          std::ranges::all_of(whole.operands, [&](ExpressionId part) { return bool{is_found_[part]}; }))
        add(container);
    }
    const ClassExpression& expression = expressions_[id];
    if (expression.kind != some_values && expression.kind != only_values && expression.kind != has_value)
      continue;
    // A restriction is followed in its own context only, and the others take over what that has found.
    if (id == context) follow_restriction(expression);
    for (const ExpressionId wider : wider_[id]) add(wider);
  }
  for (const ExpressionId id : found_) is_found_[id] = false;
  const bool grew = found_.size() > wider_[context].size();
  if (grew) {
    std::ranges::sort(found_);
    wider_[context] = found_;
  }
  found_.clear();
  return grew;
}

// What is known so far of the restriction's values: the classes of its filler, and the role's ranges.
std::vector<ExpressionId> Classification::classes_of_value(const ClassExpression& restriction) const {
  std::vector<ExpressionId> classes = {top_expression};
  if (restriction.operands.empty()) return classes;
  insert_all(classes, wider_[restriction.operands.front()]);
  for (const Role& role : wider_roles(restriction.role.reversed())) {
    const auto is_value = restrictions_.find({ClassExpression::Kind::some_values, role, {top_expression}});
    if (is_value != restrictions_.end()) insert_all(classes, wider_[is_value->second]);
  }
  return classes;
}

void Classification::follow_restriction(const ClassExpression& restriction) {
  using enum ClassExpression::Kind;
  const auto add_if_known = [&](const ClassExpression& wanted) {
    if (const auto known = restrictions_.find(wanted); known != restrictions_.end()) add(known->second);
  };
  const bool universal = restriction.kind == only_values;
  const std::vector<ExpressionId> classes = classes_of_value(restriction);
  for (const Role& role : reachable_roles(restriction.role, universal ? narrower_roles_ : told_roles_)) {
    if (restriction.term.kind == TermKind::literal && role.inverse) continue;
    if (restriction.kind == has_value) add_if_known({has_value, role, {}, restriction.term});
    for (const ExpressionId filler : classes)
      add_if_known({universal ? only_values : some_values, role, {filler}});
  }
}

}  // namespace roost
