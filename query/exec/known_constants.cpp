#include "query/exec/known_constants.h"

#include "core/rdf/vocabulary.h"
#include "mapper/storage/rows/row_locations.h"
#include "query/algebra/traversal.h"
#include "query/terms/term_text.h"

namespace roost::sparql {
namespace {

// Each costs a look-up, and none is worth it in a long list.
constexpr std::size_t most_constants = 200;

// Those in triple patterns and the names of graphs. The mapping knows its classes and properties already.
std::set<Term> named_resources(const Query& query, const Mapping& mapping) {
  std::set<Term> found;
  const auto note = [&](const VarOrTerm& part) {
    const Term* term = std::get_if<Term>(&part);
    if (term != nullptr && term->kind != TermKind::literal && found.size() < most_constants)
      found.insert(*term);
  };
  const auto is_mapped = [&](const VarOrTerm& predicate, const VarOrTerm& object) {
    const Term* name = std::get_if<Term>(&predicate);
    const Term* type = std::get_if<Term>(&object);
    return name != nullptr && name->value == rdf::type && type != nullptr &&
           mapping.find_class(type->value) && !query.dataset;
  };
  any_pattern(*query.pattern, [&](const Pattern& pattern) {
    if (const auto* bgp = std::get_if<Bgp>(&pattern.node)) {
      for (const TriplePattern& triple : bgp->triples) {
        note(triple.subject);
        const Term* predicate = std::get_if<Term>(&triple.predicate);
        if (predicate != nullptr && predicate->value != rdf::type && !mapping.find_property(predicate->value))
          note(triple.predicate);
        if (!is_mapped(triple.predicate, triple.object)) note(triple.object);
      }
    } else if (const auto* path = std::get_if<PathPattern>(&pattern.node)) {
      note(path->subject);
      note(path->object);
    } else if (const auto* graph = std::get_if<Graph>(&pattern.node)) {
      note(graph->name);
    }
    return false;
  });
  for (const std::string& graph : query.dataset ? query.dataset->default_graphs : std::vector<std::string>())
    note(make_iri(graph));
  return found;
}

void look_up_constants(Compilation& compilation) {
  if (compilation.database == nullptr || compilation.options.for_later) return;
  const std::set<Term> resources = named_resources(compilation.query, compilation.mapping);
  if (resources.empty()) return;
  std::vector<std::string> uris;
  uris.reserve(resources.size());
  for (const Term& resource : resources) uris.push_back(to_term_text(resource));
  const std::vector<LocatedResource> located =
      locate_resources(compilation.connection(), compilation.mapping, uris);
  std::size_t at = 0;
  for (const Term& resource : resources) {
    compilation.ids[uris[at]] = located[at].id;
    compilation.known_rows[resource] = located[at++].table;
  }
}

}  // namespace

Pass known_constants_pass() { return {"known constants", Pass::Kind::optional, look_up_constants}; }

}  // namespace roost::sparql
