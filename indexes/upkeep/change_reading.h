// Works out which triples of the indexes a write has changed.
#pragma once

#include "indexes/upkeep/watched_triples.h"

namespace roost {

// roost_index_changes(notes) turns what writers have noted into the `changes$` of
// indexes/definition/changes.h.
UpkeepFunction changes_function(const WatchedTriples& watched);

// roost_index_triples_sql(table) is for the triggers. It gives a SELECT of subject, predicate, object,
// literal and named for the table's row `r`, or NULL if the table holds nothing that matters to an index.
UpkeepFunction triples_sql_function(const WatchedTriples& watched);

}  // namespace roost
