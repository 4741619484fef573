#pragma once

#include <string>

#include "query/engine.h"
#include "query/plan/plan.h"
#include "query/plan/store_layout.h"

// The outermost SELECT, which turns ids back into terms.
namespace roost::sparql {

CompiledQuery write_statement(const Query& query, const plan::QueryPlan& plan,
                              const plan::StoreLayout& layout);

// For a SELECT: a column for each variable, with values as a user of SQL expects them. A resource is its
// IRI, and a literal its value in the SQL type that suits, or else its lexical form.
std::string write_typed_select(const Query& query, const plan::QueryPlan& plan,
                               const plan::StoreLayout& layout, const std::vector<std::string>& column_names);

}  // namespace roost::sparql
