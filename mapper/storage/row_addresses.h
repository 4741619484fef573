// Deletes rows that a join has found, in a table that has no key.
#pragma once

#include <string_view>

#include "core/sql/format.h"

namespace roost {

// Whether every table has a column of this name already.
inline bool is_system_column(std::string_view name) {
  return name == "tableoid" || name == "xmin" || name == "cmin" || name == "xmax" || name == "cmax" ||
         name == "ctid";
}

// A SELECT, which a WHERE may follow, of the table's rows, each with its address as the column `place`.
inline Sql addressed_rows_sql(const Sql& table, const Sql& alias) {
  return format_sql("SELECT ctid AS place, * FROM {} {}", table, alias);
}

// The address of a row, which holds for as long as the row is locked.
inline Sql address_sql(const Sql& alias) { return alias + ".ctid"; }

// Deletes the rows at the addresses $1.
inline Sql delete_at_sql(const Sql& table) {
  return format_sql("DELETE FROM {} WHERE ctid = ANY ($1::tid[])", table);
}

// `places` selects addresses of the same statement. Few are looked up, and many are hashed.
inline Sql delete_addressed_sql(const Sql& table, const Sql& places, bool are_few) {
  return are_few ? format_sql("DELETE FROM {} WHERE ctid = ANY (ARRAY({}))", table, places)
                 : format_sql("DELETE FROM {} WHERE ctid IN ({})", table, places);
}

}  // namespace roost
