#include "query/names/user_names.h"

#include <fmt/format.h>

#include <numeric>
#include <utility>

#include "core/io/utf8.h"
#include "core/rdf/writer.h"
#include "core/sql/sql.h"
#include "mapper/planning/names.h"
#include "query/syntax/parser.h"

namespace roost {
namespace {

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

// By local name, so that a wrong namespace is found too. Among equals, the whole IRI decides.
template <typename Entry>
std::string suggestion_from(const std::vector<Entry>& entries, const std::string& name,
                            const Prefixes& prefixes) {
  constexpr std::size_t longest_compared = 200;
  const auto folded = [](const std::string& iri) {
    return ascii_lower_case(local_name_of(iri)).substr(0, longest_compared);
  };
  const Entry* closest = nullptr;
  std::pair<std::size_t, std::size_t> fewest{std::min<std::size_t>(3, folded(name).size() / 2 + 1), 0};
  for (const Entry& entry : entries) {
    const std::size_t local = edits_between(folded(name), folded(entry.iri));
    if (local > fewest.first) continue;
    const std::pair edits{local, edits_between(name.substr(0, longest_compared), entry.iri)};
    if (edits < fewest) closest = &entry;
    fewest = std::min(fewest, edits);
  }
  if (closest == nullptr) return "";
  std::string text = "; did you mean ";
  append_turtle(text, {TermKind::iri, closest->iri}, prefixes);
  return text + '?';
}

template <typename Entry>
std::string known_iri(const CatalogSource& select, const Mapping& mapping, const std::vector<Entry>& entries,
                      std::string Entry::*sql_name, const std::string& name, const std::string& noun) {
  std::vector<std::string> found;
  for (const Entry& entry : entries) {
    if (entry.*sql_name == name) return entry.iri;
    if (local_name_of(entry.iri) == name) found.push_back(entry.iri);
  }
  if (found.size() == 1) return found.front();
  if (!found.empty())
    throw Error(fmt::format("the {} {} may be <{}>: name one", noun, name, fmt::join(found, "> or <")));
  if (name == "a" || name.find(':') != std::string::npos) {
    const std::optional<Term> term =
        sparql::parse_match_term(name, {.prefixes = mapping.prefixes, .name = noun});
    if (term && term->kind == TermKind::iri &&
        select(mapping.sql("SELECT FROM {schema}.map WHERE uri = {}", Literal(term->value))).rows > 0)
      return term->value;
  }
  const std::string suggestion = suggestion_from(entries, name, mapping.prefixes);
  throw NotFoundError(
      fmt::format("the store has no {0} {1}{2} The table roost_{0} lists those with a place in the schema",
                  noun, name, suggestion.empty() ? "." : suggestion));
}

}  // namespace

std::string class_suggestion(const Mapping& mapping, const std::string& name, const Prefixes& prefixes) {
  return suggestion_from(mapping.classes, name, prefixes);
}

std::string property_suggestion(const Mapping& mapping, const std::string& name, const Prefixes& prefixes) {
  return suggestion_from(mapping.properties, name, prefixes);
}

std::string known_class(const CatalogSource& select, const Mapping& mapping, const std::string& name) {
  return known_iri(select, mapping, mapping.classes, &MappedClass::name, name, "class");
}

std::string known_property(const CatalogSource& select, const Mapping& mapping, const std::string& name) {
  return known_iri(select, mapping, mapping.properties, &MappedProperty::column_name, name, "property");
}

}  // namespace roost
