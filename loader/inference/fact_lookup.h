// Looks facts up in roost_inferred by the right index, whatever its statistics say.
#pragma once

#include "core/sql/format.h"

// A plan outlives the size that the table had when it was made, even within one statement. For a small table
// all indexes cost the same, and by the wrong one each look-up reads all facts of a predicate or a class. A
// comparison of rows suits only the index that starts with its columns.
namespace roost {

// Each is a SELECT of rows, with their address as `place`. `table` is roost_inferred under the alias r.

// The facts of a subject with one predicate.
Sql facts_by_subject_sql(const Sql& table, const Sql& subject, const Sql& predicate);
Sql facts_by_object_sql(const Sql& table, const Sql& object, const Sql& predicate);

// The link if it is stored, and otherwise perhaps another.
Sql nearest_link_sql(const Sql& table, const Sql& subject, const Sql& predicate, const Sql& object);

}  // namespace roost
