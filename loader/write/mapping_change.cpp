#include "loader/write/mapping_change.h"

#include <fmt/core.h>

#include <chrono>
#include <thread>

#include "mapper/catalog/catalog.h"
#include "mapper/catalog/own_objects.h"
#include "mapper/catalog/snapshot.h"

namespace roost {
namespace {

constexpr std::string_view dependent_objects_exist = "2BP01";
constexpr std::string_view duplicate_table = "42P07";
constexpr std::string_view insufficient_privilege = "42501";

void run_statements(Connection& connection, const std::vector<Sql>& statements, const std::string& schema) {
  if (statements.empty()) return;
  try {
    connection.execute(joined(statements, ";\n"));
  } catch (const DatabaseError& error) {
    if (error.sqlstate() == dependent_objects_exist) throw DependencyError(error.detail());
    if (error.sqlstate() == insufficient_privilege) throw only_for_owners(error);
    if (error.sqlstate() != duplicate_table) throw;
    throw ConflictError(fmt::format(
        "{}\nRoost needs that name in schema \"{}\": rename what has it, or use another --schema.",
        error.what(), schema));
  }
}

}  // namespace

DependencyError::DependencyError(std::string_view objects)
    : ConflictError(fmt::format("the tables cannot change, because something of yours depends on them:\n{}\n"
                                "Nothing was changed. Drop it, repeat the command, and create it again.",
                                objects)) {}

Sql brief_lock_timeout_sql() { return format_sql("SET LOCAL lock_timeout = {}", brief_lock_timeout.count()); }

bool is_lock_timeout(const DatabaseError& error) { return error.sqlstate() == "55P03"; }

bool try_with_brief_locks(Connection& connection, const std::function<void()>& attempt) {
  connection.execute("SAVEPOINT locking; " + brief_lock_timeout_sql());
  try {
    attempt();
  } catch (const DatabaseError& error) {
    if (!is_lock_timeout(error)) throw;
    connection.execute("ROLLBACK TO locking; RELEASE locking");
    return false;
  }
  connection.execute("RELEASE locking; SET LOCAL lock_timeout = 0");
  return true;
}

void retry_until_locked(Connection& connection, const std::function<void()>& attempt) {
  while (!try_with_brief_locks(connection, attempt)) std::this_thread::sleep_for(pause_between_locks);
}

void apply_mapping_change(Connection& connection, const Mapping& before, const Mapping& after,
                          const Migration& migration, LayoutObserver& observer) {
  // Readers lock this table first, so they wait here rather than deadlock with the writer further on.
  if (migration.alters_tables) connection.execute(lock_out_readers_sql(after.schema));
  std::optional<NewObjects> made;
  // Indexes may get tables with no statement of the migration's.
  if (!migration.statements.empty() || !after.indexes.empty()) made.emplace(connection, after.schema);
  if (migration.drops) observer.release_tables(connection, before);
  run_statements(connection, migration.statements, after.schema);
  save_mapping(connection, before, after);
  observer.mapping_changed(connection, after);
  if (made) made->adopt();
}

}  // namespace roost
