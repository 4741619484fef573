#include "pgext/sparql/bridge.h"

#include <cstring>
#include <span>

#include "pgext/sparql/tasks.h"
#include "query/syntax/parser.h"

namespace roost {
namespace {

CatalogTable table_of(const RoostTexts& texts) {
  CatalogTable table{texts.rows, texts.columns};
  for (const char* cell : std::span(texts.cells, static_cast<std::size_t>(texts.rows) * texts.columns))
    table.cells.push_back(cell != nullptr ? std::optional<std::string_view>(cell) : std::nullopt);
  return table;
}

std::string requested_sql(const RoostRequest& request) {
  TaskOptions options;
  const Fields cells = table_of(request.options).cells;
  for (std::size_t at = 0; at < cells.size(); at += 2) {
    if (cells[at] && cells[at + 1]) options.emplace(*cells[at], *cells[at + 1]);
  }
  return task_sql(request.task, request.schema, request.text, options, [&](const std::string& sql) {
    RoostTexts result{};
    if (!request.select(request.context, sql.c_str(), &result)) throw Error("cannot read the catalog");
    return table_of(result);
  });
}

}  // namespace
}  // namespace roost

RoostOutcome roost_compile_request(const RoostRequest* request, char** text) {
  const auto finish = [&](RoostOutcome outcome, const char* result) {
    *text = strdup(result);
    return *text != nullptr ? outcome : roost_out_of_memory;
  };
  try {
    return finish(roost_compiled, roost::requested_sql(*request).c_str());
  } catch (const roost::sparql::SyntaxError& error) {
    return finish(roost_syntax_error, error.what());
  } catch (const std::bad_alloc&) {
    return roost_out_of_memory;
  } catch (const std::exception& error) {
    return finish(roost_refused, error.what());
  } catch (...) {
    return finish(roost_refused, "the compiler failed");
  }
}
