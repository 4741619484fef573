#include "core/pg/administration.h"

#include <pqxx/connection>
#include <pqxx/nontransaction>

#include "core/pg/database_error.h"
#include "core/sql/format.h"

namespace roost {
namespace {

void administer(const std::string& conninfo, const Sql& statement) {
  try {
    pqxx::connection session(conninfo);
    pqxx::nontransaction(session).exec(statement.text());
  } catch (const pqxx::sql_error& failure) {
    throw DatabaseError(statement.text() + " failed: " + failure.what(), failure.sqlstate());
  } catch (const pqxx::failure& failure) {
    throw UnavailableError(statement.text() + " failed: " + failure.what());
  }
}

}  // namespace

void create_database(const std::string& conninfo, const std::string& name, const std::string& owner,
                     const Sql& options) {
  administer(conninfo,
             format_sql("CREATE DATABASE {} OWNER {} {}", Identifier(name), Identifier(owner), options));
}

void drop_database(const std::string& conninfo, const std::string& name) {
  administer(conninfo, format_sql("DROP DATABASE {} WITH (FORCE)", Identifier(name)));
}

}  // namespace roost
