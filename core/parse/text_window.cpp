#include "core/parse/text_window.h"

#include <cstring>
#include <new>

#include "core/io/utf8.h"
#include "core/parse/size_limits.h"
#include "core/rdf/characters.h"

namespace roost::parse {

void TextWindow::assign(std::string_view text) {
  // The second condition gives back the memory that one long line took.
  if (!bytes_ || capacity_ > 4 * chunk_size || capacity_ < text.size()) set_capacity(text.size());
  truncate(text.copy(bytes_.get(), text.size()));
}

bool TextWindow::extend(ByteSource& source, std::size_t count) {
  const std::size_t wanted = size_ + count;
  if (wanted > capacity_) set_capacity(wanted + wanted / 8);
  while (size_ < wanted) {
    const std::size_t size = source.read({bytes_.get() + size_, wanted - size_});
    if (size == 0) break;
    size_ += size;
  }
  truncate(size_);
  return size_ == wanted;
}

void TextWindow::drop_front(std::size_t count) {
  if (count != 0) std::memmove(bytes_.get(), bytes_.get() + count, size_ - count);
  truncate(size_ - count);
}

void TextWindow::truncate(std::size_t size) {
  size_ = size;
  std::memset(bytes_.get() + size_, '\n', padding);
}

void TextWindow::set_capacity(std::size_t capacity) {
  char* old = bytes_.release();
  auto* resized = static_cast<char*>(std::realloc(old, capacity + padding));
  bytes_.reset(resized != nullptr ? resized : old);
  if (resized == nullptr) throw std::bad_alloc();
  capacity_ = capacity;
}

void TextPosition::advance(std::string_view text) {
  if (text.empty()) return;
  constexpr std::size_t nowhere = std::string_view::npos;
  for (std::size_t at = text.find('\r'); at != nowhere; at = text.find('\r', at + 1)) ++line;
  for (std::size_t at = text.find('\n'); at != nowhere; at = text.find('\n', at + 1)) {
    if (!(at == 0 ? after_carriage_return : text[at - 1] == '\r')) ++line;
  }
  after_carriage_return = text.back() == '\r';
  std::size_t line_start = text.size();
  while (line_start > 0 && !is_line_end(text[line_start - 1])) --line_start;
  column = (line_start == 0 ? column : 1) + count_characters(text.substr(line_start));
}

}  // namespace roost::parse
