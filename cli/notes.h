#pragma once

#include <iostream>
#include <string>

namespace roost {

inline void print_note(const std::string& note) { std::cerr << "roost: " + note + '\n'; }

}  // namespace roost
