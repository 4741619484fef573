#include "core/io/peekable_source.h"

#include <array>

#include "core/io/read_cancellation.h"

namespace roost {

std::string_view PeekableSource::peek(std::size_t size) {
  while (ahead_.size() - offset_ < size && !ended_) {
    ahead_.erase(0, offset_);
    offset_ = 0;
    std::array<char, std::size_t{64} * 1024> block;
    ahead_.append(block.data(), read_source(block));
  }
  return std::string_view(ahead_).substr(offset_);
}

std::size_t PeekableSource::read(std::span<char> buffer) {
  if (offset_ == ahead_.size()) return read_source(buffer);
  const std::size_t size = ahead_.copy(buffer.data(), buffer.size(), offset_);
  offset_ += size;
  return size;
}

std::size_t PeekableSource::read_source(std::span<char> buffer) {
  if (ended_ || buffer.empty()) return 0;
  ReadCancellation::check();
  const std::size_t size = source_.read(buffer);
  ended_ = size == 0;
  return size;
}

}  // namespace roost
