#include "tests/support/test_database.h"

#include <atomic>
#include <iostream>

#include "core/embedded/cluster.h"
#include "core/pg/administration.h"
#include "core/pg/connection.h"
#include "tests/support/temp_folder.h"

namespace roost::testing {
namespace {

constexpr const char* ordinary_role = "tester";

struct TestServer {
  TestServer() {
    cluster.initialise(find_installation());
    cluster.write_file("postgresql.auto.conf", "fsync = off\n");
    cluster.start();
    Connection(administration()).execute(format_sql("CREATE ROLE {} LOGIN", Identifier(ordinary_role)));
  }

  std::string administration() const { return cluster.conninfo("postgres"); }

  std::string unused_name(const std::string& stem) { return stem + std::to_string(++names_given); }

  std::filesystem::path new_scratch() {
    std::filesystem::path scratch = folder / unused_name("scratch_");
    std::filesystem::create_directory(scratch);
    return scratch;
  }

  TempFolder folder;
  Cluster cluster{folder / "data"};
  std::atomic<int> names_given{0};
};

TestServer& test_server() {
  static TestServer server;
  return server;
}

}  // namespace

TestDatabase::TestDatabase(const std::string& options) : name_(test_server().unused_name("test_")) {
  // Without fsync, copying files is quicker than logging every block.
  create_database(test_server().administration(), name_, ordinary_role,
                  "TEMPLATE template0 STRATEGY file_copy " + Sql::trusted(options));
  address_ = {.conninfo = test_server().cluster.conninfo(name_, ordinary_role),
              .scratch = test_server().new_scratch()};
}

TestDatabase::~TestDatabase() {
  try {
    drop_database(test_server().administration(), name_);
  } catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
  }
}

std::string TestDatabase::superuser_conninfo() const { return test_server().cluster.conninfo(name_); }

StoreAddress fresh_store_address() {
  static const std::string shared = [] {
    create_database(test_server().administration(), "shared", ordinary_role);
    return test_server().cluster.conninfo("shared", ordinary_role);
  }();
  return {shared, test_server().unused_name("store_"), test_server().new_scratch()};
}

}  // namespace roost::testing
