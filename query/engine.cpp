#include "query/engine.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "query/algebra/printer.h"
#include "query/compiler.h"
#include "query/delivery.h"
#include "query/plan/plan_printer.h"
#include "query/plan/planner.h"
#include "query/sql/statement.h"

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
  connection.execute(fmt::format("SET LOCAL statement_timeout = {:.0f}", milliseconds));
  try {
    deliver(connection, query, sink);
  } catch (const DatabaseError& error) {
    if (error.sqlstate() != query_canceled || std::chrono::steady_clock::now() - start < timeout) throw;
    throw Error(fmt::format("the query reached its timeout of {} s, and was cancelled", timeout.count()));
  }
  connection.execute("SET LOCAL statement_timeout TO DEFAULT");
}

}  // namespace

bool has_c_locale(Connection& connection) { return connection.execute(c_locale_sql).boolean(0, 0); }

void run(Connection& connection, const CompiledQuery& query, ResultSink& sink,
         std::chrono::duration<double> timeout) {
  try {
    connection.execute(fmt::format("SET LOCAL {}", planner_advice));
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

std::string explain(Connection& connection, const Query& query, const Mapping& mapping,
                    const QueryOptions& options) {
  const plan::StoreLayout layout(mapping, options.asserted, options.known_rows, options.linked.get());
  const Query indexed = with_indexes(query, layout, options);
  const plan::QueryPlan plan = plan::plan_query(indexed, layout);
  const std::string sql = write_statement(query, plan, layout, options).sql;
  std::string text =
      fmt::format("== Algebra ==\n{}\n== Plan ==\n{}\n== SQL ==\n{};\n\n== PostgreSQL's plan ==\n",
                  to_string(query), plan::to_string(plan, mapping, query.prefixes), sql);
  const Rows lines = connection.execute(fmt::format("SET LOCAL {}; EXPLAIN {}", planner_advice, sql));
  for (int line = 0; line < lines.size(); ++line) text.append(lines.text(line, 0)).append("\n");
  return text;
}

}  // namespace roost::sparql
