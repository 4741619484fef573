// The fixture of tests that call the extension from SQL.
#pragma once

#include <gmock/gmock.h>

#include "tests/support/extension.h"

namespace roost::testing {

class ExtensionTest : public ::testing::Test {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_EXTENSION();
    use_extension(store);
  }

  std::string sql(const std::string& statement) { return store.sql(statement); }

  // "SQLSTATE message", or empty if it succeeds.
  std::string failure_of(const std::string& statement) {
    try {
      sql(statement);
      return "";
    } catch (const DatabaseError& error) {
      return error.sqlstate() + ' ' + error.what();
    }
  }

  // How much the session's memory grows, in kB, over many runs of a statement that fails.
  int growth_over_failures(const std::string& statement, int runs) {
    const auto repeat = [&](int count) {
      sql("DO $do$ BEGIN FOR i IN 1.." + std::to_string(count) + " LOOP BEGIN " + statement +
          "; RAISE 'it has not failed' USING ERRCODE = 'P0004'; EXCEPTION WHEN OTHERS THEN END; END LOOP; "
          "END $do$");
      const std::string status = read_file("/proc/" + sql("SELECT pg_backend_pid()") + "/status");
      return std::stoi(status.substr(status.find("RssAnon:") + 8));
    };
    const int before = repeat(10);
    return repeat(runs) - before;
  }

  TestStore store;
};

}  // namespace roost::testing
