// Brings a store that another version of Roost wrote up to this program's format and code.
#pragma once

#include <cstdint>
#include <string>

#include "core/pg/connection.h"
#include "mapper/catalog/layout_observer.h"
#include "mapper/catalog/writer_lock.h"
#include "store/upgrade/extension_update.h"

namespace roost {

enum class UpgradeOutcome : std::uint8_t { no_store, up_to_date, upgraded };

// Call it outside any transaction, before each write. It costs one look-up unless there is work. Then it
// updates the extension, upgrades the store in one transaction as its only writer, and tells `notify`. A
// renamed schema counts as such work. Throws ConflictError if the store is newer than the program, and
// UnavailableError if the role or the server does not allow the upgrade.
UpgradeOutcome upgrade_store(Connection& connection, const std::string& schema, LayoutObserver& observer,
                             const Notify& notify);

// What a store that is up to date may still lack: statistics after a restore, and replica identities by key
// for tables that updates have begun to fill. It does what this session may, and waits only a moment.
void catch_up_on_upkeep(Connection& connection, const std::string& schema, const Notify& notify);

// What `upgrade_store` would do, as text for a person; empty if nothing. It only reads.
// Throws NotFoundError if there is no store.
std::string describe_upgrade(Connection& connection, const std::string& schema);

}  // namespace roost
