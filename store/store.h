// The one door to a store, which the command line, the server and the C++ API all use.
#pragma once

#include <atomic>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "indexes/upkeep/index_commands.h"
#include "linked/sources/sources.h"
#include "linked/tier/tiering.h"
#include "loader/bulk/infer.h"
#include "loader/bulk/load.h"
#include "loader/bulk/schema_change.h"
#include "loader/check/check.h"
#include "loader/mend/repair.h"
#include "loader/mend/vacuum.h"
#include "query/update/updater.h"
#include "query/views/saved_views.h"
#include "store/access/cancellation.h"
#include "store/access/location.h"
#include "store/read/session_pool.h"
#include "store/upgrade/upgrade.h"
#include "store/write/writer_pool.h"

namespace roost::store {

using Commits = StoreWriter::Commits;

// Makes the operations of an update from what the store holds as its transaction begins. It may be called
// again for another attempt, of which only the last counts.
using UpdateMaker = std::function<sparql::Update(Reading&)>;

struct UpdateOptions {
  sparql::QueryOptions where;
  Cancellation* cancellation = nullptr;     // once the update has committed, it has no effect
  std::chrono::duration<double> timeout{};  // zero for none; it covers waiting for locks
  Notify notify;
};

// Making one touches nothing. Whatever writes upgrades the store first. Updates run side by side, and all
// other writers one at a time; `notify` hears of upgrades and of waiting. Any number of threads may use one
// Store.
class Store {
 public:
  explicit Store(Location location) : location_(std::move(location)) {}
  explicit Store(const StoreAddress& address) : Store(location_of(address)) {}

  const Location& location() const { return location_; }

  // SERVICE is refused unless this comes before any other call.
  void allow_services(sparql::ServiceAccess access) { services_ = std::move(access); }

  // store.cpp

  // Throws unless the database answers, whether or not it holds a store.
  void require_database() const;
  // Both throw unless the store can serve. The second creates it if need be, and refuses a read replica.
  StoreAddress open_for_reading(const Notify& notify = {}) const;
  StoreAddress open_for_writing(const Notify& notify) const;

  // In one snapshot, on a connection of its own. `warn` hears if a load is unfinished.
  void read(const std::function<void(Reading&)>& work, const Notify& warn = {}) const;
  // The same for a query. `timeout` covers all of it, waiting for locks too; if it is zero, the role's hold.
  void ask(const std::function<void(Reading&)>& work, std::chrono::duration<double> timeout,
           const Notify& warn = {}) const;
  // For many short requests: lends a session that stays open, and keeps its prepared queries.
  void in_session(const std::function<void(Session&)>& work, Cancellation* cancellation = nullptr) const;

  StoreStatus status() const;
  CheckReport check() const;

  // The store, and the extension too. Both throw if there is no store.
  UpgradeOutcome upgrade(const Notify& notify) const;
  std::string describe_upgrade() const;

  // updating.cpp. One transaction, which creates the store if there is none.

  sparql::UpdateSummary update(const SparqlText& request, const UpdateOptions& options = {}) const;
  sparql::UpdateSummary update(const UpdateMaker& make, const UpdateOptions& options = {}) const;

  // loading.cpp. The first two create the store if there is none.

  LoadSummary load(const LoadOptions& options, Commits commits, Progress& progress,
                   const Notify& notify = {}) const;
  SchemaOutcome change_schema(const SchemaOptions& options, Progress& progress,
                              const Notify& notify = {}) const;
  // What an empty store would get. Needs no database.
  Sql schema_script(const SchemaOptions& options, Progress& progress) const;
  InferOutcome switch_inference(bool on, Progress& progress, const Notify& notify = {}) const;

  // mending.cpp. Each is one transaction, for which updates wait.

  RepairOutcome repair(Progress& progress, const Notify& notify = {}) const;
  VacuumOutcome vacuum(Progress& progress, const Notify& notify = {}) const;

  // indexing.cpp

  // Each returns the index's name.
  std::string create_index(const BitsetRequest& request, const Notify& notify = {}) const;
  std::string create_index(const FacetIndexRequest& request, const Notify& notify = {}) const;
  std::string create_index(const TextIndexRequest& request, const Notify& notify = {}) const;
  void drop_index(const std::string& name, const Notify& notify = {}) const;
  std::vector<IndexStatus> indexes() const;
  // Returns its columns, as "name type, ...".
  std::string save_view(const ViewDefinition& definition, const Notify& notify = {}) const;

  // linking.cpp. A name is a URL, a file or a folder of files.

  // Creates the store if there is none.
  linked::SourceReport add_sources(const std::vector<std::string>& names, const web::Limits& limits = {},
                                   const Notify& notify = {}) const;
  // With no names, all.
  linked::SourceReport refresh_sources(const std::vector<std::string>& names, const web::Limits& limits = {},
                                       const Notify& notify = {}) const;
  std::size_t drop_sources(const std::vector<std::string>& names, const Notify& notify = {}) const;
  std::vector<tier::Placement> place_in_tiers(const tier::TierOptions& options,
                                              const Notify& notify = {}) const;

 private:
  void read_on(Connection& connection, const std::function<void(Reading&)>& work, const Notify& warn) const;

  Location location_;
  sparql::ServiceAccess services_;
  mutable SessionPool sessions_{location_, services_};
  mutable WriterPool writers_{location_};
  mutable std::atomic<bool> has_checked_statistics_ = false;  // after an update
};

}  // namespace roost::store
