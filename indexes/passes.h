// The passes by which indexes reach the compiler.
#pragma once

#include "query/compile/pipeline.h"

namespace roost::sparql {

// Text search, and then bitsets. Neither needs a connection, so the extension runs the same list.
const Pipeline& index_pipeline();

}  // namespace roost::sparql
