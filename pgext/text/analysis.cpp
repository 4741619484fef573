#include "pgext/text/analysis.h"

#include <fmt/format.h>
#include <libstemmer.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <vector>

#include "core/error.h"
#include "core/io/utf8.h"

namespace roost::text {
namespace {

constexpr std::size_t longest_word = 255;

enum class Role : std::uint8_t { gap, letter, alone, mark };

constexpr std::array<bool, 128> ascii_letters = [] {
  std::array<bool, 128> letters{};
  for (std::size_t code = 0; code < letters.size(); ++code)
    letters[code] = (code >= '0' && code <= '9') || ((code | 0x20U) >= 'a' && (code | 0x20U) <= 'z');
  return letters;
}();

Role role_of(char32_t code) {
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
  if (category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME) return Role::mark;
  if (category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_NO) return Role::gap;
  // Thai and Lao, Myanmar, Khmer; kana and ideographs.
  const bool has_no_spaces = (code >= 0xE00 && code <= 0xEFF) || (code >= 0x1000 && code <= 0x109F) ||
                             (code >= 0x1780 && code <= 0x17FF) || (code >= 0x3040 && code <= 0x9FFF) ||
                             (code >= 0xF900 && code <= 0xFAFF) || (code >= 0xFF66 && code <= 0xFF9D) ||
                             (code >= 0x20000 && code <= 0x3FFFF);
  return has_no_spaces ? Role::alone : Role::letter;
}

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](char byte) { return (byte & 0x80) == 0; });
}

std::string normalized(std::string_view text, int options) {
  utf8proc_uint8_t* bytes = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &bytes,
                   static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(bytes, std::free);
  if (size < 0) throw Error(utf8proc_errmsg(size));
  return {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(size)};
}

std::string_view plain_spelling(char32_t code) {
  constexpr std::array<std::pair<char32_t, std::string_view>, 10> spellings = {{{U'æ', "ae"},
                                                                                {U'œ', "oe"},
                                                                                {U'ø', "o"},
                                                                                {U'ł', "l"},
                                                                                {U'đ', "d"},
                                                                                {U'ð', "d"},
                                                                                {U'þ', "th"},
                                                                                {U'ħ', "h"},
                                                                                {U'ı', "i"},
                                                                                {U'ŧ', "t"}}};
  const auto* found = std::ranges::find(spellings, code, &std::pair<char32_t, std::string_view>::first);
  return found != spellings.end() ? found->second : "";
}

// Marks that are vowels or consonants, as in the scripts of India, stay. So does the breve of й.
std::string without_accents(std::string word) {
  if (is_ascii(word)) return word;
  const std::string decomposed = normalized(word, UTF8PROC_DECOMPOSE);
  word.clear();
  char32_t previous = 0;
  for (std::string_view rest = decomposed; !rest.empty();) {
    const auto [code, size] = decode_utf8(rest);
    const bool is_accent = (code >= 0x300 && code <= 0x36F && !(code == 0x306 && previous == U'и')) ||
                           (code >= 0x591 && code <= 0x5C7) || (code >= 0x64B && code <= 0x65F);
    if (!is_accent) word += plain_spelling(code).empty() ? rest.substr(0, size) : plain_spelling(code);
    previous = code;
    rest.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return normalized(word, UTF8PROC_COMPOSE);
}

std::string cut(std::string word, std::size_t size) {
  if (word.size() <= size) return word;
  while ((word[size] & 0xC0) == 0x80) --size;
  return word.substr(0, size);
}

}  // namespace

void split_words(std::string_view text, bool wildcards, const std::function<void(std::string_view)>& found) {
  std::size_t start = 0;
  Role current = Role::gap;
  for (std::size_t at = 0, size = 1; at < text.size(); at += size) {
    const auto byte = static_cast<unsigned char>(text[at]);
    Role role = Role::gap;
    size = 1;
    if (byte >= ascii_letters.size()) {
      const DecodedCharacter character = decode_utf8(text.substr(at));
      size = std::max<std::size_t>(character.size, 1);
      role = role_of(character.code_point);
    } else if (ascii_letters[byte] || (wildcards && (byte == '*' || byte == '?'))) {
      role = Role::letter;
    }
    if (role == Role::mark || (role == current && role != Role::alone)) continue;
    if (current != Role::gap) found(text.substr(start, at - start));
    start = at;
    current = role;
  }
  if (current != Role::gap) found(text.substr(start));
}

Analyzer::Analyzer(const std::string& stemmer) {
  if (stemmer.empty()) return;
  stemmer_.reset(sb_stemmer_new(stemmer.c_str(), nullptr), sb_stemmer_delete);
  if (stemmer_) return;
  std::vector<std::string_view> names;
  for (const char* const* name = sb_stemmer_list(); *name != nullptr; ++name) names.emplace_back(*name);
  throw Error(fmt::format("there is no stemmer for '{}'. Give none, or the name or code of one of: {}",
                          stemmer, fmt::join(names, ", ")));
}

WordForms Analyzer::forms_of(std::string_view written) const {
  std::string lower = cut(std::string(written), 8 * longest_word);
  if (is_ascii(lower)) {
    lower = ascii_lower_case(lower);
  } else {
    lower = normalized(lower, UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD);
  }
  WordForms forms{cut(without_accents(lower), longest_word)};
  if (!stemmer_) return forms;
  // The stemmers need the accents.
  const sb_symbol* stem = sb_stemmer_stem(stemmer_.get(), reinterpret_cast<const sb_symbol*>(lower.data()),
                                          static_cast<int>(lower.size()));
  if (stem == nullptr) throw std::bad_alloc();
  forms.stem = cut(without_accents({reinterpret_cast<const char*>(stem),
                                    static_cast<std::size_t>(sb_stemmer_length(stemmer_.get()))}),
                   longest_word);
  return forms;
}

std::string stemmer_for(std::string_view tag, std::string_view language) {
  if (language == "none") return {};
  std::string code(tag.empty() ? language : tag.substr(0, tag.find('-')));
  if (tag.empty()) return code;
  if (code == "nb" || code == "nn") code = "no";
  const std::unique_ptr<sb_stemmer, decltype(&sb_stemmer_delete)> known(sb_stemmer_new(code.c_str(), nullptr),
                                                                        sb_stemmer_delete);
  return known ? code : "";
}

}  // namespace roost::text
