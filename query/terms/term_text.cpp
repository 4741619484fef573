#include "query/terms/term_text.h"

#include "mapper/values/stored_text.h"

namespace roost::sparql {

std::string to_term_text(const Term& term) {
  if (term.kind == TermKind::iri) return term.value;
  if (term.kind == TermKind::blank) return "_:" + term.value;
  std::string text = '"' + to_stored_text(term.value) + '"';
  if (!term.language.empty()) return text + '@' + term.language;
  return term.datatype.empty() ? text : text + "^^<" + term.datatype + '>';
}

TermView from_term_text(std::string_view text, std::string& storage) {
  if (!text.starts_with('"')) return resource_from_text(text);
  const std::size_t end = text.rfind('"');
  const std::string_view suffix = text.substr(end + 1);
  TermView literal{TermKind::literal, from_stored_text(text.substr(1, end - 1), storage)};
  if (suffix.starts_with('@')) literal.language = suffix.substr(1);
  if (suffix.starts_with("^^<")) literal.datatype = suffix.substr(3, suffix.size() - 4);
  return literal;
}

TermView resource_from_text(std::string_view uri) {
  return uri.starts_with("_:") ? TermView{TermKind::blank, uri.substr(2)} : TermView{TermKind::iri, uri};
}

}  // namespace roost::sparql
