// RDF terms, and the statements made of them.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Installed with the C++ API, so it may only grow.
#pragma GCC visibility push(default)
namespace roost {

enum class TermKind : std::uint8_t { iri, blank, literal };

// A term has one representation, so that comparing the fields is RDF term equality.
template <typename Text>
struct BasicTerm {
  TermKind kind = TermKind::iri;
  Text value;     // the IRI, the label without "_:", or the lexical form; UTF-8, unescaped
  Text datatype;  // empty for xsd:string and rdf:langString
  Text language;  // lower case

  bool operator==(const BasicTerm&) const = default;
  std::strong_ordering operator<=>(const BasicTerm&) const = default;
};

using Term = BasicTerm<std::string>;
using TermView = BasicTerm<std::string_view>;

Term make_iri(std::string iri);
Term make_blank(std::string label);
Term make_literal(std::string lexical, std::string datatype = {});
Term make_tagged_literal(std::string lexical, std::string language);

inline TermView view_of(const Term& term) { return {term.kind, term.value, term.datatype, term.language}; }
Term copy_of(const TermView& term);

// The datatype IRI of a literal, the two implicit ones included.
std::string_view datatype_of(const TermView& literal);

struct Quad {
  Term subject;
  Term predicate;
  Term object;
  std::optional<Term> graph;  // absent in the default graph

  bool operator==(const Quad&) const = default;
  std::strong_ordering operator<=>(const Quad&) const = default;
};

}  // namespace roost
#pragma GCC visibility pop
