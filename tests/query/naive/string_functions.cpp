#include <algorithm>
#include <cctype>

#include "query/algebra/functions.h"
#include "tests/query/naive/functions.h"
#include "tests/query/naive/posix_regex.h"

namespace roost::naive {
namespace {

using sparql::Function;

std::vector<std::string> characters_of(const std::string& text) {
  std::vector<std::string> characters;
  for (const char byte : text) {
    if ((static_cast<unsigned char>(byte) & 0xC0U) != 0x80) characters.emplace_back();
    characters.back() += byte;
  }
  return characters;
}

// Only ASCII letters change.
std::string with_case(std::string text, int (*convert)(int)) {
  for (char& byte : text) byte = static_cast<char>(convert(static_cast<unsigned char>(byte)));
  return text;
}

Value recased(const Term& text, int (*convert)(int)) {
  return is_string(text) ? Value(make_tagged_literal(with_case(text.value, convert), text.language))
                         : std::nullopt;
}

Value substring(const std::vector<Value>& arguments) {
  const auto start = number_of(arguments[1]);
  const auto length = arguments.size() > 2 ? number_of(arguments[2]) : Number{NumericType::integer, 1e9};
  if (!start || !length) return std::nullopt;
  std::string text;
  long double position = 0;
  for (const std::string& character : characters_of(arguments[0]->value)) {
    ++position;
    if (position >= start->value && position < start->value + length->value) text += character;
  }
  return make_tagged_literal(text, arguments[0]->language);
}

Value concatenation(const std::vector<Value>& arguments) {
  Term result = make_tagged_literal("", arguments.empty() ? "" : arguments[0]->language);
  for (const Value& argument : arguments) {
    if (!is_string(argument)) return std::nullopt;
    result.value += argument->value;
    if (argument->language != result.language) result.language.clear();
  }
  return result;
}

Value search(Function function, const Term& text, const Term& part) {
  if (!is_string(part) || (!part.language.empty() && part.language != text.language)) return std::nullopt;
  if (function == Function::strstarts) return boolean_term(text.value.starts_with(part.value));
  if (function == Function::strends) return boolean_term(text.value.ends_with(part.value));
  const std::size_t place = text.value.find(part.value);
  if (function == Function::contains) return boolean_term(place != std::string::npos);
  if (place == std::string::npos) return make_literal("");
  const bool before = function == Function::strbefore;
  return make_tagged_literal(
      before ? text.value.substr(0, place) : text.value.substr(place + part.value.size()), text.language);
}

Value language_matches(const Term& tag, const Term& range) {
  if (!is_simple_string(tag) || !is_simple_string(range)) return std::nullopt;
  if (range.value == "*") return boolean_term(!tag.value.empty());
  return boolean_term(
      with_case(tag.value + "-", std::tolower).starts_with(with_case(range.value + "-", std::tolower)));
}

Value regex_matches(const std::vector<Value>& arguments) {
  const Value flags = arguments.size() > 2 ? arguments[2] : make_literal("");
  if (!is_simple_string(arguments[1]) || !is_simple_string(flags)) return std::nullopt;
  const bool alike_in_posix = arguments[1]->value.find('\\') == std::string::npos &&
                              arguments[0]->value.find_first_of(std::string("\n\0", 2)) == std::string::npos;
  if (!alike_in_posix || (!flags->value.empty() && flags->value != "i"))
    throw Uncovered("XPath's regular expressions");
  return boolean_term(PosixRegex(arguments[1]->value, flags->value == "i" ? REG_ICASE : 0)
                          .match(arguments[0]->value)
                          .has_value());
}

}  // namespace

Value apply_string_function(Function function, const std::vector<Value>& arguments) {
  using enum Function;
  if (function == concat) return concatenation(arguments);
  switch (function) {
    case strlen:
      return is_string(arguments[0]) ? Value(integer_term(characters_of(arguments[0]->value).size()))
                                     : std::nullopt;
    case ucase:
      return recased(*arguments[0], std::toupper);
    case lcase:
      return recased(*arguments[0], std::tolower);
    case substr:
      return is_string(arguments[0]) ? substring(arguments) : std::nullopt;
    case regex:
      return is_string(arguments[0]) ? regex_matches(arguments) : std::nullopt;
    case strstarts:
    case strends:
    case contains:
    case strbefore:
    case strafter:
      return is_string(arguments[0]) ? search(function, *arguments[0], *arguments[1]) : std::nullopt;
    case lang_matches:
      return language_matches(*arguments[0], *arguments[1]);
    case strdt:
      if (!is_simple_string(arguments[0]) || arguments[1]->kind != TermKind::iri) return std::nullopt;
      return make_literal(arguments[0]->value, arguments[1]->value);
    case strlang:
      if (!is_simple_string(arguments[0]) || !is_simple_string(arguments[1])) return std::nullopt;
      return make_tagged_literal(arguments[0]->value, arguments[1]->value);
    default:
      throw Uncovered(std::string(sparql::name_of(function)));
  }
}

}  // namespace roost::naive
