// Where tests find their files.
#pragma once

#include <filesystem>
#include <string_view>

namespace roost::testing {

// A path inside the repository.
std::filesystem::path source_path(std::string_view relative);

// A path inside the optional data folder: $ROOST_DATA, or ../shared/data beside the repository.
std::filesystem::path shared_data(std::string_view relative);

}  // namespace roost::testing

#define SKIP_WITHOUT_SHARED_DATA(relative)                               \
  if (!std::filesystem::exists(::roost::testing::shared_data(relative))) \
  GTEST_SKIP() << "needs " << ::roost::testing::shared_data(relative)
