#include "store/write/writing.h"

#include "mapper/catalog/snapshot.h"
#include "mapper/catalog/store_version.h"
#include "store/upgrade/upgrade.h"
#include "store/write/derived_objects.h"

namespace roost::store {
namespace {

Connection upgraded(Connection connection, const std::string& schema, const Notify& notify) {
  if (upgrade_store(connection, schema, derived_objects(), notify) != UpgradeOutcome::no_store)
    catch_up_on_upkeep(connection, schema, notify);
  return connection;
}

}  // namespace

Writing::Writing(Connection connection, const StoreAddress& address, StoreWriter::Commits commits,
                 const Notify& notify)
    : connection_(upgraded(std::move(connection), address.schema, notify)),
      writer_(connection_, address, commits, derived_objects(), notify) {}

Locking::Locking(Connection connection, const std::string& schema, const Notify& notify)
    : connection_(upgraded(std::move(connection), schema, notify)), lock_(connection_, schema, notify) {}

Connection connect_to_store(const StoreAddress& address) {
  Connection connection(address.conninfo);
  if (!read_store_version(connection, address.schema)) throw missing_store(address.schema);
  return connection;
}

Writing writing_to_existing(const StoreAddress& address, const Notify& notify) {
  return {connect_to_store(address), address, StoreWriter::Commits::once, notify};
}

Locking locking_existing(const StoreAddress& address, const Notify& notify) {
  return {connect_to_store(address), address.schema, notify};
}

void create_if_missing(Connection& connection, const StoreAddress& address, const Notify& notify) {
  if (store_exists(connection, address.schema)) return;
  Writing(connection, address, StoreWriter::Commits::once, notify).writer().commit();
}

}  // namespace roost::store
