// Results, which go to stdout.
#pragma once

#include <iostream>
#include <string_view>

#include "core/error.h"

namespace roost {

inline void print_result_text(std::string_view text) {
  if (!std::cout.write(text.data(), static_cast<std::streamsize>(text.size())))
    throw UnavailableError("cannot write the result to standard output");
}

}  // namespace roost
