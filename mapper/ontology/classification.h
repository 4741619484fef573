// Works out which classes lie below which.
#pragma once

#include <map>
#include <vector>

#include "mapper/ontology/terminology.h"

namespace roost {

// Which expressions include which, from the ontology alone. These are the completion rules of the description
// logic EL: sound for any ontology, and complete for intersections and existential restrictions.
class Classification {
 public:
  explicit Classification(const Terminology& terminology);

  // Sorted, with the expression itself.
  const std::vector<ExpressionId>& wider(ExpressionId id) const { return wider_[id]; }

  // The role and all that it implies, sorted.
  std::vector<Role> wider_roles(const Role& role) const;

 private:
  bool complete(ExpressionId context);
  void add(ExpressionId id);
  void follow_restriction(const ClassExpression& restriction);
  std::vector<ExpressionId> classes_of_value(const ClassExpression& restriction) const;

  const std::vector<ClassExpression>& expressions_;
  std::vector<std::vector<ExpressionId>> told_;        // what each is stated to lie in
  std::vector<std::vector<ExpressionId>> containers_;  // the intersections and unions that have it
  std::map<Role, std::vector<Role>> told_roles_;
  std::map<Role, std::vector<Role>> narrower_roles_;
  std::map<ClassExpression, ExpressionId> restrictions_;
  std::vector<std::vector<ExpressionId>> wider_;

  std::vector<ExpressionId> found_;  // for the context at hand
  std::vector<bool> is_found_;
};

}  // namespace roost
