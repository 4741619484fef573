// A stream of bytes from a file, standard input or memory.
#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <span>
#include <string>

namespace roost {

class ByteSource {
 public:
  virtual ~ByteSource() = default;
  // Fills a prefix of `buffer` and returns its length: 0 only at the end. Throws Error.
  virtual std::size_t read(std::span<char> buffer) = 0;
};

// The bytes as they are stored. The path "-" is standard input.
std::unique_ptr<ByteSource> open_file(const std::filesystem::path& path);
std::unique_ptr<ByteSource> open_text(std::string text);

// What messages call the input at `path`.
std::string input_name(const std::string& path);

}  // namespace roost
