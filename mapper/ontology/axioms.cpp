#include "mapper/ontology/axioms.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "mapper/ontology/classification.h"
#include "mapper/ontology/ontology_graph.h"
#include "mapper/sorted_list.h"
#include "mapper/values/native_value.h"

namespace roost {
namespace {

using Terms = std::vector<const Term*>;

bool is_any(const Term& term, std::initializer_list<std::string_view> names) {
  return std::ranges::any_of(names, [&](std::string_view name) { return OntologyGraph::is(term, name); });
}

class AxiomExtractor {
 public:
  explicit AxiomExtractor(const Ontology& ontology)
      : graph_(ontology), terminology_(read_terminology(ontology)) {}

  Axioms run() && {
    for (const Quad& quad : graph_.statements()) read_statement(quad);
    declare_terms_of_rules();
    add_classified_superclasses();
    for (auto& [iri, axioms] : axioms_.properties) read_property(make_iri(iri), axioms);
    for (auto& [iri, axioms] : axioms_.classes) axioms.label = graph_.label(make_iri(iri));
    return std::move(axioms_);
  }

 private:
  // schema.org's Text, Number and their kin are classes that stand for literals.
  bool stands_for_literals(const Term& term) const {
    return std::ranges::any_of(graph_.reachable(term, {"rdfs:subClassOf"}), [&](const Term* above) {
      return graph_.is_datatype(*above) || graph_.has_type(*above, "schema:DataType");
    });
  }

  ClassAxioms* named_class(const Term& term) {
    const bool named =
        term.kind == TermKind::iri && !OntologyGraph::is_top_class(term) && !graph_.is_datatype(term);
    return named && !is_any(term, {"owl:Nothing"}) ? &axioms_.classes[term.value] : nullptr;
  }

  PropertyAxioms* named_property(const Term& term) {
    return term.kind == TermKind::iri && term.value != rdf::type ? &axioms_.properties[term.value] : nullptr;
  }

  // The expression and, through anonymous nodes, the members of its intersections or unions.
  Terms flatten(const Term& expression, std::string_view connective) const {
    Terms parts = {&expression};
    std::set<TermView> seen;
    for (std::size_t next = 0; next < parts.size(); ++next) {
      if (parts[next]->kind != TermKind::blank || !seen.insert(view_of(*parts[next])).second) continue;
      for (const Term* member : graph_.members(*parts[next], connective)) parts.push_back(member);
    }
    return parts;
  }

  bool allows_one_value(const Term& restriction) const {
    for (const std::string_view bound : {"owl:maxCardinality", "owl:cardinality",
                                         "owl:maxQualifiedCardinality", "owl:qualifiedCardinality"}) {
      for (const Term* count : graph_.objects(restriction, bound)) {
        if (to_native(ValueType::bigint, count->value, xsd::integer).integer == 1) return true;
      }
    }
    return false;
  }

  void read_inclusion(const Term& narrower, const Term& wider) {
    for (const Term* subclass : flatten(narrower, "owl:unionOf")) {
      ClassAxioms* axioms = named_class(*subclass);
      for (const Term* superclass : flatten(wider, "owl:intersectionOf")) {
        if (named_class(*superclass) != nullptr && axioms != nullptr)
          axioms->superclasses.insert(superclass->value);
        if (!allows_one_value(*superclass)) continue;
        for (const Term* property : graph_.objects(*superclass, "owl:onProperty")) {
          PropertyAxioms* restricted = named_property(*property);
          if (restricted != nullptr && axioms != nullptr) restricted->restricted.insert(subclass->value);
          if (restricted != nullptr && OntologyGraph::is_top_class(*subclass)) restricted->functional = true;
        }
      }
    }
  }

  void read_statement(const Quad& quad) {
    const auto& [subject, predicate, object, graph] = quad;
    if (predicate.value == rdf::type) {
      if (is_any(object, {"owl:Class", "rdfs:Class", "owl:DeprecatedClass"})) named_class(subject);
      if (is_any(object, {"rdf:Property", "owl:ObjectProperty", "owl:DatatypeProperty",
                          "owl:AnnotationProperty", "owl:FunctionalProperty", "owl:InverseFunctionalProperty",
                          "owl:TransitiveProperty", "owl:SymmetricProperty", "owl:AsymmetricProperty",
                          "owl:ReflexiveProperty", "owl:IrreflexiveProperty", "owl:DeprecatedProperty"})) {
        named_property(subject);
      }
    } else if (is_any(predicate, {"rdfs:subClassOf", "owl:equivalentClass"})) {
      read_inclusion(subject, object);
      if (is_any(predicate, {"owl:equivalentClass"})) read_inclusion(object, subject);
    } else if (is_any(predicate, {"owl:intersectionOf"}) && subject.kind == TermKind::iri) {
      for (const Term* member : graph_.members(subject, "owl:intersectionOf"))
        read_inclusion(subject, *member);
    } else if (is_any(predicate, {"owl:unionOf", "owl:disjointUnionOf"}) && subject.kind == TermKind::iri) {
      for (const std::string_view connective : {"owl:unionOf", "owl:disjointUnionOf"}) {
        for (const Term* member : graph_.members(subject, connective)) read_inclusion(*member, subject);
      }
    } else if (is_any(predicate,
                      {"rdfs:domain", "rdfs:range", "schema:domainIncludes", "schema:rangeIncludes"})) {
      named_property(subject);
    } else if (is_any(predicate, {"rdfs:subPropertyOf", "owl:inverseOf", "owl:equivalentProperty"})) {
      named_property(subject);
      named_property(object);
    } else if (is_any(predicate, {"owl:onProperty"})) {
      named_property(object);
    }
  }

