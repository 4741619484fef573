// Temporary files.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace roost {

// A temporary file with no name, so that nothing is left behind however the process ends.
class ScratchFile {
 public:
  explicit ScratchFile(std::filesystem::path folder);
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  void append(std::string_view bytes);
  std::uint64_t size() const { return written_ + buffer_.size(); }

  // Fills all of `target`.
  void read(std::uint64_t offset, std::span<char> target);

 private:
  void write_out(std::string_view bytes);
  [[noreturn]] void fail(std::string_view action) const;

  std::filesystem::path folder_;
  int descriptor_ = -1;  // opened when the buffer first overflows
  std::uint64_t written_ = 0;
  std::string buffer_;
};

}  // namespace roost
