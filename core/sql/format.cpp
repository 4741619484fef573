#include "core/sql/format.h"

namespace roost {

Sql fill_sql_template(std::string_view text, std::span<const std::string_view> names,
                      std::span<const SqlArgument> values) {
  std::string filled;
  std::size_t size = text.size();
  for (const SqlArgument& value : values) size += value.text().size();
  filled.reserve(size);
  auto next_unnamed = names.begin();
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t start = at;
    while (at < text.size() && text[at] != '{' && text[at] != '}') ++at;
    filled.append(text, start, at - start);
    if (at == text.size()) break;
    const char letter = text[at];
    if (text[++at] == letter) {
      filled += letter;
    } else {
      const std::string_view name = text.substr(at, text.find('}', at) - at);
      const auto found = std::find(name.empty() ? next_unnamed : names.begin(), names.end(), name);
      if (name.empty()) next_unnamed = found + 1;
      filled += values[found - names.begin()].text();
      at += name.size();
    }
  }
  return Sql::trusted(std::move(filled));
}

}  // namespace roost
