// The statements that change the rows of a store's tables.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// Locks the resources $1, and selects the id, URI and RowLocation of each. It writes a new version of their
// rows in `map`, so that a transaction with an older snapshot fails rather than misses what this one does.
Sql lock_subjects_sql(const Mapping& mapping);

// Deletes the rows with the ids $1.
Sql delete_rows_sql(const Mapping& mapping, TableIndex table);

// These two take the columns as parameters. The first column is the id, which the second does not change.
Sql insert_row_sql(const Mapping& mapping, const std::string& table, std::span<const Identifier> columns);
Sql update_row_sql(const Mapping& mapping, const std::string& table, std::span<const Identifier> columns);

// Gives the resources $2 the RowLocation $1, which may be NULL.
Sql relocate_sql(const Mapping& mapping);

// Like update_row_sql for many rows, which are copied into `stage` between the other two statements.
struct StagedUpdate {
  Sql prepare;
  Sql stage;
  Sql apply;
};
StagedUpdate staged_update(const Mapping& mapping, const std::string& table,
                           std::span<const Identifier> columns);

// Deletes all that was loaded into, or inferred from, the default graph.
Sql clear_default_graph_sql(const Mapping& mapping);

// Lets others read the statements and resources, but not change them.
Sql lock_out_writers_sql(const Mapping& mapping);

Sql truncate_sql(const Mapping& mapping, const std::string& table);

// Both empty the tables of statements and resources. The first returns those that had rows. The second
// empties them for older snapshots too, so it is only for what a first load has left half done.
std::vector<Sql> delete_all_rows(Connection& connection, const Mapping& mapping);
void discard_unfinished_filling(Connection& connection, const Mapping& mapping);

}  // namespace roost
