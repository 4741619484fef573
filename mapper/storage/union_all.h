// A UNION ALL of any number of branches.
#pragma once

#include <span>

#include "core/sql/sql.h"

namespace roost {

Sql union_all_sql(std::span<const Sql> selects);

}  // namespace roost
