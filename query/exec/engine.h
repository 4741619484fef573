// Runs a compiled query, or explains how one would run.
#pragma once

#include <chrono>
#include <string>

#include "core/pg/connection.h"
#include "query/compile/pipeline.h"
#include "query/results/result_sink.h"

namespace roost::sparql {

// The value for QueryOptions::c_locale.
bool has_c_locale(Connection& connection);

// PostgreSQL underrates merging the indexes of many inherited tables. Hashing takes two thirds of the time.
inline Sql planner_advice() { return "enable_mergejoin = off"; }

// Runs inside the caller's transaction, which must be the one that read the mapping, and streams the
// result to `sink`, from begin_... to finish or abort. The connection is busy meanwhile.
// After `timeout`, unless it is zero, the server cancels the statement and this throws TimeoutError.
void run(Connection& connection, const CompiledQuery& query, ResultSink& sink,
         std::chrono::duration<double> timeout = {});

// The algebra, what each pass makes of it, the plan, the SQL and PostgreSQL's plan, for a person to read.
// The context needs its connection. The query itself does not run.
std::string explain(const Query& query, const CompileContext& context);

TimeoutError query_timeout(std::chrono::duration<double> timeout);

}  // namespace roost::sparql
