#include "query/algebra/relation.h"

namespace roost::sparql {

SqlTerm column_term(const Relation& relation, const Variable& variable, const Sql& alias) {
  const auto found = relation.columns.find(variable);
  if (found == relation.columns.end()) return {};
  SqlTerm term = found->second;
  for (const TermPart& part : parts_of(term)) term.*part.sql = alias + "." + term.*part.sql;
  return term;
}

}  // namespace roost::sparql
