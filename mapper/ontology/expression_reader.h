// Reads OWL class and property expressions from an ontology's statements.
#pragma once

#include <map>
#include <optional>

#include "mapper/ontology/ontology_graph.h"
#include "mapper/ontology/terminology.h"

namespace roost {

// Turns the nodes that describe classes and properties into the expressions of a Terminology.
class ExpressionReader {
 public:
  ExpressionReader(const OntologyGraph& graph, std::vector<ClassExpression>& expressions);

  // A named class stands for itself, whatever its node says.
  ExpressionId expression(const Term& node);

  // What the node's own constructors and restriction amount to, if it has any.
  std::optional<ExpressionId> definition(const Term& node);

  std::optional<Role> role(const Term& node) const;
  ExpressionId restriction(ClassExpression::Kind kind, Role role, ExpressionId filler);

 private:
  ExpressionId intern(ClassExpression expression);
  ExpressionId combined(ClassExpression::Kind kind, std::vector<ExpressionId> operands);
  ExpressionId opaque(std::string construct, Role role, std::vector<ExpressionId> operands,
                      std::string detail = {});
  std::vector<ExpressionId> members(const Term& node, std::string_view connective);
  void read_restriction(const Term& node, const Role& role, std::vector<ExpressionId>& parts);
  void read_cardinalities(const Term& node, const Role& role, std::vector<ExpressionId>& parts);

  const OntologyGraph& graph_;
  std::vector<ClassExpression>& expressions_;
  std::map<ClassExpression, ExpressionId> ids_;
  std::map<Term, std::optional<ExpressionId>> anonymous_;  // empty while it is being read
  int depth_ = 0;
};

// The name of what an opaque expression could not express; empty for a datatype.
inline const std::string& construct_of(const ClassExpression& opaque) { return opaque.term.datatype; }

}  // namespace roost
