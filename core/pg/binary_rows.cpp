#include "core/pg/binary_rows.h"

#include <algorithm>
#include <string>

namespace roost {

void BinaryRows::grow(std::size_t length) {
  buffer_.resize(std::max({size_ + length, buffer_.size() + buffer_.size() / 2, std::size_t{256}}));
}

void BinaryRows::add_numeric(std::string_view decimal) {
  const bool negative = decimal.starts_with('-');
  if (negative) decimal.remove_prefix(1);
  const std::string_view whole = decimal.substr(0, decimal.find('.'));
  const std::string_view fraction = decimal.substr(std::min(whole.size() + 1, decimal.size()));

  // Digits in base 10,000, aligned at the point. The server strips zeros at both ends.
  std::string digits((4 - whole.size() % 4) % 4, '0');
  digits += whole;
  const std::size_t whole_groups = digits.size() / 4;
  digits.append(fraction).append((4 - fraction.size() % 4) % 4, '0');

  put(static_cast<std::uint32_t>(8 + digits.size() / 2));
  put(static_cast<std::uint16_t>(digits.size() / 4));
  put(static_cast<std::uint16_t>(whole_groups - 1));
  put(static_cast<std::uint16_t>(negative ? 0x4000 : 0));
  put(static_cast<std::uint16_t>(fraction.size()));
  for (std::size_t at = 0; at < digits.size(); at += 4) {
    int group = 0;
    for (std::size_t digit = at; digit < at + 4; ++digit) group = group * 10 + (digits[digit] - '0');
    put(static_cast<std::uint16_t>(group));
  }
}

std::size_t BinaryRows::begin_array(std::uint32_t element_type_oid, std::size_t count) {
  const std::size_t begun = size_;
  // The length, still unknown; one dimension; a flag for nulls that the server works out itself; the type;
  // the extent; the first subscript.
  for (const std::uint32_t word : {0U, 1U, 0U, element_type_oid, static_cast<std::uint32_t>(count), 1U})
    put(word);
  return begun;
}

void BinaryRows::end_array(std::size_t begun) {
  store_big_endian(buffer_.data() + begun, static_cast<std::uint32_t>(size_ - begun - sizeof(std::uint32_t)));
}

}  // namespace roost
