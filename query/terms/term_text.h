// Converts between RDF terms and term text, their form as one SQL value.
#pragma once

#include <string>
#include <string_view>

#include "core/rdf/term.h"

// Term text is any RDF term as one SQL text, so that equal texts are the same term:
//   http://example.org/a    _:b1    "chat"    "chat"@fr    "5"^^<http://www.w3.org/2001/XMLSchema#int>
// A resource is as in `map`. The lexical form is stored text with no other escapes: it ends at the last
// quote.
namespace roost::sparql {

std::string to_term_text(const Term& term);

// The result views `text` or `storage`.
TermView from_term_text(std::string_view text, std::string& storage);

// For the `uri` of `map` or of a class table.
TermView resource_from_text(std::string_view uri);

}  // namespace roost::sparql
