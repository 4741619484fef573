// Finds out whether a connection pooler hands a client's session of the server to other clients.
#pragma once

#include <string>

struct pg_conn;

namespace roost {

// A pooler does not tell its mode, so this tries: `link`, which is outside any transaction, must keep its
// server process, while further connections to `conninfo` never get that one.
bool keeps_its_session(pg_conn* link, const std::string& conninfo);

}  // namespace roost
