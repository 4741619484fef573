#include "mapper/ontology/ontology_graph.h"

#include <algorithm>
#include <array>
#include <set>

#include "core/rdf/vocabulary.h"

namespace roost {

bool OntologyGraph::is(const Term& term, std::string_view name) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 7> namespaces = {{
      {"rdf", rdf::ns},
      {"rdfs", rdfs::ns},
      {"owl", owl::ns},
      {"swrl", "http://www.w3.org/2003/11/swrl#"},
      {"schema", "https://schema.org/"},
      {"schema", "http://schema.org/"},
      {"schema", "http://purl.org/dc/dcam/"},
  }};
  const std::size_t colon = name.find(':');
  const std::string_view local = name.substr(colon + 1);
  const std::string_view iri = term.value;
  if (term.kind != TermKind::iri || !iri.ends_with(local)) return false;
  const std::pair wanted(name.substr(0, colon), iri.substr(0, iri.size() - local.size()));
  return std::ranges::find(namespaces, wanted) != namespaces.end();
}

bool OntologyGraph::is_datatype(const Term& term) const {
  constexpr std::array<std::string_view, 8> built_in = {
      "rdfs:Literal", "rdf:langString", "rdf:PlainLiteral", "rdf:XMLLiteral",
      "rdf:HTML",     "rdf:JSON",       "owl:real",         "owl:rational"};
  return term.value.starts_with(xsd::ns) || has_type(term, "rdfs:Datatype") ||
         has_type(term, "owl:DataRange") ||
         std::ranges::any_of(built_in, [&](std::string_view name) { return is(term, name); });
}

std::vector<const Term*> OntologyGraph::objects(const Term& subject, std::string_view predicate) const {
  std::vector<const Term*> found;
  auto quad = std::partition_point(statements_.begin(), statements_.end(),
                                   [&](const Quad& other) { return other.subject < subject; });
  for (; quad != statements_.end() && quad->subject == subject; ++quad) {
    if (is(quad->predicate, predicate)) found.push_back(&quad->object);
  }
  return found;
}

bool OntologyGraph::has_type(const Term& subject, std::string_view type) const {
  return std::ranges::any_of(objects(subject, "rdf:type"), [&](const Term* term) { return is(*term, type); });
}

std::vector<const Term*> OntologyGraph::list(const Term& head) const {
  std::vector<const Term*> found;
  for (const Term* cell : reachable(head, {"rdf:rest"})) {
    for (const Term* member : objects(*cell, "rdf:first")) found.push_back(member);
  }
  return found;
}

std::vector<const Term*> OntologyGraph::members(const Term& subject, std::string_view predicate) const {
  std::vector<const Term*> found;
  for (const Term* head : objects(subject, predicate)) {
    for (const Term* member : list(*head)) found.push_back(member);
  }
  return found;
}

std::vector<const Term*> OntologyGraph::reachable(const Term& start,
                                                  std::initializer_list<std::string_view> predicates) const {
  std::vector<const Term*> found = {&start};
  std::set<TermView> seen = {view_of(start)};
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const std::string_view predicate : predicates) {
      for (const Term* object : objects(*found[next], predicate)) {
        if (seen.insert(view_of(*object)).second) found.push_back(object);
      }
    }
  }
  return found;
}

std::string OntologyGraph::label(const Term& subject) const {
  const std::vector<const Term*> labels = objects(subject, "rdfs:label");
  const auto rank = [](const Term* label) {
    if (label->language.empty()) return 0;
    return label->language == "en" || label->language.starts_with("en-") ? 1 : 2;
  };
  return labels.empty() ? "" : (*std::ranges::min_element(labels, {}, rank))->value;
}

}  // namespace roost
