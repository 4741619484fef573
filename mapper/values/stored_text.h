// Lexical forms as PostgreSQL can hold them.
#pragma once

#include <string>
#include <string_view>

// PostgreSQL's text holds no NUL. In stored lexical forms, the noncharacter U+FFFF escapes it:
// U+0000 is stored as U+FFFF '0', and U+FFFF as two of itself. IRIs are stored as they are.
namespace roost {

// Both return `text` itself when nothing changes, and otherwise a view of `storage`.
std::string_view to_stored_text(std::string_view text, std::string& storage);
std::string_view from_stored_text(std::string_view text, std::string& storage);

std::string to_stored_text(std::string_view text);
std::string from_stored_text(std::string_view text);

// Whether it is, once stored, longer than max_indexed_text_bytes.
bool is_long_text(std::string_view text);

}  // namespace roost
