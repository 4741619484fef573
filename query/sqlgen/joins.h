// Ways to extend and combine blocks.
#pragma once

#include "query/sqlgen/generator.h"

namespace roost::sparql {

// Makes a part of a pattern match a term that is never NULL.
void bind_part(const Generator& generator, Block& block, const VarOrTerm& part, const SqlTerm& term);

void join_blocks(Generator& generator, Block& left, Block right);

// The conditions under which two solutions are compatible.
std::vector<Sql> compatibility(const Terms& terms, const Bindings& left, const Bindings& right);

// The same solutions, from a sub-query that gives only `needed`.
Block nested_block(Generator& generator, const Block& block, const plan::VariableSet& needed,
                   const Sql& tail = {}, const Sql& rank = {});

// Gives the block a random key, unless it has one.
void add_random_key(Generator& generator, Block& block);

// Operators may repeat a term's SQL a few times. To keep the statement linear in the query, one that has
// grown long is computed once, by a new item of `from`, and the result refers to that.
SqlTerm shortened(Generator& generator, std::vector<FromItem>& from, std::string_view name, SqlTerm term);

}  // namespace roost::sparql
