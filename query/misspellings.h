#pragma once

#include "core/pg/connection.h"
#include "mapper/mapping.h"
#include "query/algebra/query.h"

namespace roost {

// A note for each class and property of the query's triple patterns that the store has never met, with the
// closest that it has.
std::vector<std::string> unknown_name_notes(Connection& connection, const sparql::Query& query,
                                            const Mapping& mapping);

}  // namespace roost
