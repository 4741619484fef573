#include "core/io/transcoding.h"

#include <fmt/core.h>
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "core/error.h"
#include "core/io/utf8.h"

namespace roost {
namespace {

class TranscodedSource final : public ByteSource {
 public:
  TranscodedSource(PeekableSource& text, std::string name, std::string encoding)
      : text_(text),
        name_(std::move(name)),
        encoding_(std::move(encoding)),
        converter_(iconv_open("UTF-8", encoding_.c_str())) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
      throw Error(fmt::format(
          "{}: unknown encoding \"{}\"; convert the file to UTF-8 and correct its XML declaration", name_,
          encoding_));
    }
  }
  TranscodedSource(const TranscodedSource&) = delete;
  TranscodedSource& operator=(const TranscodedSource&) = delete;
  ~TranscodedSource() override { iconv_close(converter_); }

  std::size_t read(std::span<char> buffer) override {
    while (offset_ == converted_.size()) {
      if (!convert_block()) return 0;
    }
    const std::size_t size = converted_.copy(buffer.data(), buffer.size(), offset_);
    offset_ += size;
    return size;
  }

 private:
  bool convert_block() {
    constexpr std::size_t longest_character = 16;
    const std::string_view in = text_.peek(longest_character);
    if (in.empty()) return false;
    converted_.resize(in.size() * 2 + longest_character);
    offset_ = 0;
    char* from = const_cast<char*>(in.data());
    char* to = converted_.data();
    std::size_t unread = in.size();
    std::size_t room = converted_.size();
    iconv(converter_, &from, &unread, &to, &room);
    // iconv stops before a bad or partial character, so the block that starts with it makes no progress.
    if (unread == in.size()) {
      throw Error(fmt::format(
          "{}:{}: {} {}; convert the original file to UTF-8", name_, line_,
          errno == EINVAL ? "the file ends inside a character of" : "bytes that are not valid", encoding_));
    }
    text_.skip(in.size() - unread);
    converted_.resize(converted_.size() - room);
    for (const char c : converted_) line_ += c == '\n' ? 1 : 0;
    return true;
  }

  PeekableSource& text_;
  std::string name_;
  std::string encoding_;
  iconv_t converter_;
  std::string converted_;
  std::size_t offset_ = 0;
  std::uint64_t line_ = 1;
};

// Every RDF syntax starts with ASCII, whose zero bytes give away a wide encoding that has no mark.
std::string wide_encoding_of(std::string_view head) {
  std::string shape;
  for (const char byte : head.substr(0, 4)) shape += byte == '\0' ? '0' : 'x';
  if (shape == "x000") return "UTF-32LE";
  if (shape == "000x") return "UTF-32BE";
  if (shape == "x0x0") return "UTF-16LE";
  return shape == "0x0x" ? "UTF-16BE" : "";
}

std::string declared_encoding_of(std::string_view head) {
  if (!head.starts_with("<?xml")) return {};
  head = head.substr(0, head.find('>'));
  const std::size_t quote = head.find_first_of("\"'", head.find("encoding"));
  if (quote == std::string_view::npos) return {};
  head.remove_prefix(quote + 1);
  // Stopping at '/' keeps out iconv's suffixes, such as //IGNORE.
  const std::string_view encoding = head.substr(0, head.find_first_of("\"'/"));
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  const std::string lower = ascii_lower_case(encoding);
  return lower.starts_with("utf-16") || lower == "utf-8" || lower == "utf8" ? "" : std::string(encoding);
}

}  // namespace

std::unique_ptr<ByteSource> open_transcoded(PeekableSource& text, const std::string& name) {
  using namespace std::string_view_literals;
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> marks = {
      {{"\xEF\xBB\xBF", ""},
       {"\xFF\xFE\0\0"sv, "UTF-32LE"},
       {"\0\0\xFE\xFF"sv, "UTF-32BE"},
       {"\xFF\xFE", "UTF-16LE"},
       {"\xFE\xFF", "UTF-16BE"}}};
  const std::string_view head = text.peek(256);
  std::string encoding = wide_encoding_of(head);
  if (encoding.empty()) encoding = declared_encoding_of(head);
  for (const auto& [mark, marked_encoding] : marks) {
    if (!head.starts_with(mark)) continue;
    text.skip(mark.size());
    encoding = marked_encoding;
    break;
  }
  if (encoding.empty()) return nullptr;
  return std::make_unique<TranscodedSource>(text, name, std::move(encoding));
}

}  // namespace roost
