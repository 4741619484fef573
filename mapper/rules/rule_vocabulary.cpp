#include "mapper/rules/rule_vocabulary.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "mapper/sorted_list.h"

namespace roost {

RuleVocabulary::RuleVocabulary(const Terminology& terminology, const Classification& classification,
                               Mapping& mapping, const RuleContext& context)
    : mapping_(mapping) {
  for (const MappedClass& mapped : mapping.classes) classes_.emplace(mapped.iri, classes_.size());
  for (const MappedProperty& mapped : mapping.properties) properties_.emplace(mapped.iri, properties_.size());

  std::vector<std::string_view> iris = {owl::same_as};
  for (const ClassExpression& expression : terminology.expressions) {
    if (expression.kind == ClassExpression::Kind::has_value && expression.term.kind == TermKind::iri)
      iris.push_back(expression.term.value);
  }
  const std::vector<ResourceId> ids = context.resolve(iris);
  for (std::size_t at = 0; at < iris.size(); ++at) individuals_.emplace(iris[at], ids[at]);
  mapping.same_as_id = ids.front();
  choose_stored_properties(terminology, classification, context);
}

// The one with most links of its own, and then with most sub-properties, leaves least to be copied.
void RuleVocabulary::choose_stored_properties(const Terminology& terminology,
                                              const Classification& classification,
                                              const RuleContext& context) {
  std::map<std::string, int> implied_by;
  for (const auto& [chain, implied] : terminology.role_inclusions) ++implied_by[implied.iri];
  std::set<std::string> settled;
  for (const auto& entry : implied_by) {
    const Role own{entry.first};
    if (settled.contains(own.iri)) continue;
    std::vector<Role> equals = classification.wider_roles(own);
    std::erase_if(equals, [&](const Role& role) { return !has(classification.wider_roles(role), own); });
    for (const Role& role : equals) settled.insert(role.iri);
    if (equals.size() == 1 || has(equals, own.reversed()) ||
        std::ranges::count(equals, owl::same_as, &Role::iri) > 0)
      continue;
    std::map<Role, std::pair<std::uint64_t, int>> merits;
    for (const Role& role : equals)
      merits[role] = {context.count_links(properties_.at(role.iri)), implied_by.at(role.iri)};
    const Role stored = *std::ranges::max_element(equals, {}, [&](const Role& role) { return merits[role]; });
    for (const Role& role : equals) {
      if (role == stored) continue;
      Entailment& entailed = mapping_.properties[properties_.at(role.iri)].entailed;
      entailed.read_as = properties_.at(stored.iri);
      entailed.reversed = role.inverse != stored.inverse;
    }
  }
}

Atom RuleVocabulary::link(const Role& role, Slot subject, Slot object) const {
  const PropertyIndex index = properties_.at(role.iri);
  const Entailment& entailed = mapping_.properties[index].entailed;
  if (role.inverse != entailed.reversed) std::swap(subject, object);
  return {mapping_.properties[entailed.read_as.value_or(index)].id, std::move(subject), std::move(object)};
}

Atom RuleVocabulary::literal(const std::string& property, Slot subject, Slot object) const {
  return {mapping_.properties[properties_.at(property)].id, std::move(subject), std::move(object), true};
}

Atom RuleVocabulary::has_value(const Role& role, int subject, const Term& value) const {
  if (value.kind == TermKind::literal) return literal(role.iri, variable_slot(subject), {.literal = value});
  return link(role, variable_slot(subject), {.ids = {individuals_.at(value.value)}});
}

Atom RuleVocabulary::same(int left, int right) const {
  return {mapping_.same_as_id, variable_slot(left), variable_slot(right)};
}

}  // namespace roost