  void declare_terms_of_rules() {
    for (const ClassExpression& expression : terminology_.expressions) {
      if (expression.kind == ClassExpression::Kind::named) named_class(expression.term);
      if (!expression.role.iri.empty()) axioms_.properties[expression.role.iri];
    }
    for (const auto& [chain, implied] : terminology_.role_inclusions) {
      axioms_.properties[implied.iri];
      for (const Role& step : chain) axioms_.properties[step.iri];
    }
  }

  // Only those that lie right above an anonymous class: the hierarchy has the rest.
  void add_classified_superclasses() {
    const std::vector<ClassExpression>& expressions = terminology_.expressions;
    const auto is_named = [&](ExpressionId id) {
      return expressions[id].kind == ClassExpression::Kind::named;
    };
    std::vector<std::vector<ExpressionId>> above(expressions.size());
    for (const auto& [narrower, wider] : terminology_.inclusions) {
      if (!is_named(narrower)) above[narrower].push_back(wider);
    }
    for (ExpressionId id = 0; id < expressions.size(); ++id) {
      if (expressions[id].kind == ClassExpression::Kind::all_of)
        insert_all(above[id], expressions[id].operands);
    }
    const Classification classification(terminology_);
    for (ExpressionId id = 0; id < expressions.size(); ++id) {
      if (!is_named(id)) continue;
      IriSet& superclasses = axioms_.classes[expressions[id].term.value].superclasses;
      for (const ExpressionId between : classification.wider(id)) {
        for (const ExpressionId wider : above[between]) {
          if (is_named(wider) && wider != id) superclasses.insert(expressions[wider].term.value);
        }
      }
    }
  }

  void read_domain(const Term& property, PropertyAxioms& axioms) {
    const auto add_alternatives = [&](const Term& expression) {
      for (const Term* member : flatten(expression, "owl:unionOf")) {
        if (named_class(*member) != nullptr) axioms.likely_domain.insert(member->value);
      }
    };
    const bool has_domain = !axioms.likely_domain.empty();
    for (const Term* domain : graph_.objects(property, "rdfs:domain")) {
      for (const Term* part : flatten(*domain, "owl:intersectionOf")) {
        if (named_class(*part) != nullptr) axioms.certain_domain.insert(part->value);
        if (!has_domain) add_alternatives(*part);
      }
    }
    if (has_domain) return;  // a super-property's wider domain is no place for this one's column
    for (const Term* domain : graph_.objects(property, "schema:domainIncludes")) add_alternatives(*domain);
  }

  void read_range(const Term& range, PropertyAxioms& axioms) {
    if (is_any(range, {"rdfs:Resource"})) return;
    if (!std::ranges::any_of(flatten(range, "owl:unionOf"),
                             [&](const Term* part) { return stands_for_literals(*part); })) {
      for (const Term* member : flatten(range, "owl:unionOf")) named_class(*member);
      axioms.range = ValueType::resource;
      return;
    }
    axioms.without_data = ValueType::text;
    for (const Term* base : graph_.reachable(range, {"owl:equivalentClass", "owl:onDatatype"})) {
      if (!base->value.starts_with(xsd::ns)) continue;
      axioms.range = natural_type(base->value);
      axioms.datatype = make_literal({}, base->value).datatype;
    }
  }

  std::optional<ValueType> likely_type(const Term& property) const {
    if (graph_.has_type(property, "owl:DatatypeProperty")) return ValueType::text;
    const Terms ranges = graph_.objects(property, "schema:rangeIncludes");
    if (std::ranges::any_of(ranges, [&](const Term* range) { return stands_for_literals(*range); })) {
      return ValueType::text;
    }
    const bool links = std::ranges::any_of(graph_.objects(property, "rdf:type"), [](const Term* type) {
      return is_any(*type, {"owl:ObjectProperty", "owl:TransitiveProperty", "owl:SymmetricProperty"});
    });
    return links || !ranges.empty() ? std::optional(ValueType::resource) : std::nullopt;
  }

  void read_property(const Term& property, PropertyAxioms& axioms) {
    axioms.label = graph_.label(property);
    for (const Term* source : graph_.reachable(property, {"rdfs:subPropertyOf"})) {
      axioms.functional = axioms.functional || graph_.has_type(*source, "owl:FunctionalProperty");
      read_domain(*source, axioms);
      for (const Term* range : graph_.objects(*source, "rdfs:range")) {
        if (!axioms.range) read_range(*range, axioms);
      }
      if (!axioms.without_data) axioms.without_data = likely_type(*source);
    }
  }

  OntologyGraph graph_;
  Terminology terminology_;
  Axioms axioms_;
};

}  // namespace

Axioms extract_axioms(const Ontology& ontology) { return AxiomExtractor(ontology).run(); }

}  // namespace roost
