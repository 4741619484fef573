#include "store/upgrade/extension_update.h"

#include <fmt/core.h>

#include <optional>

#include "mapper/catalog/scripts.h"

namespace roost {
namespace {

struct OlderExtension {
  std::string version;
  std::string obstacle;  // empty if this session can update it

  std::string complaint() const {
    return fmt::format("the extension roost stays at version {}, not {}: {}", version, extension_version,
                       obstacle);
  }
};

// pg_available_extension_versions would miss the files of a private store.
bool server_can_update(Connection& connection, const std::string& version) {
  try {
    return connection
               .execute(
                   "SELECT FROM pg_extension_update_paths('roost') WHERE source = $1 AND target = $2 AND "
                   "path IS NOT NULL",
                   {version, std::string(extension_version)})
               .size() > 0;
  } catch (const DatabaseError& error) {
    if (error.sqlstate() != "0A000" && error.sqlstate() != "58P01") throw;  // it has no control file
    return false;
  }
}

std::optional<OlderExtension> find_older_extension(Connection& connection) {
  const Rows rows =
      connection.execute(fixed_statement("pg_catalog", "older_extension"), {std::string(extension_version)});
  if (rows.size() == 0) return std::nullopt;
  OlderExtension older{std::string(rows.text(0, 0))};
  if (!server_can_update(connection, older.version)) {
    older.obstacle =
        "install this release's extension on the server, and run `roost upgrade`. Until then its SQL "
        "functions "
        "refuse an upgraded store";
  } else if (!rows.boolean(0, 1)) {
    older.obstacle = "have its owner run ALTER EXTENSION roost UPDATE";
  }
  return older;
}

}  // namespace

bool upgrade_extension(Connection& connection, const Notify& notify) {
  std::optional<OlderExtension> older = find_older_extension(connection);
  if (!older) return false;
  try {
    if (older->obstacle.empty())
      connection.execute(format_sql("ALTER EXTENSION roost UPDATE TO {}", Literal(extension_version)));
  } catch (const DatabaseError& error) {
    if (error.kind() == ErrorKind::timeout) throw;
    if (!find_older_extension(connection)) return false;  // another command has been quicker
    older->obstacle = error.what();
  }
  const bool updated = older->obstacle.empty();
  if (notify) {
    notify(updated ? fmt::format("updated the extension roost from version {} to {}", older->version,
                                 extension_version)
                   : older->complaint());
  }
  return updated;
}

std::string describe_extension_upgrade(Connection& connection) {
  const std::optional<OlderExtension> older = find_older_extension(connection);
  if (!older) return {};
  if (!older->obstacle.empty()) return fmt::format("Note: {}.\n", older->complaint());
  return fmt::format("Update the extension roost from version {} to {}.\n", older->version,
                     extension_version);
}

}  // namespace roost
