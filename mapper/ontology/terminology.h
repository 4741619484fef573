// The class expressions and axioms that reasoning works on.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "mapper/ontology/ontology.h"

namespace roost {

// A property, or its inverse.
struct Role {
  std::string iri;
  bool inverse = false;

  Role reversed() const { return {iri, !inverse}; }
  bool operator==(const Role&) const = default;
  std::strong_ordering operator<=>(const Role&) const = default;  // NOLINT(modernize-use-nullptr)
};

// A position in Terminology::expressions.
using ExpressionId = std::uint32_t;
inline constexpr ExpressionId top_expression = 0;

struct ClassExpression {
  enum class Kind : std::uint8_t {
    top,
    named,        // `term`
    all_of,       // `operands`
    any_of,       // `operands`
    some_values,  // `role` and one operand, like the next two
    only_values,
    at_most_one,
    has_value,  // `role` and `term`
    opaque      // beyond the rules; equal to another if that is written alike
  };

  Kind kind = Kind::top;
  Role role;
  std::vector<ExpressionId> operands;
  Term term;

  bool operator==(const ClassExpression&) const = default;
  std::strong_ordering operator<=>(const ClassExpression&) const = default;  // NOLINT(modernize-use-nullptr)
};

// What inference reads in an ontology, as inclusions. A domain is "whatever has a value is a C", a range the
// same of the inverse, and a functional property "everything has at most one value".
struct Terminology {
  std::vector<ClassExpression> expressions;                      // no two are equal; operands come first
  std::set<std::pair<ExpressionId, ExpressionId>> inclusions;    // narrower, wider
  std::set<std::pair<std::vector<Role>, Role>> role_inclusions;  // a chain, and the role that it implies

  // The constructs that were left out, each with the terms whose axioms have it.
  std::map<std::string, std::set<Term>> unused;
};

Terminology read_terminology(const Ontology& ontology);

}  // namespace roost
