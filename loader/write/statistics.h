// The planner's statistics on parent tables, which neither a restore nor autovacuum makes.
#pragma once

#include <string>

#include "core/pg/connection.h"
#include "mapper/catalog/writer_lock.h"

namespace roost {

// How ANALYZE names a table to sample it and its family, without then analysing each of its children too.
Sql analysis_target(const Connection& connection, const Sql& table);

// One look-up.
bool lacks_statistics(Connection& connection, const std::string& schema);

// Analyses the store's tables if it lacks statistics and this session may, and tells `notify`. It passes over
// a table that is locked. Call it outside any transaction.
void make_up_for_missing_statistics(Connection& connection, const std::string& schema, const Notify& notify);

}  // namespace roost
