#include "core/web/zones.h"

#include <arpa/inet.h>

#include <algorithm>
#include <array>

#include "core/io/utf8.h"

namespace roost::web {
namespace {

bool is_public_ipv4(const unsigned char* bytes) {
  // The special-purpose blocks of RFC 6890, each with the length of its prefix.
  constexpr std::array<std::pair<std::uint32_t, unsigned>, 10> special = {{{0x00000000, 8},
                                                                           {0x0A000000, 8},
                                                                           {0x64400000, 10},
                                                                           {0x7F000000, 8},
                                                                           {0xA9FE0000, 16},
                                                                           {0xAC100000, 12},
                                                                           {0xC0000000, 24},
                                                                           {0xC0A80000, 16},
                                                                           {0xC6120000, 15},
                                                                           {0xE0000000, 3}}};
  std::uint32_t address = 0;
  for (int at = 0; at < 4; ++at) address = address << 8U | bytes[at];
  return std::ranges::none_of(
      special, [&](const auto& block) { return (address ^ block.first) >> (32 - block.second) == 0; });
}

bool is_public_ipv6(const std::array<unsigned char, 16>& bytes) {
  const auto starts_with = [&](std::initializer_list<unsigned char> prefix) {
    return std::equal(prefix.begin(), prefix.end(), bytes.begin());
  };
  // Mapped, NAT64 and 6to4 addresses carry an IPv4 address.
  if (starts_with({0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0xFF}) || starts_with({0, 0x64, 0xFF, 0x9B, 0, 0}))
    return is_public_ipv4(&bytes[12]);
  if (starts_with({0x20, 0x02})) return is_public_ipv4(&bytes[2]);
  return bytes[0] >> 5U == 1 && !starts_with({0x20, 0x01, 0, 0});
}

}  // namespace

Zone zone_of_address(const std::string& address) {
  std::array<unsigned char, 16> bytes{};
  const bool is_public =
      inet_pton(AF_INET, address.c_str(), bytes.data()) == 1
          ? is_public_ipv4(bytes.data())
          : inet_pton(AF_INET6, address.c_str(), bytes.data()) == 1 && is_public_ipv6(bytes);
  return is_public ? Zone::internet : Zone::private_network;
}

bool may_lead(Zone from, Zone to, bool allow_private) {
  return to <= from || (allow_private && to == Zone::private_network);
}

bool is_web_url(const std::string& iri) {
  const std::string start = ascii_lower_case(iri.substr(0, 8));
  return start.starts_with("http://") || start == "https://";
}

std::string host_of(const std::string& url) {
  const std::size_t start = url.find("//") + 2;
  const std::string authority = url.substr(start, url.find_first_of("/?#", start) - start);
  return ascii_lower_case(authority.substr(authority.rfind('@') + 1));
}

}  // namespace roost::web
