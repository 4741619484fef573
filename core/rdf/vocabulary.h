// The IRIs of the standard vocabularies that Roost gives a meaning.
#pragma once

#include <string_view>

namespace roost::rdf {
inline constexpr std::string_view ns = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
inline constexpr std::string_view type = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
inline constexpr std::string_view first = "http://www.w3.org/1999/02/22-rdf-syntax-ns#first";
inline constexpr std::string_view rest = "http://www.w3.org/1999/02/22-rdf-syntax-ns#rest";
inline constexpr std::string_view nil = "http://www.w3.org/1999/02/22-rdf-syntax-ns#nil";
inline constexpr std::string_view lang_string = "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString";
}  // namespace roost::rdf

namespace roost::xsd {
inline constexpr std::string_view ns = "http://www.w3.org/2001/XMLSchema#";
inline constexpr std::string_view string = "http://www.w3.org/2001/XMLSchema#string";
inline constexpr std::string_view boolean = "http://www.w3.org/2001/XMLSchema#boolean";
inline constexpr std::string_view integer = "http://www.w3.org/2001/XMLSchema#integer";
inline constexpr std::string_view decimal = "http://www.w3.org/2001/XMLSchema#decimal";
inline constexpr std::string_view double_precision = "http://www.w3.org/2001/XMLSchema#double";
inline constexpr std::string_view single_precision = "http://www.w3.org/2001/XMLSchema#float";
inline constexpr std::string_view date = "http://www.w3.org/2001/XMLSchema#date";
inline constexpr std::string_view date_time = "http://www.w3.org/2001/XMLSchema#dateTime";
}  // namespace roost::xsd

namespace roost::rdfs {
inline constexpr std::string_view ns = "http://www.w3.org/2000/01/rdf-schema#";
}  // namespace roost::rdfs

namespace roost::owl {
inline constexpr std::string_view ns = "http://www.w3.org/2002/07/owl#";
inline constexpr std::string_view thing = "http://www.w3.org/2002/07/owl#Thing";
inline constexpr std::string_view same_as = "http://www.w3.org/2002/07/owl#sameAs";
}  // namespace roost::owl
