#include "query/update/fresh_blank_nodes.h"

#include <fmt/core.h>

#include "core/rdf/characters.h"

namespace roost::sparql {

// The old label is part of the new one, so that a file of any size needs no table of labels.
Term FreshBlankNodes::rename(Term term) const {
  if (term.kind != TermKind::blank) return term;
  std::string label = scope_ + '_';
  for (const char c : term.value) {
    if (is_ascii_letter(c) || is_ascii_digit(c)) {
      label += c;
    } else {
      label += fmt::format("-{:02x}", static_cast<unsigned char>(c));
    }
  }
  return make_blank(std::move(label));
}

Quad FreshBlankNodes::rename(Quad quad) const {
  quad.subject = rename(std::move(quad.subject));
  quad.object = rename(std::move(quad.object));
  if (quad.graph) quad.graph = rename(std::move(*quad.graph));
  return quad;
}

}  // namespace roost::sparql
