// Parses property paths.
#pragma once

#include "query/algebra/path.h"
#include "query/syntax/term_parser.h"

namespace roost::sparql {

Path parse_path(TokenStream& tokens, TermParser& terms);

}  // namespace roost::sparql
