// Recognises the bare numbers of Turtle and SPARQL.
#pragma once

#include <cstddef>
#include <string_view>

namespace roost {

struct NumberMatch {
  std::size_t size = 0;  // 0 if there is no number
  std::string_view datatype;
};

// The longest INTEGER, DECIMAL or DOUBLE of Turtle that `text` starts with.
NumberMatch match_number(std::string_view text);

}  // namespace roost
