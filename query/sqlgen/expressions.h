// Turns an expression of the algebra into a SQL condition or term.
#pragma once

#include <string>

#include "query/sqlgen/generator.h"

namespace roost::sparql {

// Gives the block a random key if the expression draws on one.
void prepare_block(Generator& generator, const Expression& expression, Block& block);

// True for the solutions of `block` that pass the filter.
Sql write_condition(Generator& generator, const Expression& expression, const Block& block,
                    const Scope& scope);

// May add items to the block's FROM, with columns called `name`.
SqlTerm write_value(Generator& generator, const Expression& expression, std::string_view name, Block& block,
                    const Scope& scope);

}  // namespace roost::sparql
