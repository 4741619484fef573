// Repairing and vacuuming.
#include "loader/write/postponed_values.h"
#include "store/store.h"
#include "store/write/derived_objects.h"
#include "store/write/writing.h"

namespace roost::store {
namespace {

// For tables that are too busy to be altered. Values can wait in overflow for longer.
constexpr std::chrono::seconds patience_for_postponed_values{5};

}  // namespace

RepairOutcome Store::repair(Progress& progress, const Notify& notify) const {
  return repair_store(writing_to_existing(location_.open(), notify).writer(), progress);
}

VacuumOutcome Store::vacuum(Progress& progress, const Notify& notify) const {
  const StoreAddress address = location_.open();
  Connection connection = connect_to_store(address);
  upgrade_store(connection, address.schema, derived_objects(), notify);
  postpone_values_without_room(connection, address.schema);
  writers_.lend(
      [&](SharedWriter& writer) {
        if (!place_postponed_values(writer, patience_for_postponed_values) &&
            writer.sees_postponed_values() && notify)
          notify(std::string(postponed_values_note));
      },
      nullptr);
  return vacuum_store(Writing(connection, address, Commits::once, notify).writer(), progress);
}

}  // namespace roost::store
