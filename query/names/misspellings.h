// Warns of the names in a query that are probably misspelt.
#pragma once

#include "core/pg/connection.h"
#include "query/compile/pipeline.h"

namespace roost {

// A note for each class and property of the query's triple patterns that the store has never met, with the
// closest that it has. Patterns that a SERVICE or a required pass of `pipeline` answers are not the store's
// to know. Those passes must need no connection.
std::vector<std::string> unknown_name_notes(Connection& connection, const sparql::Query& query,
                                            const Mapping& mapping, const sparql::Pipeline& pipeline);

}  // namespace roost
