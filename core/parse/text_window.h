// The buffer in which the parsers scan their input.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <memory>
#include <string_view>

#include "core/io/byte_source.h"

namespace roost::parse {

// A stretch of the input, followed by `padding` line feeds. Those end every token, so scanners need
// no bounds checks and may load whole vectors.
class TextWindow {
 public:
  static constexpr std::size_t padding = 32;

  TextWindow() { assign({}); }

  const char* begin() const { return bytes_.get(); }
  const char* end() const { return bytes_.get() + size_; }
  std::size_t size() const { return size_; }
  std::string_view text() const { return {begin(), size_}; }

  void assign(std::string_view text);
  // Appends `count` bytes. Returns false if the source ended first.
  bool extend(ByteSource& source, std::size_t count);
  void drop_front(std::size_t count);
  void truncate(std::size_t size);

 private:
  struct Free {
    void operator()(char* bytes) const { std::free(bytes); }
  };
  void set_capacity(std::size_t capacity);

  std::unique_ptr<char, Free> bytes_;  // realloc grows it without copying or touching pages
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

// A place in the input. LF, CRLF and CR each end a line, and columns count characters.
struct TextPosition {
  std::uint64_t line = 1;
  std::uint64_t column = 1;
  bool after_carriage_return = false;

  void advance(std::string_view text);
};

}  // namespace roost::parse
