// A query as one SQL statement, with what it takes to read its rows as RDF terms.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/sql/sql.h"

namespace roost::sparql {

struct ResultColumn {
  std::string variable;
  // If set, the column holds the lexical form of a literal of this datatype (as in Term).
  // Otherwise it holds term text (query/terms/term_text.h).
  std::optional<std::string> datatype;
};

struct QueryParameter {
  std::string text;
  Sql type;
  bool is_bound = false;  // of a range, whose size PostgreSQL can only guess without it

  bool operator==(const QueryParameter&) const = default;
};

struct CompiledQuery {
  enum class Form : std::uint8_t { solutions, boolean, graph };

  Form form = Form::solutions;
  Sql sql;  // one SELECT, with no semicolon
  std::vector<ResultColumn> columns;
  std::vector<QueryParameter> parameters;  // only if they were asked for; the SQL need not use all
};

}  // namespace roost::sparql
