#include "core/parse/line_chunks.h"

#include <fmt/core.h>

#include "core/parse/line_parser.h"
#include "core/parse/size_limits.h"

namespace roost::parse {
namespace {

// 0 if no line ends in `text`. A final CR may be half of a CRLF, so it does not count.
std::size_t size_of_whole_lines(std::string_view text) {
  if (text.ends_with('\r')) text.remove_suffix(1);
  if (text.find('\n') == std::string_view::npos && text.find('\r') == std::string_view::npos) return 0;
  std::size_t size = text.size();
  while (text[size - 1] != '\n' && text[size - 1] != '\r') --size;
  return size;
}

}  // namespace

void LineChunks::parse_all(const ParseSettings& settings, ParcelChannel& channel) {
  LineParser parser(settings);
  TextWindow chunk;
  while (true) {
    std::unique_lock lock(mutex_);
    if (ended_) return;
    Parcel& parcel = channel.acquire();
    try {
      read_chunk(chunk);
      parcel.last = ended_;
      lock.unlock();
      parser.parse(chunk, parcel);
    } catch (const std::exception&) {
      parcel.failure = std::current_exception();
      if (lock.owns_lock()) {
        parcel.batch = {};
        ended_ = true;
        lock.unlock();
      }
    }
    channel.publish(parcel);
  }
}

void LineChunks::read_chunk(TextWindow& chunk) {
  chunk.assign(partial_line_);
  while (true) {
    const std::size_t searched = chunk.size() == 0 ? 0 : chunk.size() - 1;
    ended_ = !chunk.extend(text_, chunk_size);
    if (ended_) return;
    if (const std::size_t size = size_of_whole_lines(chunk.text().substr(searched)); size != 0) {
      partial_line_ = chunk.text().substr(searched + size);
      chunk.truncate(searched + size);
      return;
    }
    if (chunk.size() > max_token_size) {
      throw ParseError(1, 1,
                       fmt::format("the line is longer than the limit of {} MiB", max_token_size / mebibyte),
                       ErrorKind::limit);
    }
  }
}

}  // namespace roost::parse
