#pragma once

#include <span>
#include <string>

namespace roost {

std::string union_all_sql(std::span<const std::string> selects);

}  // namespace roost
