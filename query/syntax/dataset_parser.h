// Parses the clauses that name a dataset.
#pragma once

#include <optional>
#include <string_view>

#include "query/algebra/query.h"
#include "query/syntax/term_parser.h"

namespace roost::sparql {

// `keyword` is FROM or USING.
std::optional<Dataset> parse_dataset(TokenStream& tokens, TermParser& terms, std::string_view keyword);

}  // namespace roost::sparql
