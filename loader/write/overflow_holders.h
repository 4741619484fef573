// Turns rows of overflow into holders, so that a Merger can place their triples anew.
#pragma once

#include "core/pg/connection.h"
#include "loader/holders/holder_buffer.h"
#include "loader/holders/tag_table.h"

namespace roost {

// `rows` have the subject, predicate, object, lexical, datatype and lang of triples of the default graph.
std::vector<Holder> holders_of_overflow(const Rows& rows, TagTable& tags);

}  // namespace roost
