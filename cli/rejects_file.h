// The file of skipped statements.
#pragma once

#include <filesystem>
#include <fstream>

#include "core/parse/reader.h"

namespace roost {

// The statements that --skip-bad leaves out: a comment with the place and the reason, then the text as it
// was, so that the file can be mended and loaded. It is made at the first one, and overwrites nothing.
class RejectsFile {
 public:
  void add(const std::filesystem::path& input, const RejectedStatement& rejected);

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
  std::ofstream out_;
};

}  // namespace roost
