#include "sql/scripts.h"

#include <vector>

namespace roost {

std::span<const SqlScript> sql_scripts() {
  static const std::vector<SqlScript> scripts = {
#include "scripts.inc"
  };
  return scripts;
}

}  // namespace roost
