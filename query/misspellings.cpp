#include "query/misspellings.h"

#include <fmt/core.h>

#include <numeric>
#include <set>

#include "core/io/utf8.h"
#include "core/rdf/vocabulary.h"
#include "mapper/planning/names.h"
#include "query/algebra/printer.h"
#include "query/algebra/traversal.h"
#include "query/text/text_rewriting.h"

namespace roost {
namespace {

constexpr std::size_t most_names_checked = 5;

std::size_t edits_between(const std::string& left, const std::string& right) {
  std::vector<std::size_t> row(right.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : left) {
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at < row.size(); ++at)
      diagonal = std::exchange(
          row[at], std::min({row[at] + 1, row[at - 1] + 1, diagonal + (letter == right[at - 1] ? 0 : 1)}));
  }
  return row.back();
}

// By local name, so that a wrong namespace is found too.
template <typename Entry>
std::string closest_iri(const std::vector<Entry>& entries, const std::string& iri) {
  const auto folded = [](const std::string& name) {
    return ascii_lower_case(local_name_of(name)).substr(0, 100);
  };
  std::string closest;
  std::size_t fewest = std::min<std::size_t>(3, folded(iri).size() / 2 + 1);
  for (const Entry& entry : entries) {
    const std::size_t edits = edits_between(folded(iri), folded(entry.iri));
    if (edits < fewest) closest = entry.iri;
    fewest = std::min(fewest, edits);
  }
  return closest;
}

}  // namespace

std::vector<std::string> unknown_name_notes(Connection& connection, const sparql::Query& query,
                                            const Mapping& mapping) {
  std::set<std::pair<std::string, bool>> unmapped;  // and whether it is a class
  any_pattern(*with_text_search(query, mapping, {}).pattern, [&](const sparql::Pattern& pattern) {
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
    if (!connection.execute(fmt::format("SELECT {}($1)", mapping.qualified("id_of")), {iri}).is_null(0, 0))
      continue;
    const auto shown = [&](const std::string& name) {
      return sparql::to_string(sparql::VarOrTerm(make_iri(name)), query.prefixes);
    };
    const std::string closest =
        is_class ? closest_iri(mapping.classes, iri) : closest_iri(mapping.properties, iri);
    notes.push_back(fmt::format("note: the store has no {} {}{}", is_class ? "class" : "property", shown(iri),
                                closest.empty() ? "" : "; did you mean " + shown(closest) + '?'));
  }
  return notes;
}

}  // namespace roost
