// Takes tables, views, triggers and catalog from one mapping to the next, in the caller's transaction.
#pragma once

#include <chrono>
#include <functional>
#include <string_view>

#include "core/pg/connection.h"
#include "mapper/catalog/layout_observer.h"
#include "mapper/storage/ddl/migration.h"

namespace roost {

// An object of the user's keeps the tables from changing.
class DependencyError : public ConflictError {
 public:
  // `objects` names them, one a line.
  explicit DependencyError(std::string_view objects);
};

// While a statement waits for a lock, all that come after it wait too. So one that would keep others out
// gives up after a moment, and lets them work for a while before it tries again.
inline constexpr std::chrono::milliseconds brief_lock_timeout{100};
inline constexpr std::chrono::milliseconds pause_between_locks = 4 * brief_lock_timeout;
Sql brief_lock_timeout_sql();
bool is_lock_timeout(const DatabaseError& error);

// Both call `attempt` under that timeout, and roll it back if it does not get its locks. The first then
// returns false, and the second calls it again.
bool try_with_brief_locks(Connection& connection, const std::function<void()>& attempt);
void retry_until_locked(Connection& connection, const std::function<void()>& attempt);

// It builds no index. If the migration alters tables, it first locks readers out.
void apply_mapping_change(Connection& connection, const Mapping& before, const Mapping& after,
                          const Migration& migration, LayoutObserver& observer);

}  // namespace roost
