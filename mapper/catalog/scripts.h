#pragma once

#include <string>
#include <string_view>

namespace roost {

// The scripts of sql/ whose path starts with `prefix`, joined, for the store in `schema`.
std::string store_scripts(const std::string& schema, std::string_view prefix);

}  // namespace roost
