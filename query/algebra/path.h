// The algebra of property paths.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace roost::sparql {

// A property path expression (SPARQL 1.1, 18.2.2.3).
struct Path {
  enum class Kind : std::uint8_t {
    link,         // iris[0]
    negated_set,  // any forward link but `iris`; !(a|^b) is alternative(!a, inverse(!b))
    inverse,      // this and the next three have one operand
    zero_or_more,
    one_or_more,
    zero_or_one,
    sequence,  // this and the next have two or more
    alternative,
  };

  Kind kind = Kind::link;
  std::vector<std::string> iris;
  std::vector<Path> operands;

  bool is_repetition() const {
    return kind == Kind::zero_or_more || kind == Kind::one_or_more || kind == Kind::zero_or_one;
  }
};

}  // namespace roost::sparql
