// A Datalog rule over resources and literals.
#pragma once

#include <optional>
#include <vector>

#include "mapper/mapping.h"

// Datalog over the facts of a store. A fact is a link, a literal value, or membership of a class.
namespace roost {

// Stands for every predicate that is none of the mapping's, rdf:type or owl:sameAs: the same one
// throughout a rule.
inline constexpr ResourceId other_predicates = -1;

// A variable, or else constants.
struct Slot {
  std::optional<int> variable;
  std::vector<ResourceId> ids;  // any of these, in a body; for a class also any below it
  std::optional<Term> literal;

  bool operator==(const Slot&) const = default;
  auto operator<=>(const Slot&) const = default;  // NOLINT(modernize-use-nullptr)
};

// With the predicate `member_of_class`, the object is the id of a class. A negative one names a class that
// the ontology leaves anonymous, which only the rules see.
struct Atom {
  ResourceId predicate = member_of_class;
  Slot subject;
  Slot object;
  bool of_literals = false;

  bool operator==(const Atom&) const = default;
  auto operator<=>(const Atom&) const = default;  // NOLINT(modernize-use-nullptr)
};

// Marks a rule that gives the names of one individual each other's facts. Its first premise is the link.
enum class Sharing : std::uint8_t { none, as_subject, as_object };

struct Rule {
  Atom head;
  std::vector<Atom> body;
  Sharing shares = Sharing::none;  // not stored

  bool operator==(const Rule&) const = default;
  auto operator<=>(const Rule&) const = default;  // NOLINT(modernize-use-nullptr)
};

inline Slot variable_slot(int variable) { return {.variable = variable}; }

}  // namespace roost
