// The SQLSTATE with which the extension reports each error.
#pragma once

#include <exception>

namespace roost {

const char* sqlstate_of(const std::exception& error);

}  // namespace roost
