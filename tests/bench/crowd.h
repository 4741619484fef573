// Many clients at once.
#pragma once

#include "tests/bench/query_race.h"
#include "tests/support/running_server.h"

namespace roost::testing {

// 64 clients ask the queries in turn for a minute. Prints the rate, the errors and the server's memory.
void press_with_crowd(RunningServer& server, const std::vector<NamedQuery>& queries);

}  // namespace roost::testing
