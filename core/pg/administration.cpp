#include "core/pg/administration.h"

#include <pqxx/connection>
#include <pqxx/nontransaction>

#include "core/error.h"
#include "core/pg/quoting.h"

namespace roost {
namespace {

void administer(const std::string& conninfo, const std::string& statement) {
  try {
    pqxx::connection session(conninfo);
    pqxx::nontransaction(session).exec(statement);
  } catch (const pqxx::failure& failure) {
    throw Error(statement + " failed: " + failure.what());
  }
}

}  // namespace

void create_database(const std::string& conninfo, const std::string& name, const std::string& owner,
                     const std::string& options) {
  administer(conninfo, "CREATE DATABASE " + quote_identifier(name) + " OWNER " + quote_identifier(owner) +
                           ' ' + options);
}

void drop_database(const std::string& conninfo, const std::string& name) {
  administer(conninfo, "DROP DATABASE " + quote_identifier(name) + " WITH (FORCE)");
}

}  // namespace roost
