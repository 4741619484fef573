// Variables, and the triple patterns that hold them.
#pragma once

#include <compare>
#include <string>
#include <variant>

#include "core/rdf/term.h"

namespace roost::sparql {

// The name has no "?". Variables that the parser makes up (for blank nodes in patterns, the steps
// of a path, aggregates and group keys) are hidden: they start with ".", which no query can spell.
struct Variable {
  std::string name;

  bool hidden() const { return name.starts_with('.'); }
  bool operator==(const Variable&) const = default;
  std::strong_ordering operator<=>(const Variable&) const = default;  // NOLINT(modernize-use-nullptr)
};

using VarOrTerm = std::variant<Variable, Term>;

// A query's blank nodes never reach a graph pattern as terms. In a template they do, and stand for
// a fresh node in each solution.
struct TriplePattern {
  VarOrTerm subject;
  VarOrTerm predicate;
  VarOrTerm object;

  bool operator==(const TriplePattern&) const = default;
};

// For std::visit(Overloaded{[](const A&) {...}, [](const B&) {...}}, node).
template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace roost::sparql
