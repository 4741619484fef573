#include "core/embedded/psql.h"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "core/embedded/installation.h"
#include "core/error.h"
#include "core/pg/conninfo.h"
#include "core/sql/sql.h"

namespace roost {
namespace {

// The server splits `options` at white space, unless a backslash precedes it.
std::string search_path_option(const std::string& schema) {
  std::string option = "-c search_path=";
  for (const Sql name = Identifier(schema); const char c : name.text()) {
    if (c == '\\' || std::isspace(static_cast<unsigned char>(c)) != 0) option += '\\';
    option += c;
  }
  return option + ",public";
}

}  // namespace

void become_psql(const StoreAddress& store, const std::vector<std::string>& arguments) {
  ConnectionOptions options = parse_conninfo(store.conninfo);
  // Every user of the machine can read a command line. psql asks for a key's passphrase itself.
  // NOLINTNEXTLINE(concurrency-mt-unsafe): the process is about to become psql
  if (const auto password = options.extract("password")) setenv("PGPASSWORD", password.mapped().c_str(), 1);
  options.erase("sslpassword");
  if (const char* inherited = std::getenv("PGOPTIONS")) options.try_emplace("options", inherited);
  options["options"] += " " + search_path_option(store.schema);

  std::string program = find_psql();
  std::string database = "--dbname=" + format_conninfo(options);
  std::vector<char*> command = {program.data(), database.data()};
  for (const std::string& argument : arguments) command.push_back(const_cast<char*>(argument.c_str()));
  command.push_back(nullptr);
  execvp(program.c_str(), command.data());
  throw UnavailableError("cannot run psql: " + std::generic_category().message(errno) +
                         ". Install it (on Debian: apt install postgresql-client)");
}

}  // namespace roost
