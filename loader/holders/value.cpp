#include "loader/holders/value.h"

#include <algorithm>
#include <array>

#include "loader/holders/varint.h"

namespace roost {
namespace {

constexpr std::uint64_t place_mask = 3;
constexpr std::uint64_t has_graph = 4;
constexpr std::uint64_t is_literal = 8;
constexpr unsigned flag_bits = 4;

}  // namespace

void pack_value(std::string& packed, const Value& value) {
  std::array<char, 4 * max_varint_bytes> head;
  const std::uint64_t flags = static_cast<std::uint64_t>(value.stored) | (value.graph != 0 ? has_graph : 0) |
                              (value.object == 0 ? is_literal : 0);
  char* end = put_varint(head.data(), static_cast<std::uint64_t>(value.predicate) << flag_bits | flags);
  if (value.graph != 0) end = put_varint(end, value.graph);
  end = value.object != 0 ? put_varint(end, value.object)
                          : put_varint(put_varint(end, value.tag), value.lexical.size());
  packed.append(head.data(), end - head.data());
  if (value.object == 0) packed += value.lexical;
}

void unpack_values(std::string_view packed, std::vector<Value>& values) {
  for (const char* at = packed.data(); at != packed.data() + packed.size();) {
    const std::uint64_t head = take_varint(at);
    Value& value = values.emplace_back();
    value.predicate = static_cast<ResourceId>(head >> flag_bits);
    value.stored = static_cast<Place>(head & place_mask);
    if ((head & has_graph) != 0) value.graph = static_cast<ResourceId>(take_varint(at));
    if ((head & is_literal) == 0) {
      value.object = static_cast<ResourceId>(take_varint(at));
      continue;
    }
    value.tag = static_cast<std::uint32_t>(take_varint(at));
    const std::size_t length = take_varint(at);
    value.lexical = {at, length};
    at += length;
  }
}

void normalize_values(std::vector<Value>& values) {
  std::sort(values.begin(), values.end(), [](const Value& left, const Value& right) {
    if (left.graph != right.graph) return left.graph < right.graph;
    if (left.predicate != right.predicate) return left.predicate < right.predicate;
    return std::tie(left.object, left.tag, left.lexical, left.stored) <
           std::tie(right.object, right.tag, right.lexical, right.stored);
  });
  const auto same = [](const Value& left, const Value& right) {
    return left.statement() == right.statement();
  };
  values.erase(std::unique(values.begin(), values.end(), same), values.end());
}

}  // namespace roost
