#include "core/rdf/term.h"

#include <utility>

#include "core/rdf/vocabulary.h"

namespace roost {

Term make_iri(std::string iri) { return {TermKind::iri, std::move(iri), {}, {}}; }

Term make_blank(std::string label) { return {TermKind::blank, std::move(label), {}, {}}; }

Term make_literal(std::string lexical, std::string datatype) {
  if (datatype == xsd::string) datatype.clear();
  return {TermKind::literal, std::move(lexical), std::move(datatype), {}};
}

Term make_tagged_literal(std::string lexical, std::string language) {
  for (char& letter : language) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return {TermKind::literal, std::move(lexical), {}, std::move(language)};
}

Term copy_of(const TermView& term) {
  return {term.kind, std::string(term.value), std::string(term.datatype), std::string(term.language)};
}

std::string_view datatype_of(const TermView& literal) {
  if (!literal.language.empty()) return rdf::lang_string;
  return literal.datatype.empty() ? xsd::string : literal.datatype;
}

}  // namespace roost
