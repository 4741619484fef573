// The parser of Turtle and TriG.
#pragma once

#include "core/io/byte_source.h"
#include "core/parse/statement_sink.h"

namespace roost::parse {

// Parses Turtle or TriG in constant memory. Throws ParseError.
void parse_turtle(ByteSource& text, const ParseSettings& settings, StatementSink& sink);

}  // namespace roost::parse
