#include "mapper/catalog/store_version.h"

#include <fmt/core.h>

#include "mapper/catalog/catalog.h"
#include "mapper/catalog/own_objects.h"
#include "mapper/catalog/scripts.h"
#include "mapper/catalog/snapshot.h"
#include "sql/scripts.h"

namespace roost {

StoreVersion program_version() {
  return {store_format_version, last_upgrade_step(), std::string(code_checksum())};
}

std::optional<StoreVersion> read_store_version(Connection& connection, const std::string& schema) {
  std::optional<Rows> rows;
  try {
    rows = connection.execute(format_sql("SELECT *, ({}) FROM ({}) AS version",
                                         fixed_statement(schema, "is_renamed"),
                                         fixed_statement(schema, "store_version")));
  } catch (const DatabaseError& error) {
    if (!means_missing_store(error)) throw;
    return std::nullopt;
  }
  if (rows->size() != 1) damaged_catalog("roost_store must have one row");
  StoreVersion version{static_cast<int>(rows->integer(0, 0)), static_cast<int>(rows->integer(0, 1)),
                       std::string(rows->text(0, 2)), rows->boolean(0, 3)};
  require_known_format(schema, version.format);
  if (version.last_step > last_upgrade_step()) {
    throw ConflictError(
        fmt::format("the store in schema \"{}\" has had upgrade step {}, and this Roost knows steps up to "
                    "{}: upgrade Roost",
                    schema, version.last_step, last_upgrade_step()));
  }
  return version;
}

void take_upgrade_steps(Connection& connection, const std::string& schema, int last_done) {
  // Under a publication, a table without a replica identity refuses UPDATE and DELETE.
  for (const UpgradeStep& step : upgrade_steps_after(schema, last_done)) {
    supply_replica_identities(connection, schema);
    connection.execute(step.sql);
  }
  supply_replica_identities(connection, schema);
  const StoreVersion version = program_version();
  // The new generation makes sessions drop the mapping and the plans that they hold.
  connection.execute(
      store_functions(schema) +
      format_sql(
          "UPDATE {schema}.roost_store\n"
          "SET format_version = {format}, last_step = {step}, code_checksum = {checksum}, generation = "
          "generation + 1",
          arg<"schema">(Identifier(schema)), arg<"format">(version.format), arg<"step">(version.last_step),
          arg<"checksum">(Literal(version.code_checksum))));
}

}  // namespace roost
