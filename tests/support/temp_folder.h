// Temporary folders and files.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace roost::testing {

// A new empty folder. It is removed, and every PostgreSQL under it is stopped, when the object dies or,
// failing that, when the test program ends in any way.
class TempFolder {
 public:
  TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;
  ~TempFolder();

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(std::string_view name) const { return path_ / name; }

  // Writes a file, making its folders, and returns its path.
  std::filesystem::path write(std::string_view name, std::string_view content) const;

 private:
  std::filesystem::path path_;
};

std::string read_file(const std::filesystem::path& file);

}  // namespace roost::testing
