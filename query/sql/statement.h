#pragma once

#include <string>

#include "query/engine.h"
#include "query/plan/plan.h"
#include "query/plan/store_layout.h"

// The outermost SELECT, which turns ids back into terms.
namespace roost::sparql {

CompiledQuery write_statement(const Query& query, const plan::QueryPlan& plan,
                              const plan::StoreLayout& layout, const QueryOptions& options);

struct ViewColumn {
  std::string name;
  std::string type;  // as PostgreSQL spells it; empty for whichever suits the values
};

struct TypedSelect {
  std::string sql;
  std::vector<bool>
      type_is_fixed;  // by column: all values have one type, which the mapping or the query tells
};

// For a SELECT: a column for each variable, with values as a user of SQL expects them. A resource is its
// IRI, and a literal its value, or its lexical form in a text column. A value that does not fit is NULL.
TypedSelect write_typed_select(const Query& query, const plan::QueryPlan& plan,
                               const plan::StoreLayout& layout, const std::vector<ViewColumn>& columns);

}  // namespace roost::sparql
