// A real PgBouncer in front of the test program's PostgreSQL.
#pragma once

#include <optional>
#include <string>

#include "tests/support/process.h"

namespace roost::testing {

// It listens only on a socket beside the server's own.
class Pooler {
 public:
  // `settings` are lines of pgbouncer.ini, such as "pool_mode = transaction\n".
  Pooler(const std::string& server_conninfo, const std::string& settings);

  static bool is_installed();
  const std::string& conninfo() const { return conninfo_; }

 private:
  TempFolder folder_;
  std::string conninfo_;
  std::optional<Process> process_;
};

}  // namespace roost::testing
