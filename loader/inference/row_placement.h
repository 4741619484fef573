// Moves rows to the tables of their inferred classes.
#pragma once

#include <map>
#include <string>

#include "loader/inference/rule_sql.h"
#include "loader/write/write_transaction.h"

// Makes the class tables and the mapping show what is in roost_inferred. `subjects` is a SELECT of ids.
namespace roost {

// Moves the rows of the subjects to the tables of their classes. Adds the rows written to each table.
void reclassify_rows(WriteTransaction& writer, const Sql& subjects, JoinMethod method,
                     std::map<std::string, std::uint64_t>& rows_written);

// Notes which properties have inferred facts about the subjects, and in which tables those subjects are.
void mark_inferred_facts(WriteTransaction& writer, Mapping& mapping, const Sql& subjects, JoinMethod method);

}  // namespace roost
