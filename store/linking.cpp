// Linked sources and tiers.
#include "store/store.h"
#include "store/write/writing.h"

namespace roost::store {

linked::SourceReport Store::add_sources(const std::vector<std::string>& names, const web::Limits& limits,
                                        const Notify& notify) const {
  const std::set<std::string> urls = linked::urls_named(names);  // first, so that a mistake leaves no store
  const StoreAddress address = location_.open_or_create();
  Connection connection(address.conninfo);
  create_if_missing(connection, address, notify);
  return linked::add_sources(Locking(connection, address.schema, notify).connection(), address.schema, urls,
                             limits);
}

linked::SourceReport Store::refresh_sources(const std::vector<std::string>& names, const web::Limits& limits,
                                            const Notify& notify) const {
  return linked::refresh_sources(locking_existing(location_.open(), notify).connection(), location_.schema,
                                 names, limits);
}

std::size_t Store::drop_sources(const std::vector<std::string>& names, const Notify& notify) const {
  return linked::drop_sources(locking_existing(location_.open(), notify).connection(), location_.schema,
                              names);
}

std::vector<tier::Placement> Store::place_in_tiers(const tier::TierOptions& options,
                                                   const Notify& notify) const {
  Connection connection = connect_to_store(location_.open());
  std::optional<Locking> locking;
  if (!options.dry_run) locking.emplace(connection, location_.schema, notify);
  return tier::place_in_tiers(connection, location_.schema, options);
}

}  // namespace roost::store
