#include "store/upgrade/upgrade.h"

#include <fmt/core.h>

#include <set>

#include "loader/write/indexing.h"
#include "loader/write/mapping_change.h"
#include "loader/write/shortcuts.h"
#include "loader/write/statistics.h"
#include "mapper/catalog/catalog.h"
#include "mapper/catalog/own_objects.h"
#include "mapper/catalog/scripts.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/catalog/store_version.h"
#include "mapper/storage/ddl/dependents.h"
#include "mapper/storage/rows/kept_counts.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {
namespace {

constexpr std::string_view insufficient_privilege = "42501";

struct StoreOwner {
  std::string name;
  bool is_current_role = false;
};

// Fails before anything is locked, so that a session that cannot upgrade holds up no one.
StoreOwner require_right_to_upgrade(Connection& connection, const std::string& schema) {
  const Rows rights = connection.execute(fixed_statement(schema, "upgrade_rights"), {schema});
  if (rights.size() == 0) throw missing_store(schema);
  StoreOwner owner{std::string(rights.text(0, 0)), rights.boolean(0, 1)};
  const auto refusal = [&](const std::string& reason) {
    return UnavailableError(fmt::format(
        "the store in schema \"{}\" must be upgraded before this version of Roost can write to it, and {}. "
        "It can still be read",
        schema, reason));
  };
  if (rights.boolean(0, 3))
    throw refusal("this session is read-only: run `roost upgrade` where you may write");
  if (!rights.boolean(0, 2))
    throw refusal(
        fmt::format("only its owner may do that: run `roost upgrade` as the role \"{}\"", owner.name));
  return owner;
}

// The views, triggers and functions of the mapping, and the end of Roost's triggers that are not among them.
Sql mapping_code_sql(Connection& connection, const Mapping& mapping) {
  // The view for a further name of a class table is SELECT *, and needs no mending. After a restore, the
  // table's columns may stand in another order than the view's, and PostgreSQL would refuse to replace it.
  std::set<std::string_view> class_names;
  for (const MappedClass& mapped : mapping.classes) class_names.insert(mapped.name);
  std::set<std::string> keys;
  Sql creations;
  for (const Dependent& dependent : store_code(mapping)) {
    keys.insert(dependent.key);
    if (!class_names.contains(dependent.key)) creations += dependent.create + ";\n";
  }

  Sql drops;
  const Rows triggers = connection.execute(fixed_statement(mapping.schema, "own_triggers"), {mapping.schema});
  for (int row = 0; row < triggers.size(); ++row) {
    const std::string_view table = triggers.text(row, 0);
    const std::string_view name = triggers.text(row, 1);
    if (!keys.contains(fmt::format("{} {}", table, name)))
      drops += format_sql("DROP TRIGGER {} ON {};\n", Identifier(name), mapping.qualified(table));
  }
  return drops + creations;
}

void renew_store(Connection& connection, const std::string& schema, const StoreVersion& before,
                 LayoutObserver& observer) {
  const NewObjects made(connection, schema);
  take_upgrade_steps(connection, schema, before.last_step);
  const Mapping mapping = read_catalog(connection, schema).mapping;
  connection.execute(mapping_code_sql(connection, mapping));
  observer.mapping_changed(connection, mapping);
  made.adopt();
  // Plain SQL may have written since, with triggers that looked for the indexes under the old name.
  if (before.is_renamed)
    connection.execute(
        mapping.sql("SELECT {schema}.roost_set_index_stale(name, true) FROM {schema}.roost_index"));
  connection.execute(lock_out_writers_sql(mapping) + "; " + recount_sql(mapping));
  if (connection.execute(mapping.sql("SELECT phase = 'ready' FROM {schema}.roost_store")).boolean(0, 0)) {
    create_missing_indexes(connection, mapping, WantedIndexes::essential);
    add_shortcuts(connection, mapping, observer);
    identify_rows_by_keys(connection, schema);
    connection.execute(mapping.sql("SELECT {schema}.roost_build_stale_indexes()"));
  }
}

// In the owner's name, with no more rights than the owner has. A stronger role falls back on its own, which
// it needs if a view of the store reads what the owner may not.
void renew_for(const StoreOwner& owner, Connection& connection, const std::string& schema,
               const StoreVersion& before, LayoutObserver& observer) {
  connection.execute(lock_out_readers_sql(schema));
  return_objects_to_owner(connection, schema);
  if (!owner.is_current_role) {
    try {
      connection.execute(format_sql("SAVEPOINT as_owner; SET LOCAL ROLE {}", Identifier(owner.name)));
      return renew_store(connection, schema, before, observer);
    } catch (const DatabaseError& error) {
      if (error.sqlstate() != insufficient_privilege) throw;
      connection.execute("ROLLBACK TO as_owner");
    }
  }
  renew_store(connection, schema, before, observer);
}

std::string upgrade_note(const std::string& schema, const StoreVersion& before) {
  if (before.is_renamed && before.format == store_format_version)
    return fmt::format("adapted the store to its schema's new name, \"{}\"", schema);
  if (before.format == store_format_version)
    return fmt::format("upgraded the store in schema \"{}\" for this version of Roost", schema);
  return fmt::format("upgraded the store in schema \"{}\" from format {} to format {}", schema, before.format,
                     store_format_version);
}

// A step begins with a comment, whose first line serves as its title.
std::string describe_step(const UpgradeStep& step) {
  std::string_view text = step.sql.text();
  text.remove_prefix(text.find_first_not_of("- "));
  std::string description = fmt::format("Step {}: ", step.number);
  char previous = ' ';
  for (const char letter : text) {
    if (previous == '\n' && letter == '\n') continue;
    if (previous == '\n') description += "    ";
    description += previous = letter;
  }
  return description;
}

}  // namespace

