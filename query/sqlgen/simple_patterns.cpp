#include "query/sqlgen/simple_patterns.h"

#include "mapper/values/stored_text.h"

namespace roost::sparql {

std::optional<SimplePattern> simple_pattern(std::string_view pattern, std::string_view flags) {
  constexpr std::string_view special = R"(\[]().^$|?*+{})";
  if (!flags.empty() && flags != "s") return std::nullopt;
  const bool at_start = pattern.starts_with('^');
  bool at_end = false;
  std::string text;
  for (std::size_t at = at_start ? 1 : 0; at < pattern.size(); ++at) {
    const bool is_last = at + 1 == pattern.size();
    if (pattern[at] == '$' && is_last) {
      at_end = true;
    } else if (pattern[at] == '\\' && !is_last && special.find(pattern[at + 1]) != std::string_view::npos) {
      text += pattern[++at];
    } else if (special.find(pattern[at]) == std::string_view::npos) {
      text += pattern[at];
    } else {
      return std::nullopt;
    }
  }
  // A search in stored text would find these within the pair that stands for U+0000 or U+FFFF.
  if (to_stored_text(text) != text || (!at_start && text.starts_with('0'))) return std::nullopt;
  if (at_start) return SimplePattern{at_end ? Function::equal : Function::strstarts, text};
  return SimplePattern{at_end ? Function::strends : Function::contains, text};
}

}  // namespace roost::sparql
