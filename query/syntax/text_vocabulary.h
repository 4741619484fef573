// The IRIs by which a query asks for a text search, as in Jena and Virtuoso.
#pragma once

#include <string_view>

// Queries need not declare the prefixes text: and bif:.
namespace roost::text {

inline constexpr std::string_view jena_namespace = "http://jena.apache.org/text#";
inline constexpr std::string_view jena_query = "http://jena.apache.org/text#query";
inline constexpr std::string_view virtuoso_namespace = "bif:";

// What the parser makes of Virtuoso's OPTION (score ?v), as a triple about the literal.
inline constexpr std::string_view virtuoso_score = "bif:score";

inline bool is_virtuoso_contains(std::string_view iri) {
  return iri == "bif:contains" || iri == "http://www.openlinksw.com/schemas/bif#contains";
}

}  // namespace roost::text
