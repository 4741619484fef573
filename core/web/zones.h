// Keeps what comes from the Internet from sending Roost to places that only its user can reach.
#pragma once

#include <cstdint>
#include <string>

namespace roost::web {

// Where a URL comes from, or where it leads.
enum class Zone : std::uint8_t { internet, private_network, this_user };

// Of an IPv4 or IPv6 address. All that is not plainly public counts as private.
Zone zone_of_address(const std::string& address);

// Files are in the zone of the user.
bool may_lead(Zone from, Zone to, bool allow_private);

bool is_web_url(const std::string& iri);

// With the port, in lower case.
std::string host_of(const std::string& url);

}  // namespace roost::web
