// Opening, reading and upgrading.
#include "store/store.h"

#include "core/pg/role_timeouts.h"
#include "indexes/upkeep/index_keeper.h"
#include "linked/tier/heat.h"
#include "loader/write/statistics.h"
#include "mapper/catalog/snapshot.h"
#include "store/access/deadline.h"
#include "store/write/derived_objects.h"
#include "store/write/writing.h"

namespace roost::store {

void Store::require_database() const { static_cast<void>(Connection(location_.open().conninfo)); }

StoreAddress Store::open_for_reading(const Notify& notify) const {
  StoreAddress address = location_.open();
  Connection connection(address.conninfo);
  static_cast<void>(Snapshot(connection, address.schema));
  make_up_for_missing_statistics(connection, address.schema, notify);
  return address;
}

StoreAddress Store::open_for_writing(const Notify& notify) const {
  StoreAddress address = location_.open_or_create();
  Connection connection(address.conninfo);
  if (connection.execute("SELECT pg_is_in_recovery()").boolean(0, 0))
    throw UnavailableError("the database is a read replica, so the server cannot be --writable");
  create_if_missing(connection, address, notify);
  upgrade_store(connection, address.schema, derived_objects(), notify);
  make_up_for_missing_statistics(connection, address.schema, notify);
  return address;
}

void Store::read(const std::function<void(Reading&)>& work, const Notify& warn) const {
  Connection connection(location_.open().conninfo);
  read_on(connection, work, warn);
}

void Store::ask(const std::function<void(Reading&)>& work, std::chrono::duration<double> timeout,
                const Notify& warn) const {
  Connection connection(location_.open().conninfo);
  if (timeout.count() <= 0) heed_role_timeouts(connection);
  Cancellation cancellation;
  const Cancellation::Watch watch(&cancellation, connection);
  const Deadline deadline(cancellation, timeout);
  try {
    read_on(connection, work, warn);
  } catch (const DatabaseError& error) {
    if (error.kind() != ErrorKind::timeout || !deadline.has_passed()) throw;
    throw sparql::query_timeout(timeout);
  }
}

void Store::read_on(Connection& connection, const std::function<void(Reading&)>& work,
                    const Notify& warn) const {
  std::set<linked::BucketId> buckets_read;
  {
    const Snapshot snapshot(connection, location_.schema);
    if (warn && !snapshot.unfinished_note().empty()) warn(snapshot.unfinished_note());
    Reading reading(connection, snapshot.mapping(), services_);
    work(reading);
    buckets_read = reading.buckets_read();
  }
  tier::note_bucket_reads(connection, location_.schema, buckets_read);
}

void Store::in_session(const std::function<void(Session&)>& work, Cancellation* cancellation) const {
  sessions_.lend(work, cancellation);
}

StoreStatus Store::status() const {
  Connection connection(location_.open().conninfo);
  return read_status(connection, location_.schema);
}

CheckReport Store::check() const { return check_store(location_.open(), check_indexes); }

UpgradeOutcome Store::upgrade(const Notify& notify) const {
  Connection connection(location_.open().conninfo);
  const UpgradeOutcome outcome = upgrade_store(connection, location_.schema, derived_objects(), notify);
  if (outcome == UpgradeOutcome::no_store) throw missing_store(location_.schema);
  catch_up_on_upkeep(connection, location_.schema, notify);
  return upgrade_extension(connection, notify) ? UpgradeOutcome::upgraded : outcome;
}

std::string Store::describe_upgrade() const {
  Connection connection(location_.open().conninfo);
  return roost::describe_upgrade(connection, location_.schema);
}

}  // namespace roost::store
