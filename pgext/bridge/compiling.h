// Compiles SPARQL, facets and searches inside PostgreSQL.
#pragma once

#include "pgext/text/database.h"

namespace roost {

// The SQL function roost.compile.
void compile_task(Database& database, Cells arguments);

}  // namespace roost
