// The ids that rules use for classes and properties.
#pragma once

#include <map>

#include "mapper/ontology/classification.h"
#include "mapper/rules/ontology_rules.h"

namespace roost {

// Makes atoms from the terms of an ontology.
class RuleVocabulary {
 public:
  // Of properties that are equivalent or inverse, one stands for the links of all.
  RuleVocabulary(const Terminology& terminology, const Classification& classification, Mapping& mapping,
                 const RuleContext& context);

  Atom link(const Role& role, Slot subject, Slot object) const;
  Atom literal(const std::string& property, Slot subject, Slot object) const;
  Atom has_value(const Role& role, int subject, const Term& value) const;
  Atom same(int left, int right) const;

  ClassIndex class_index(const std::string& iri) const { return classes_.at(iri); }

 private:
  void choose_stored_properties(const Terminology& terminology, const Classification& classification,
                                const RuleContext& context);

  Mapping& mapping_;
  std::map<std::string, ClassIndex> classes_;
  std::map<std::string, PropertyIndex> properties_;
  std::map<std::string, ResourceId> individuals_;
};

}  // namespace roost
