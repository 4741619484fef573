#include "query/algebra/relation.h"

namespace roost::sparql {

SqlTerm column_term(const Relation& relation, const Variable& variable, const std::string& alias) {
  const auto found = relation.columns.find(variable);
  if (found == relation.columns.end()) return {};
  SqlTerm term = found->second;
  for (const TermPart& part : parts_of(term)) (term.*part.sql).insert(0, alias + '.');
  return term;
}

}  // namespace roost::sparql
