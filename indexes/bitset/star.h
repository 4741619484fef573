// Finds a star: the patterns about one subject that a bitset index answers.
#pragma once

#include <functional>

#include "indexes/bitset/star_reader.h"

namespace roost::sparql {

// The variables that matter of solutions whose duplicates do not count. Absent where they do.
using DistinctBy = std::optional<std::set<Variable>>;

// A group whose solutions are those of `bag`, joined with `rest`.
struct Star {
  StarReader reader;
  Bag bag;
  GroupParts rest;

  std::string description() const;
};

// The index and subject that cover the most of the group. `subject` limits the choice.
std::optional<Star> find_star(const PatternPtr& group, const RelationWriter& writer,
                              const DistinctBy& distinct, const std::optional<Variable>& subject = {});

// Whether listing the star's resources is likely to beat reading the tables alone.
bool is_worth_listing(const Star& star, const PatternPtr& group, const plan::StoreLayout& layout);

// The union of a relation for each branch, each joined with what the branch gives.
PatternPtr union_of_branches(const Bag& bag, const std::function<Relation(const Branch&)>& relation_for);

}  // namespace roost::sparql
