// Turns patterns about one subject into operations on bitmaps.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "indexes/bitset/bitsets.h"
#include "indexes/patterns/class_membership.h"
#include "indexes/patterns/group_parts.h"

namespace roost::sparql {

// A solution for each resource of a set.
struct Branch {
  std::map<Variable, Term> given;  // by VALUES
  std::vector<Sql> required;
  std::vector<Sql> excluded;
};

// UNION and VALUES repeat a resource that is in two of their alternatives, and so each stays a branch.
// All give the same variables.
using Bag = std::vector<Branch>;

// Its sets are right for the members of the index's class.
class StarReader {
 public:
  StarReader(Bitsets bitsets, Variable subject) : bitsets_(bitsets), subject_(std::move(subject)) {}

  const Bitsets& bitsets() const { return bitsets_; }
  const Variable& subject() const { return subject_; }
  int features() const { return features_; }  // read so far, apart from the class

  // Removes what bitmaps answer from a group that binds the subject. That is the join of the bags returned.
  std::vector<Bag> take_covered(GroupParts& parts);

  // Absent if it would have too many branches.
  static std::optional<Bag> product(const std::vector<Bag>& factors);

  // For where duplicates do not count: one branch for each combination of the `kept` variables.
  Bag merged(const Bag& bag, const std::set<Variable>& kept) const;

  // Has only members of the class.
  Sql set_of(const Branch& branch) const;

 private:
  bool is_feature(const TriplePattern& triple, const std::vector<Variable>& given) const;
  void require(Branch& branch, const TriplePattern& triple);
  std::optional<Bag> take_values(const Values& values, std::vector<TriplePattern>& triples);
  std::optional<Bag> bag_of(const PatternPtr& pattern);
  std::optional<Sql> subjects_of(const PatternPtr& pattern, const Pattern& outside, bool by_exists);
  std::optional<Sql> passing(const Expression& test, const Pattern& input);
  bool take_step(const Pattern& step, Branch& branch);

  Bitsets bitsets_;
  Variable subject_;
  int features_ = 0;
  std::vector<Variable> substituted_;  // by the enclosing EXISTS, which changes what MINUS and VALUES mean
};

}  // namespace roost::sparql
