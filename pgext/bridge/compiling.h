// Compiles SPARQL, facets and searches inside PostgreSQL.
#pragma once

#include "pgext/bridge/backend.h"

namespace roost {

// The SQL function roost.compile.
void compile_task(Backend& backend, Cells arguments);

// The SQL function roost.sparql.
void answer_query(Backend& backend, Cells arguments);

}  // namespace roost
