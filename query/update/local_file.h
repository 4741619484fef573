// Reads the file that a LOAD names.
#pragma once

#include "query/algebra/update.h"
#include "query/update/fresh_blank_nodes.h"
#include "query/update/quad_spool.h"

namespace roost::sparql {

// Reads the whole file of a LOAD. Throws Error if its IRI names anything but a local file.
QuadSpool read_local_file(const Load& load, const FreshBlankNodes& blank_nodes);

}  // namespace roost::sparql
