#include "store/upgrade/upgrade.h"

#include <fmt/core.h>

#include <set>

#include "loader/write/indexing.h"
#include "mapper/catalog/catalog.h"
#include "mapper/catalog/scripts.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/catalog/store_version.h"
#include "mapper/storage/ddl/dependents.h"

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

void upgrade_as(const Sql& role_setting, Connection& connection, const std::string& schema, int last_step,
                LayoutObserver& observer) {
  Transaction transaction(connection, "BEGIN; " + role_setting + lock_out_readers_sql(schema));
  for (const UpgradeStep& step : upgrade_steps_after(schema, last_step)) connection.execute(step.sql);
  connection.execute(store_functions(schema) + record_program_version_sql(schema));
  const Catalog catalog = read_catalog(connection, schema);
  const Mapping& mapping = catalog.mapping;
  connection.execute(mapping_code_sql(connection, mapping));
  observer.mapping_changed(connection, mapping);
  if (catalog.phase == StorePhase::ready) {
    create_missing_indexes(connection, mapping, WantedIndexes::essential);
    connection.execute(mapping.sql("SELECT {schema}.roost_build_stale_indexes()"));
  }
  transaction.commit();
}

// In the owner's name, so that whatever is new belongs to the owner too. A stronger role falls back on its
// own rights, which it needs if it has made some of the store's tables, views or indexes itself.
void upgrade_for(const StoreOwner& owner, Connection& connection, const std::string& schema, int last_step,
                 LayoutObserver& observer) {
  if (!owner.is_current_role) {
    try {
      return upgrade_as(format_sql("SET LOCAL ROLE {}; ", Identifier(owner.name)), connection, schema,
                        last_step, observer);
    } catch (const DatabaseError& error) {
      if (error.sqlstate() != insufficient_privilege) throw;
    }
  }
  upgrade_as({}, connection, schema, last_step, observer);
}

std::string upgrade_note(const std::string& schema, const StoreVersion& before) {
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
  const WriterLock lock(connection, schema, notify);
  version = read_store_version(connection, schema);  // the writer before may have done it
  if (!version) return UpgradeOutcome::no_store;
  if (version == program_version()) return UpgradeOutcome::up_to_date;

  upgrade_extension(connection, notify);  // first, since the new code may call it
  try {
    upgrade_for(owner, connection, schema, version->last_step, observer);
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

std::string describe_upgrade(Connection& connection, const std::string& schema) {
  const std::optional<StoreVersion> version = read_store_version(connection, schema);
  if (!version) throw missing_store(schema);
  std::string description = describe_extension_upgrade(connection);
  if (version == program_version()) return description;
  for (const UpgradeStep& step : upgrade_steps_after(schema, version->last_step))
    description += describe_step(step);
  description += "Replace Roost's functions, views and triggers, and compile saved views and indexes anew.\n";
  if (version->format != store_format_version)
    description +=
        fmt::format("Mark the store as format {}, which earlier releases refuse.\n", store_format_version);
  return description;
}

}  // namespace roost
