// Finds where Turtle can be read on after a bad statement, for --skip-bad.
#pragma once

#include <string_view>

#include "core/parse/turtle_lexer.h"

namespace roost::parse {

inline constexpr std::string_view statement_too_long = "the statement is too long to hold back";

struct FaultContext {
  bool trig = false;
  bool in_graph = false;
  bool lacks_final_dot = false;  // the statement is complete but for that
};

// Moves the lexer from a fault to the start of the next statement, and returns what it passed. Throws
// ParseError where going on could put statements in the wrong graph or read a string's content as RDF.
RejectedStatement skip_bad_statement(TurtleLexer& lexer, const ParseError& fault, FaultContext context);

}  // namespace roost::parse
