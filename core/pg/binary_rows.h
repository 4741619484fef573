// Builds the rows that a binary COPY sends.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

namespace roost {

// Tuples in the binary format of COPY, without its header and trailer.
class BinaryRows {
 public:
  void begin_row(std::size_t fields) { put(static_cast<std::uint16_t>(fields)); }

  void add_null() { put(std::uint32_t{0xFFFFFFFF}); }
  void add_boolean(bool value) { add_fixed(static_cast<std::uint8_t>(value)); }
  void add_smallint(std::int16_t value) { add_fixed(static_cast<std::uint16_t>(value)); }
  void add_integer(std::int64_t value) { add_fixed(static_cast<std::uint32_t>(value)); }  // also date and oid
  void add_bigint(std::int64_t value) { add_fixed(static_cast<std::uint64_t>(value)); }   // also timestamptz
  void add_double(double value) { add_fixed(std::bit_cast<std::uint64_t>(value)); }

  void add_text(std::string_view text) {
    put(static_cast<std::uint32_t>(text.size()));
    if (!text.empty()) std::memcpy(extend(text.size()), text.data(), text.size());
  }

  void add_text_or_null(std::string_view text) { text.empty() ? add_null() : add_text(text); }

  // `decimal` is digits with an optional minus sign and point.
  void add_numeric(std::string_view decimal);

  // The `count` fields between the two calls become the elements of one array.
  std::size_t begin_array(std::uint32_t element_type_oid, std::size_t count);
  void end_array(std::size_t begun);

  std::string_view bytes() const { return {buffer_.data(), size_}; }
  void clear() { size_ = 0; }

 private:
  char* extend(std::size_t length) {
    if (size_ + length > buffer_.size()) grow(length);
    size_ += length;
    return buffer_.data() + size_ - length;
  }

  void grow(std::size_t length);

  template <typename Unsigned>
  static void store_big_endian(char* target, Unsigned value) {
    if constexpr (std::endian::native == std::endian::little) {
      value = static_cast<Unsigned>(__builtin_bswap64(value) >> (64 - 8 * sizeof value));
    }
    std::memcpy(target, &value, sizeof value);
  }

  template <typename Unsigned>
  void put(Unsigned value) {
    store_big_endian(extend(sizeof value), value);
  }

  template <typename Unsigned>
  void add_fixed(Unsigned value) {
    put(std::uint32_t{sizeof value});
    put(value);
  }

  std::vector<char> buffer_;
  std::size_t size_ = 0;
};

}  // namespace roost
