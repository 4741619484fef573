#include "query/names/misspellings.h"

#include <fmt/core.h>

#include <set>

#include "core/rdf/vocabulary.h"
#include "query/algebra/printer.h"
#include "query/algebra/traversal.h"

#include "query/names/user_names.h"

namespace roost {
namespace {

constexpr std::size_t most_names_checked = 5;

sparql::PatternPtr without_services(const sparql::PatternPtr& pattern) {
  if (std::holds_alternative<sparql::Service>(pattern->node)) return make_pattern(sparql::Bgp{});
  return std::make_shared<const sparql::Pattern>(with_inputs(*pattern, without_services));
}

}  // namespace

std::vector<std::string> unknown_name_notes(Connection& connection, const sparql::Query& query,
                                            const Mapping& mapping, const sparql::Pipeline& pipeline) {
  const sparql::Query meant = sparql::rewrite(query, {pipeline.required_only(), mapping}).query;
  std::set<std::pair<std::string, bool>> unmapped;  // and whether it is a class
  any_pattern(*without_services(meant.pattern), [&](const sparql::Pattern& pattern) {
    const auto* bgp = std::get_if<sparql::Bgp>(&pattern.node);
    for (std::size_t at = 0; bgp != nullptr && at < bgp->triples.size(); ++at) {
      const Term* predicate = std::get_if<Term>(&bgp->triples[at].predicate);
      const bool is_class = predicate != nullptr && predicate->value == rdf::type;
      const Term* name = is_class ? std::get_if<Term>(&bgp->triples[at].object) : predicate;
      if (name != nullptr && name->kind == TermKind::iri &&
          !(is_class ? mapping.find_class(name->value).has_value()
                     : mapping.find_property(name->value).has_value()))
        unmapped.emplace(name->value, is_class);
    }
    return unmapped.size() >= most_names_checked;
  });
  std::vector<std::string> notes;
  for (const auto& [iri, is_class] : unmapped) {
    if (!connection.execute(mapping.sql("SELECT {schema}.id_of($1)"), {iri}).is_null(0, 0)) continue;
    notes.push_back(fmt::format("note: the store has no {} {}{}", is_class ? "class" : "property",
                                sparql::to_string(sparql::VarOrTerm(make_iri(iri)), query.prefixes),
                                is_class ? class_suggestion(mapping, iri, query.prefixes)
                                         : property_suggestion(mapping, iri, query.prefixes)));
  }
  return notes;
}

}  // namespace roost
