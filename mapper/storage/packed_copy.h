// The one table that repeats the rows of many small class tables.
#pragma once

#include <vector>

#include "mapper/mapping.h"

namespace roost {

inline constexpr const char* packed_table = "roost_packed";

// id, uri, type_set, and the columns of the table's properties.
std::vector<Identifier> copied_columns(const Mapping& mapping, const ClassTable& table);

// For a table that nobody else can write to meanwhile.
Sql copy_rows_sql(const Mapping& mapping, const ClassTable& table);
Sql uncopy_rows_sql(const Mapping& mapping, const ClassTable& table);

// Empties the copy, if there is one, and fills it again.
std::vector<Sql> recopying_statements(const Mapping& mapping);

}  // namespace roost
