// The passes that let the planner read fewer tables. They leave the algebra as it is.
#pragma once

#include <vector>

#include "query/compile/pass.h"

namespace roost::sparql {

std::vector<Pass> shortcut_passes();

// For SQL that the user may keep, or hand to another role: it reads only the tables that SQL users know, and
// names resources by their IRIs.
QueryOptions for_users_to_keep(QueryOptions options);

}  // namespace roost::sparql
