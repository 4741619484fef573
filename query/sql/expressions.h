#pragma once

#include <string>

#include "query/sql/generator.h"

namespace roost::sparql {

// Whether it calls RAND, UUID, STRUUID or BNODE, which draw on the salt of the block.
bool is_random(const Expression& expression);

// True for the solutions of `block` that pass the filter.
std::string write_condition(Generator& generator, const Expression& expression, const Block& block,
                            const Scope& scope);

// May add items to the block's FROM, with columns called `name`.
SqlTerm write_value(Generator& generator, const Expression& expression, std::string_view name, Block& block,
                    const Scope& scope);

}  // namespace roost::sparql
