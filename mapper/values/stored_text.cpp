#include "mapper/values/stored_text.h"

#include "mapper/value_type.h"

namespace roost {
namespace {

constexpr std::string_view text_escape = "\xEF\xBF\xBF";

}  // namespace

std::string_view to_stored_text(std::string_view text, std::string& storage) {
  if (text.find('\0') == std::string_view::npos && text.find(text_escape) == std::string_view::npos)
    return text;
  storage.clear();
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\0' || text.substr(at).starts_with(text_escape)) storage += text_escape;
    storage += text[at] == '\0' ? '0' : text[at];
  }
  return storage;
}

std::string_view from_stored_text(std::string_view text, std::string& storage) {
  if (text.find(text_escape) == std::string_view::npos) return text;
  storage.clear();
  while (!text.empty()) {
    const std::string_view escaped = text.starts_with(text_escape) ? text.substr(text_escape.size()) : "";
    if (escaped.starts_with('0')) {
      storage += '\0';
      text = escaped.substr(1);
    } else if (escaped.starts_with(text_escape)) {
      storage += text_escape;
      text = escaped.substr(text_escape.size());
    } else {
      storage += text.front();
      text.remove_prefix(1);
    }
  }
  return storage;
}

std::string to_stored_text(std::string_view text) {
  std::string storage;
  return std::string(to_stored_text(text, storage));
}

bool is_long_text(std::string_view text) {
  std::string storage;
  // Escaping makes a text at most four times as long.
  return text.size() * 4 > max_indexed_text_bytes &&
         to_stored_text(text, storage).size() > max_indexed_text_bytes;
}

std::string from_stored_text(std::string_view text) {
  std::string storage;
  return std::string(from_stored_text(text, storage));
}

}  // namespace roost
