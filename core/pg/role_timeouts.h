// The timeouts that an administrator has set for a role, a database or the server.
#pragma once

#include <vector>

#include "core/pg/connection.h"

namespace roost {

// The settings, as far as a server of this version has them.
std::vector<std::string_view> timeout_settings(int server_version);

// They are meant for queries, so a session starts without them. This brings them back.
void heed_role_timeouts(Connection& connection);

// Until the transaction ends.
void suspend_role_timeouts(Connection& connection);

}  // namespace roost
