// The views, triggers and functions that follow from a mapping.
#pragma once

#include <string>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

// A view or trigger that follows from the mapping and holds no data.
struct Dependent {
  std::string key;
  Sql create;                      // also replaces an earlier version
  Sql release;                     // ends its hold on tables and columns
  std::vector<std::string> needs;  // what it must be released for: tables, columns and their types
};

// `triples`, `overflow_triples`, and a view for each further name of a class table.
std::vector<Dependent> view_definitions(const Mapping& mapping);

// `entailed_triples` and, while inference is on, a view `entailed_NAME(id, value)` for each property.
std::vector<Dependent> entailed_view_definitions(const Mapping& mapping);

// The triggers that refuse unsafe SQL writes and clear stale companions.
std::vector<Dependent> trigger_definitions(const Mapping& mapping);

// The triggers that tell the indexes of `roost index` what plain SQL changes.
std::vector<Dependent> index_trigger_definitions(const Mapping& mapping);

// `events` begins with BEFORE or AFTER.
Dependent plain_trigger(const Mapping& mapping, const std::string& table, const std::string& name,
                        const Sql& events, const Sql& action);

// The triggers that keep roost_count under plain SQL.
std::vector<Dependent> counting_triggers(const Mapping& mapping);

// They tell whether the role sees all of the tables that the packed copy, or roost_count, stands for.
Dependent may_read_packed_function(const Mapping& mapping);
Dependent may_read_counts_function(const Mapping& mapping);

// The triggers, functions and policy of the packed copy.
std::vector<Dependent> packed_copy_code(const Mapping& mapping);

// All of the above, and the functions that read the tables, in the order in which they can be made.
std::vector<Dependent> store_code(const Mapping& mapping);

}  // namespace roost