UpgradeOutcome upgrade_store(Connection& connection, const std::string& schema, LayoutObserver& observer,
                             const Notify& notify) {
  std::optional<StoreVersion> version = read_store_version(connection, schema);
  if (!version) return UpgradeOutcome::no_store;
  if (version == program_version()) return UpgradeOutcome::up_to_date;

  const StoreOwner owner = require_right_to_upgrade(connection, schema);
  upgrade_extension(connection, notify);  // first, since the new code may call it
  Transaction transaction(connection);
  become_only_writer(connection, schema, notify);
  version = read_store_version(connection, schema);  // the writer before may have done it
  if (!version) return UpgradeOutcome::no_store;
  if (version == program_version()) return UpgradeOutcome::up_to_date;

  try {
    renew_for(owner, connection, schema, *version, observer);
    transaction.commit();
  } catch (const DatabaseError& error) {
    if (error.kind() == ErrorKind::timeout) throw;  // an interrupt
    const bool lacks_right = error.sqlstate() == insufficient_privilege;
    throw ClassifiedError(
        error.kind(), fmt::format("cannot upgrade the store in schema \"{}\": {}{}", schema, error.what(),
                                  lacks_right ? "\nRun `roost upgrade` as a role that owns that too." : ""));
  }
  if (notify) notify(upgrade_note(schema, *version));
  return UpgradeOutcome::upgraded;
}

void catch_up_on_upkeep(Connection& connection, const std::string& schema, const Notify& notify) {
  make_up_for_missing_statistics(connection, schema, notify);
  if (connection.execute("SHOW transaction_read_only").text(0, 0) == "on") return;
  try {
    Transaction transaction(connection, "BEGIN; " + brief_lock_timeout_sql());
    identify_rows_by_keys(connection, schema);
    transaction.commit();
  } catch (const DatabaseError& error) {
    // The tables are busy, or another writer has just dropped one or its key.
    if (!is_lock_timeout(error) && !means_missing_store(error) && error.kind() != ErrorKind::not_found) throw;
  }
}

std::string describe_upgrade(Connection& connection, const std::string& schema) {
  const std::optional<StoreVersion> version = read_store_version(connection, schema);
  if (!version) throw missing_store(schema);
  std::string description = describe_extension_upgrade(connection);
  if (version == program_version()) return description;
  for (const UpgradeStep& step : upgrade_steps_after(schema, version->last_step))
    description += describe_step(step);
  description += "Replace Roost's functions, views and triggers, and compile saved views and indexes anew.\n";
  if (version->is_renamed) description += "Rebuild the indexes, since the schema has been renamed.\n";
  if (version->format != store_format_version)
    description +=
        fmt::format("Mark the store as format {}, which earlier releases refuse.\n", store_format_version);
  return description;
}

}  // namespace roost
