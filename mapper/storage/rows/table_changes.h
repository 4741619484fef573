// The statements that change the rows of a store's tables.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// Of a class table, a side table or overflow: deletes the rows whose subject is among the ids $1.
Sql delete_subjects_sql(const Mapping& mapping, const std::string& table);

// Gives the resources $2 the RowLocation $1, which may be NULL.
Sql relocate_sql(const Mapping& mapping);

// New versions of rows of a class table are copied into `stage` between the other two statements.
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

// Empties the tables that hold statements and resources.
void empty_store_tables(Connection& connection, const Mapping& mapping);

}  // namespace roost
