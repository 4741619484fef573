#include "mapper/rules/ontology_rules.h"

#include <algorithm>

#include "mapper/planning/hierarchy.h"
#include "mapper/rules/class_rules.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

void add_role_rules(const Terminology& terminology, const RuleVocabulary& vocabulary,
                    std::vector<Rule>& rules) {
  for (const auto& [chain, implied] : terminology.role_inclusions) {
    Rule rule;
    int node = 0;
    for (const Role& step : chain) {
      rule.body.push_back(vocabulary.link(step, variable_slot(node), variable_slot(node + 1)));
      ++node;
    }
    rule.head = vocabulary.link(implied, variable_slot(0), variable_slot(node));
    if (rule.body != std::vector{rule.head}) rules.push_back(std::move(rule));
    if (chain.size() > 1 || chain.front().inverse != implied.inverse) continue;
    rules.push_back({vocabulary.literal(implied.iri, variable_slot(0), variable_slot(1)),
                     {vocabulary.literal(chain.front().iri, variable_slot(0), variable_slot(1))}});
  }
}

// The asserted links of a property that is read as another are the only ones that must be copied.
void add_copying_rules(const Mapping& mapping, const RuleVocabulary& vocabulary, std::vector<Rule>& rules) {
  for (const MappedProperty& property : mapping.properties) {
    if (!property.entailed.read_as) continue;
    rules.push_back({vocabulary.link({property.iri}, variable_slot(0), variable_slot(1)),
                     {{property.id, variable_slot(0), variable_slot(1)}}});
  }
}

// Numbers the variables in their order, so that equal rules are seen to be.
void renumber(Rule& rule) {
  std::map<int, int> numbers;
  const auto renumber_atom = [&](Atom& atom) {
    for (Slot* slot : {&atom.subject, &atom.object}) {
      if (slot->variable) slot->variable = numbers.emplace(*slot->variable, numbers.size()).first->second;
    }
  };
  renumber_atom(rule.head);
  std::ranges::for_each(rule.body, renumber_atom);
}

// A rule that gives any subject of the property a class which the loader deduces too.
bool is_plain_domain(const Rule& rule, const MappedProperty& property, const Mapping& mapping) {
  const Atom& atom = rule.body.front();
  if (rule.body.size() > 1 || rule.head.predicate != member_of_class || rule.head.subject != atom.subject ||
      !atom.object.variable)
    return false;
  return std::ranges::any_of(property.declared.deduced, [&](ClassIndex domain) {
    return std::ranges::any_of(mapping.classes[domain].ancestors, [&](ClassIndex above) {
      return mapping.classes[above].id == rule.head.object.ids.front();
    });
  });
}

void mark_properties_in_rules(const std::vector<Rule>& rules, Mapping& mapping) {
  std::map<ResourceId, MappedProperty*> by_id;
  for (MappedProperty& property : mapping.properties) {
    by_id[property.id] = &property;
    if (property.id == mapping.same_as_id) property.entailed.links_in_rules = true;
  }
  for (const Rule& rule : rules) {
    std::vector<Atom> atoms = rule.body;
    atoms.push_back(rule.head);
    for (const Atom& atom : atoms) {
      const auto found = by_id.find(atom.predicate);
      if (found == by_id.end() || is_plain_domain(rule, *found->second, mapping)) continue;
      Entailment& entailed = found->second->entailed;
      (atom.of_literals ? entailed.literals_in_rules : entailed.links_in_rules) = true;
    }
  }
}

void note_what_links_imply(const Terminology& terminology, const Classification& classification,
                           const RuleVocabulary& vocabulary, Mapping& mapping) {
  const std::vector<ClassExpression>& expressions = terminology.expressions;
  std::map<Role, std::vector<ClassIndex>> domains;
  for (ExpressionId id = 0; id < expressions.size(); ++id) {
    if (expressions[id].kind != ClassExpression::Kind::some_values ||
        expressions[id].operands.front() != top_expression)
      continue;
    for (const ExpressionId wider : classification.wider(id)) {
      if (expressions[wider].kind == ClassExpression::Kind::named &&
          !has(classification.wider(top_expression), wider))
        domains[expressions[id].role].push_back(vocabulary.class_index(expressions[wider].term.value));
    }
  }
  const auto classes_of = [&](const Role& role) {
    std::vector<ClassIndex> classes;
    for (const Role& wider : classification.wider_roles(role)) insert_all(classes, domains[wider]);
    return most_specific(mapping, std::move(classes));
  };
  for (MappedProperty& property : mapping.properties) {
    const Role role{property.iri};
    Entailment& entailed = property.entailed;
    entailed.subject_classes = classes_of(role);
    entailed.object_classes = classes_of(role.reversed());
    if (property.id == mapping.same_as_id || !terminology.role_inclusions.contains({{role, role}, role}))
      continue;
    (entailed.read_as ? mapping.properties[*entailed.read_as].entailed : entailed).transitive = true;
  }
}

}  // namespace

std::vector<Rule> compile_rules(const Terminology& terminology, Mapping& mapping,
                                const RuleContext& context) {
  const Classification classification(terminology);
  const RuleVocabulary vocabulary(terminology, classification, mapping, context);
  std::vector<Rule> rules = class_rules(terminology, classification, mapping, vocabulary);
  add_role_rules(terminology, vocabulary, rules);
  add_copying_rules(mapping, vocabulary, rules);
  std::ranges::for_each(rules, renumber);
  sort_unique(rules);
  mark_properties_in_rules(rules, mapping);
  note_what_links_imply(terminology, classification, vocabulary, mapping);
  return rules;
}

}  // namespace roost
