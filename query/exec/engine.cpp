#include "query/exec/engine.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "query/algebra/printer.h"

#include "query/exec/delivery.h"
#include "query/plan/plan_printer.h"

namespace roost::sparql {
namespace {

constexpr std::string_view query_canceled = "57014";

void deliver(Connection& connection, const CompiledQuery& query, ResultSink& sink) {
  Delivery delivery(query, sink);
  connection.stream(query.sql, [&](const Fields& fields) { delivery.take(fields); });
}

void deliver_within(Connection& connection, const CompiledQuery& query, ResultSink& sink,
                    std::chrono::duration<double> timeout) {
  const auto start = std::chrono::steady_clock::now();
  const double milliseconds =
      std::min<double>(std::ceil(timeout.count() * 1000), std::numeric_limits<std::int32_t>::max());
  connection.execute(format_sql("SET LOCAL statement_timeout = {}", static_cast<std::int32_t>(milliseconds)));
  try {
    deliver(connection, query, sink);
  } catch (const DatabaseError& error) {
    if (error.sqlstate() != query_canceled || std::chrono::steady_clock::now() - start < timeout) throw;
    throw query_timeout(timeout);
  }
  connection.execute("SET LOCAL statement_timeout TO DEFAULT");
}

}  // namespace

TimeoutError query_timeout(std::chrono::duration<double> timeout) {
  return TimeoutError(
      fmt::format("the query reached its timeout of {} s, and was cancelled", timeout.count()));
}

bool has_c_locale(Connection& connection) { return connection.execute(c_locale_sql()).boolean(0, 0); }

void run(Connection& connection, const CompiledQuery& query, ResultSink& sink,
         std::chrono::duration<double> timeout) {
  try {
    connection.execute("SET LOCAL " + planner_advice());
    if (timeout.count() > 0) {
      deliver_within(connection, query, sink, timeout);
    } else {
      deliver(connection, query, sink);
    }
  } catch (...) {
    sink.abort();
    throw;
  }
  sink.finish();
}

std::string explain(const Query& query, const CompileContext& context) {
  if (context.connection == nullptr) throw InternalError("a query is explained with no connection");
  Trace trace;
  const PlannedQuery planned(rewrite(query, context, &trace));
  const Sql sql = planned.statement().sql;
  std::string text =
      fmt::format("{}== Algebra ==\n{}\n{}== Plan ==\n{}\n== SQL ==\n{};\n\n== PostgreSQL's plan ==\n",
                  trace.preface, to_string(query), trace.passes,
                  plan::to_string(planned.plan(), context.mapping, query.prefixes), sql.text());
  const Rows lines =
      context.connection->execute(format_sql("SET LOCAL {}; EXPLAIN {}", planner_advice(), sql));
  for (int line = 0; line < lines.size(); ++line) text.append(lines.text(line, 0)).append("\n");
  return text;
}

}  // namespace roost::sparql
