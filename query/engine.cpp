#include "query/engine.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "mapper/values/stored_text.h"
#include "query/algebra/printer.h"
#include "query/plan/plan_printer.h"
#include "query/plan/planner.h"
#include "query/sql/statement.h"
#include "query/sql/term_text.h"

namespace roost::sparql {
namespace {

constexpr std::string_view query_canceled = "57014";

// Turns the fields of a row into terms, which last until the next row.
class RowDecoder {
 public:
  explicit RowDecoder(const std::vector<ResultColumn>& columns)
      : columns_(columns), storage_(columns.size()), cells_(columns.size()) {}

  Solution decode(const Fields& fields) {
    for (std::size_t index = 0; index < cells_.size(); ++index) {
      const std::optional<std::string_view>& field = fields[index];
      const std::optional<std::string>& datatype = columns_[index].datatype;
      if (!field) {
        cells_[index].reset();
      } else if (datatype) {
        cells_[index] = TermView{TermKind::literal, from_stored_text(*field, storage_[index]), *datatype};
      } else {
        cells_[index] = from_term_text(*field, storage_[index]);
      }
    }
    return cells_;
  }

 private:
  const std::vector<ResultColumn>& columns_;
  std::vector<std::string> storage_;
  std::vector<std::optional<TermView>> cells_;
};

void deliver(Connection& connection, const CompiledQuery& query, ResultSink& sink) {
  if (query.form == CompiledQuery::Form::boolean)
    return sink.boolean(connection.execute(query.sql).boolean(0, 0));
  RowDecoder decoder(query.columns);
  if (query.form == CompiledQuery::Form::graph) {
    sink.begin_graph();
    return connection.stream(query.sql, [&](const Fields& fields) {
      const Solution triple = decoder.decode(fields);
      sink.triple(triple[0].value(), triple[1].value(), triple[2].value());
    });
  }
  std::vector<std::string> variables;
  variables.reserve(query.columns.size());
  for (const ResultColumn& column : query.columns) variables.push_back(column.variable);
  sink.begin_solutions(variables);
  connection.stream(query.sql, [&](const Fields& fields) { sink.solution(decoder.decode(fields)); });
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

bool has_c_locale(Connection& connection) {
  return connection
      .execute(
          "SELECT datlocprovider = 'c' AND datcollate IN ('C', 'POSIX') FROM pg_database WHERE datname = "
          "current_database()")
      .boolean(0, 0);
}

CompiledQuery compile(const Query& query, const Mapping& mapping, const QueryOptions& options) {
  const plan::StoreLayout layout(mapping, options.asserted);
  return write_statement(query, plan::plan_query(query, layout), layout, options);
}

void run(Connection& connection, const CompiledQuery& query, ResultSink& sink,
         std::chrono::duration<double> timeout) {
  try {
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
  const plan::StoreLayout layout(mapping, options.asserted);
  const plan::QueryPlan plan = plan::plan_query(query, layout);
  const std::string sql = write_statement(query, plan, layout, options).sql;
  std::string text =
      fmt::format("== Algebra ==\n{}\n== Plan ==\n{}\n== SQL ==\n{};\n\n== PostgreSQL's plan ==\n",
                  to_string(query), plan::to_string(plan, mapping, query.prefixes), sql);
  const Rows lines = connection.execute("EXPLAIN " + sql);
  for (int line = 0; line < lines.size(); ++line) text.append(lines.text(line, 0)).append("\n");
  return text;
}

}  // namespace roost::sparql
