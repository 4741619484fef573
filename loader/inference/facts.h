// Facts in memory, and their way to a statement and back.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// Facts of one kind match the same atoms, constants aside.
struct FactKind {
  ResourceId predicate = 0;
  bool is_literal = false;
  ResourceId class_id = 0;  // of a membership

  auto operator<=>(const FactKind&) const = default;  // NOLINT(modernize-use-nullptr)
};

struct Fact {
  ResourceId subject = 0;
  ResourceId predicate = 0;
  ResourceId object = 0;  // for a literal, its number in a FactCodec
  bool is_literal = false;

  bool is_membership() const { return predicate == member_of_class; }
  FactKind kind() const { return {predicate, is_literal, is_membership() ? object : 0}; }
  auto operator<=>(const Fact&) const = default;  // NOLINT(modernize-use-nullptr)
};

using Facts = std::vector<Fact>;

inline void append(Facts& facts, std::span<const Fact> more) {
  facts.insert(facts.end(), more.begin(), more.end());
}

// A table with the columns of roost_inferred, of the facts that FactCodec::parameters passes.
Sql given_facts_sql(bool of_literals);

// Numbers the literals of one change, so that facts stay small and quick to compare.
class FactCodec {
 public:
  // The lexical form is as it is stored, and the others may be empty.
  ResourceId number(std::string lexical, std::string datatype, std::string language);

  // The facts are all links or all literals.
  Parameters parameters(std::span<const Fact> facts) const;

  // Reads columns like those of facts_sql, and moves `column` past them.
  Fact read(const Rows& rows, int row, int& column, bool is_literal);

 private:
  using Parts = std::array<std::string, 3>;
  std::map<Parts, ResourceId> numbers_;
  std::vector<const Parts*> literals_;
};

}  // namespace roost
