// The pass that looks up the resources which a query names, before it is planned.
#pragma once

#include "query/compile/pass.h"

namespace roost::sparql {

// Their ids let PostgreSQL estimate how many rows hold each, and their tables spare it the others. It does
// nothing for SQL that is kept, or without a connection.
Pass known_constants_pass();

}  // namespace roost::sparql
