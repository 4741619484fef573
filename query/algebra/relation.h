// The node of the algebra by which a rewrite pass supplies SQL of its own.
#pragma once

#include <map>
#include <string>

#include "query/algebra/variable.h"
#include "query/terms/sql_term.h"

namespace roost::sparql {

// Solutions whose SQL is known already, such as an index's. No query can spell one.
struct Relation {
  std::string description;  // for a person to read; it never enters the SQL
  Sql select;
  std::map<Variable, SqlTerm> columns;  // each part of a term is the bare name of a column
  bool few = false;                     // so that what it is joined with is best looked up row by row
};

// The term as it looks under an alias of the SELECT. Unbound if the relation lacks the variable.
SqlTerm column_term(const Relation& relation, const Variable& variable, const Sql& alias);

}  // namespace roost::sparql
