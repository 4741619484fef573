#include "mapper/catalog/own_objects.h"

#include <fmt/core.h>

#include "mapper/catalog/scripts.h"

namespace roost {
namespace {

// Runs the statements that sql/statements/NAME.sql writes.
void run_written_by(std::string_view name, Connection& connection, const std::string& schema,
                    const Parameters& parameters) {
  const Rows written = connection.execute(
      format_sql("WITH ours AS ({}) SELECT string_agg(statement, '') FROM ({}) AS written(statement)",
                 own_relations_sql(schema), fixed_statement(schema, name)),
      parameters);
  if (!written.is_null(0, 0)) connection.execute(Sql::trusted(std::string(written.text(0, 0))));
}

}  // namespace

Sql own_relations_sql(const std::string& schema) { return fixed_statement(schema, "own_relations"); }

void supply_replica_identities(Connection& connection, const std::string& schema) {
  run_written_by("replica_identities", connection, schema, {std::nullopt});
}

void identify_rows_by_keys(Connection& connection, const std::string& schema) {
  run_written_by("replica_identities", connection, schema, {"{}"});
}

void return_objects_to_owner(Connection& connection, const std::string& schema) {
  run_written_by("new_owners", connection, schema, {"{}", "{}"});
}

NewObjects::NewObjects(Connection& connection, std::string schema)
    : connection_(connection), schema_(std::move(schema)) {
  const Rows present = connection_.execute(
      "SELECT ARRAY(SELECT oid FROM pg_class WHERE relnamespace = n.oid AND relkind <> 'i'), "
      "ARRAY(SELECT oid FROM pg_proc WHERE pronamespace = n.oid) FROM pg_namespace n WHERE nspname = $1",
      {schema_});
  relations_ = present.text(0, 0);
  functions_ = present.text(0, 1);
}

void NewObjects::adopt() const {
  run_written_by("replica_identities", connection_, schema_, {relations_});
  run_written_by("new_grants", connection_, schema_, {relations_});
  try {
    run_written_by("new_owners", connection_, schema_, {relations_, functions_});
  } catch (const DatabaseError& error) {
    if (error.sqlstate() != "42501") throw;
    throw only_for_owners(error);
  }
}

DatabaseError only_for_owners(const DatabaseError& cause) {
  return {fmt::format("{}\nThis makes or changes tables or views of the store, which only its owner and the "
                      "members of that role may do.",
                      cause.what()),
          cause.sqlstate(), cause.detail()};
}

}  // namespace roost
