#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"
#include "query/algebra/query.h"
#include "query/plan/linked_triples.h"
#include "query/results/result_sink.h"

// Algebra -> plan -> SQL -> rows.
namespace roost::sparql {

struct QueryOptions {
  bool asserted = false;  // see exactly the loaded triples, and neither the class hierarchy nor inference
  // The database orders text by code point, so the SQL need not ask for that, and indexes can serve it.
  bool c_locale = false;
  // The class table of some constants, or none if they have no row. It spares planning a scan of the others.
  std::map<Term, std::optional<TableIndex>> known_rows;
  bool no_index = false;  // use nothing that `roost index` has made
  std::shared_ptr<const LinkedTriples> linked;
};

// The value for QueryOptions::c_locale.
inline constexpr const char* c_locale_sql =
    "SELECT datlocprovider = 'c' AND datcollate IN ('C', 'POSIX') FROM pg_catalog.pg_database "
    "WHERE datname = current_database()";
bool has_c_locale(Connection& connection);

struct ResultColumn {
  std::string variable;
  // If set, the column holds the lexical form of a literal of this datatype (as in Term).
  // Otherwise it holds term text (query/terms/term_text.h).
  std::optional<std::string> datatype;
};

struct CompiledQuery {
  enum class Form : std::uint8_t { solutions, boolean, graph };

  Form form = Form::solutions;
  std::string sql;  // one SELECT, with no semicolon
  std::vector<ResultColumn> columns;
};

// A pure function. The dataset is the query's own. Throws Error for unknown functions, and for SERVICE,
// which with_services removes.
CompiledQuery compile(const Query& query, const Mapping& mapping, const QueryOptions& options = {});

// PostgreSQL underrates merging the indexes of many inherited tables. Hashing takes two thirds of the time.
inline constexpr std::string_view planner_advice = "enable_mergejoin = off";

// Runs inside the caller's transaction, which must be the one that read the mapping, and streams the
// result to `sink`, from begin_... to finish or abort. The connection is busy meanwhile.
// After `timeout`, unless it is zero, the server cancels the statement and this throws Error.
void run(Connection& connection, const CompiledQuery& query, ResultSink& sink,
         std::chrono::duration<double> timeout = {});

// The algebra, the plan, the SQL and PostgreSQL's plan, for a person to read. Runs nothing.
std::string explain(Connection& connection, const Query& query, const Mapping& mapping,
                    const QueryOptions& options = {});

}  // namespace roost::sparql
