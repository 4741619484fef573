// The rules of inference that class axioms give.
#pragma once

#include "mapper/rules/rule_vocabulary.h"

namespace roost {

// The rules of class axioms, which include domains, ranges and functional properties.
std::vector<Rule> class_rules(const Terminology& terminology, const Classification& classification,
                              const Mapping& mapping, const RuleVocabulary& vocabulary);

}  // namespace roost
