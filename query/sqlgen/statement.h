// The outermost SELECT, which turns ids back into terms.
#pragma once

#include <string>

#include "query/plan/plan.h"
#include "query/plan/store_layout.h"
#include "query/sqlgen/compiled_query.h"
#include "query/sqlgen/constants.h"

namespace roost::sparql {

// With `c_locale`, the database orders text by code point, so the SQL need not ask for that.
CompiledQuery write_statement(const Query& query, const plan::QueryPlan& plan,
                              const plan::StoreLayout& layout, bool c_locale, const ConstantStyle& style);

struct ViewColumn {
  std::string name;
  Sql type;  // as PostgreSQL spells it; empty for whichever suits the values
};

struct TypedSelect {
  Sql sql;
  // By column: all values have one type, which the mapping or the query tells.
  std::vector<bool> type_is_fixed;
  std::vector<QueryParameter> parameters;  // as in CompiledQuery
};

// For a SELECT: a column for each variable, with values as a user of SQL expects them. A resource is its
// IRI, and a literal its value, or its lexical form in a text column. A value that does not fit is NULL.
TypedSelect write_typed_select(const Query& query, const plan::QueryPlan& plan,
                               const plan::StoreLayout& layout, const std::vector<ViewColumn>& columns,
                               const ConstantStyle& style);

}  // namespace roost::sparql
