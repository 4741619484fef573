#include "indexes/patterns/class_membership.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "query/plan/row_planner.h"

namespace roost::sparql {

bool implies_class(const plan::StoreLayout& layout, const TriplePattern& triple, const VarOrTerm& resource,
                   const std::string& class_iri) {
  if (triple == type_triple(resource, class_iri)) return true;
  const Mapping& mapping = layout.mapping();
  const std::optional<ClassIndex> wanted = mapping.find_class(class_iri);
  if (!wanted || mapping.classes[*wanted].representative == thing_class) return false;
  const auto is_wanted = [&](ClassIndex known) { return mapping.is_subclass(known, *wanted); };
  if (plan::constant_iri(triple.predicate) == rdf::type) {
    const std::optional<ClassIndex> known = mapping.find_class(plan::constant_iri(triple.object));
    return triple.subject == resource && known && is_wanted(*known);
  }
  const std::optional<PropertyIndex> property = mapping.find_property(plan::constant_iri(triple.predicate));
  if (!property || layout.may_have_literals(*property)) return false;
  const Entailment& entailed = layout.entailed(*property);
  return (triple.subject == resource && std::ranges::any_of(entailed.subject_classes, is_wanted)) ||
         (triple.object == resource && std::ranges::any_of(entailed.object_classes, is_wanted));
}

TriplePattern type_triple(const VarOrTerm& resource, const std::string& class_iri) {
  return {resource, make_iri(std::string(rdf::type)), make_iri(class_iri)};
}

}  // namespace roost::sparql
