#include "tests/support/shared_data.h"

#include <cstdlib>

namespace roost::testing {

std::filesystem::path source_path(std::string_view relative) {
  return std::filesystem::path(ROOST_SOURCE_DIR) / relative;
}

std::filesystem::path shared_data(std::string_view relative) {
  const char* chosen = std::getenv("ROOST_DATA");
  const std::filesystem::path root = chosen != nullptr ? chosen : source_path("../shared/data");
  return (root / relative).lexically_normal();
}

}  // namespace roost::testing
