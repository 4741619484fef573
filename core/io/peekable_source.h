// A stream of bytes whose start can be examined before it is read.
#pragma once

#include <string>
#include <string_view>

#include "core/io/byte_source.h"

namespace roost {

// Adds look-ahead to a source, and never reads it again after its end.
class PeekableSource final : public ByteSource {
 public:
  explicit PeekableSource(ByteSource& source) : source_(source) {}

  // The bytes that come next: at least `size` of them, unless the source ends first.
  std::string_view peek(std::size_t size);
  // Drops bytes that `peek` returned.
  void skip(std::size_t size) { offset_ += size; }

  std::size_t read(std::span<char> buffer) override;

 private:
  std::size_t read_source(std::span<char> buffer);

  ByteSource& source_;
  std::string ahead_;
  std::size_t offset_ = 0;
  bool ended_ = false;
};

}  // namespace roost
