// Parses SPARQL queries and updates into the algebra.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "core/error.h"
#include "query/algebra/query.h"
#include "query/algebra/update.h"

namespace roost::sparql {

struct ParseOptions {
  Prefixes prefixes;           // predefined; the text's own declarations win
  std::string base;            // with none, a relative IRI is an error
  std::string name = "query";  // a file's path, for messages
};

// what() is "name:line:column: cause", the line of the text, and a caret under the column.
class SyntaxError : public ClassifiedError {
 public:
  SyntaxError(std::string_view name, std::string_view text, std::size_t offset, std::string_view cause,
              ErrorKind kind = ErrorKind::bad_input);

  std::size_t line() const { return line_; }
  std::size_t column() const { return column_; }  // in characters, from 1

 private:
  std::size_t line_;
  std::size_t column_;
};

// SPARQL 1.1 text to algebra. All three throw SyntaxError.
Query parse_query(std::string_view text, const ParseOptions& options = {});
Update parse_update(std::string_view text, const ParseOptions& options = {});

// One argument of `roost match`: <IRI>, a bare absolute IRI, a prefixed name, `a`, a literal as in
// Turtle, _:label, or * (which gives no term).
std::optional<Term> parse_match_term(std::string_view text, const ParseOptions& options = {});

}  // namespace roost::sparql
