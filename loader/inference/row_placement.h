// Makes the class tables and the mapping show what is in roost_inferred.
#pragma once

#include <vector>

#include "loader/inference/rule_runner.h"
#include "loader/write/merger.h"

namespace roost {

// Moves the rows of the subjects, which are sorted, to the tables of their classes.
void reclassify_rows(WriteTransaction& writer, RuleRunner& runner, const std::vector<ResourceId>& subjects,
                     RowCounts& rows_written);

// The same for all that have inferred classes, or as if they had lost them.
enum class InferredClasses : std::uint8_t { shown, dropped };
void reclassify_all_rows(WriteTransaction& writer, InferredClasses classes, RowCounts& rows_written);

// Notes in the mapping which properties have inferred facts, in which tables their subjects are, and whether
// there is an owl:sameAs link. The rows of `moved` may be in other tables than before.
void mark_inferred_facts(WriteTransaction& writer, RuleRunner& runner, const Facts& gained,
                         const std::vector<ResourceId>& moved);
void mark_all_inferred_facts(WriteTransaction& writer, RuleRunner& runner);

}  // namespace roost
