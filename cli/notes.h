// Notes and warnings, which go to stderr.
#pragma once

#include <iostream>
#include <string>

namespace roost {

inline void print_note(const std::string& note) { std::cerr << "roost: " + note + '\n'; }
inline void print_warning(const std::string& warning) { print_note("warning: " + warning); }

}  // namespace roost
