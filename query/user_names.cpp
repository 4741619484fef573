#include "query/user_names.h"

#include <fmt/format.h>

#include "core/pg/quoting.h"
#include "mapper/planning/names.h"
#include "query/syntax/parser.h"

namespace roost {
namespace {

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
        select(fmt::format("SELECT FROM {} WHERE uri = {}", mapping.qualified("map"),
                           quote_literal(term->value)))
                .rows > 0)
      return term->value;
  }
  throw Error(fmt::format(
      "the store has no {0} {1}. The table roost_{0} lists those with a place in the schema", noun, name));
}

}  // namespace

std::string known_class(const CatalogSource& select, const Mapping& mapping, const std::string& name) {
  return known_iri(select, mapping, mapping.classes, &MappedClass::name, name, "class");
}

std::string known_property(const CatalogSource& select, const Mapping& mapping, const std::string& name) {
  return known_iri(select, mapping, mapping.properties, &MappedProperty::column_name, name, "property");
}

}  // namespace roost
