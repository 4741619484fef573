// Reads the values of all properties at once, with SQL whose length does not follow the schema.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

struct AnyValues {
  // With `by_object` there are only links, and an index finds those to an object. Otherwise, to a subject.
  bool by_object = false;
  bool may_read_packed = false;
  std::optional<std::vector<TableIndex>> tables;  // if known, those that may have the subject's row
};

// A FROM item, with no alias, that has the columns of overflow but for the graph and the cause. Its rows are
// the values in the class tables and side tables.
Sql any_values_sql(const Mapping& mapping, const AnyValues& wanted);

// The functions that it calls, by name. PostgreSQL inlines them.
std::map<std::string, Sql> any_predicate_functions(const Mapping& mapping);

}  // namespace roost
