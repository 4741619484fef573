#include "store/access/location.h"

#include "core/embedded/private_store.h"
#include "core/error.h"

namespace roost::store {
namespace {

StoreAddress on_server(StoreAddress address, const Location& location) {
  address.schema = location.schema;
  if (location.scratch) address.scratch = *location.scratch;
  return address;
}

}  // namespace

StoreAddress Location::open() const {
  return on_server(conninfo ? StoreAddress{*conninfo} : PrivateStore(folder).open(), *this);
}

StoreAddress Location::open_or_create() const {
  return on_server(conninfo ? StoreAddress{*conninfo} : PrivateStore(folder).open_or_create(warn), *this);
}

bool Location::stop() const {
  if (conninfo) {
    throw UsageError(
        "stop is for a private store (--store DIR). Roost never stops the server of --db or ROOST_DB");
  }
  return PrivateStore(folder).stop();
}

Location location_of(const StoreAddress& address) {
  return {.conninfo = address.conninfo, .schema = address.schema, .scratch = address.scratch};
}

}  // namespace roost::store
