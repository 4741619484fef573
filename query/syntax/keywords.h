// Finds the keywords in a word, since SPARQL needs no space between them.
#pragma once

#include <string_view>

namespace roost::sparql {

// The length of the first token of a word in upper case. That is all of it, unless it is made of several
// keywords, or of keywords and then digits.
std::size_t first_keyword_length(std::string_view word);

}  // namespace roost::sparql
