// Arrays as PostgreSQL reads them from a parameter or a constant.
#pragma once

#include <string>
#include <string_view>

namespace roost {

template <typename Numbers>
std::string number_array(const Numbers& numbers) {
  std::string array = "{";
  for (const auto number : numbers) array.append(array.size() == 1 ? "" : ",").append(std::to_string(number));
  return array + '}';
}

template <typename Texts>
std::string text_array(const Texts& texts) {
  std::string array = "{";
  for (const std::string_view text : texts) {
    array += array.size() == 1 ? "\"" : ",\"";
    for (const char byte : text) {
      if (byte == '"' || byte == '\\') array += '\\';
      array += byte;
    }
    array += '"';
  }
  return array + '}';
}

}  // namespace roost
