// Databases and schemas for tests.
#pragma once

#include <string>

#include "core/pg/store_address.h"

// A test program has one PostgreSQL, started on first use, with fsync off and otherwise default settings.
namespace roost::testing {

// A throw-away database, owned by a role that is no superuser. Costs some tens of milliseconds.
class TestDatabase {
 public:
  // `options` are those of CREATE DATABASE, such as "ENCODING 'LATIN1' LOCALE 'C'".
  explicit TestDatabase(const std::string& options = "");
  TestDatabase(const TestDatabase&) = delete;
  TestDatabase& operator=(const TestDatabase&) = delete;
  ~TestDatabase();

  const std::string& conninfo() const { return address_.conninfo; }
  const StoreAddress& address() const { return address_; }  // with the default schema
  std::string superuser_conninfo() const;

 private:
  std::string name_;
  StoreAddress address_;
};

// A schema name that nothing has used yet, in a database that all tests of the program share, for the
// same ordinary role. The schema is not created. Costs nothing.
StoreAddress fresh_store_address();

}  // namespace roost::testing
