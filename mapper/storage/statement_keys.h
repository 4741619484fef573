// The unique keys that keep a statement from being stored twice, and the conditions that look one up by them.
#pragma once

#include "mapper/mapping.h"

namespace roost {

// What follows the table in CREATE UNIQUE INDEX.
Sql side_key_sql(const Mapping& mapping, const MappedProperty& property);
Sql overflow_key_sql(const Mapping& mapping);

// Holds for the row `r` of a side table if it has this subject and value, in any spelling, tag or datatype.
// `value` is text.
Sql side_key_match_sql(const Mapping& mapping, const MappedProperty& property, const Sql& subject,
                       const Sql& value);

// Holds for the row `r` of overflow if it is the same statement as the row `wanted`, which has its columns.
Sql overflow_key_match_sql(const Mapping& mapping, const Sql& wanted);

}  // namespace roost
