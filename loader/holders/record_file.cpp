#include "loader/holders/record_file.h"

#include <algorithm>
#include <array>

#include "loader/holders/varint.h"

namespace roost {
namespace {

constexpr std::size_t max_record_head = 3 * max_varint_bytes;

}  // namespace

void append_record(ScratchFile& file, const Record& record) {
  std::array<char, max_record_head> head;
  const char* end =
      put_varint(put_varint(put_varint(head.data(), record.id), record.extra), record.bytes.size());
  file.append({head.data(), end});
  file.append(record.bytes);
}

RecordCursor::RecordCursor(ScratchFile& file, std::uint64_t begin, std::uint64_t end,
                           std::size_t buffer_bytes)
    : file_(&file), offset_(begin), end_(end), buffer_bytes_(buffer_bytes) {}

const Record* RecordCursor::next() {
  fill(max_record_head);
  if (consumed_ == buffer_.size()) return nullptr;
  const char* at = buffer_.data() + consumed_;
  record_.id = static_cast<ResourceId>(take_varint(at));
  record_.extra = take_varint(at);
  const std::size_t length = take_varint(at);
  consumed_ = at - buffer_.data();
  fill(length);
  record_.bytes = {buffer_.data() + consumed_, length};
  consumed_ += length;
  return &record_;
}

void RecordCursor::fill(std::size_t wanted) {
  const std::size_t kept = buffer_.size() - consumed_;
  if (kept >= wanted || offset_ == end_) return;
  std::copy(buffer_.begin() + static_cast<std::ptrdiff_t>(consumed_), buffer_.end(), buffer_.begin());
  const std::size_t more = std::min<std::uint64_t>(std::max(wanted, buffer_bytes_) - kept, end_ - offset_);
  buffer_.resize(kept + more);
  if (buffer_.capacity() > 2 * std::max(wanted, buffer_bytes_)) buffer_.shrink_to_fit();
  file_->read(offset_, std::span(buffer_).subspan(kept));
  offset_ += more;
  consumed_ = 0;
}

}  // namespace roost
