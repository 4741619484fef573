// Results for the workbench's tables: always SPARQL JSON, or with `sql`, the statement.
#include "query/results/result_writer.h"
#include "server/http/fields.h"
#include "server/requests/guard.h"
#include "server/workbench/workbench.h"

namespace roost::server {
namespace {

constexpr std::int64_t most_rows_shown = 100'000;

void send_rows(http::Exchange& exchange, const http::Parameters& parameters, store::Reading& reading,
               const sparql::CompiledQuery& query) {
  if (parameters.one("sql")) return exchange.reply("text/plain; charset=utf-8", query.sql.text() + ";\n");
  const sparql::CompiledQuery shown = store::as_table(query, parameters.number("rows", 1, most_rows_shown));
  exchange.headers["Content-Type"] = "application/sparql-results+json";
  reading.run(shown, *make_result_writer(sparql::ResultFormat::json, {},
                                         [&](std::string_view text) { exchange.write(text); }));
}

sparql::Query point_wise_query(const http::Parameters& parameters, const store::Reading& reading) {
  const auto part = [&](const char* name) { return parameters.one(name).value_or("*"); };
  return match_query(reading.parse_filter(part("subject"), part("predicate"), part("object")));
}

store::SparqlText posted_query(const Site& site, http::Exchange& exchange) {
  http::require_method(exchange, "POST");
  return {http::read_whole_body(exchange, site.settings.max_body),
          {.base = own_origin(exchange) + "/sparql"}};
}

}  // namespace

void handle_rows(Site& site, http::Exchange& exchange) {
  const http::Parameters parameters(exchange);
  const store::SparqlText text = posted_query(site, exchange);
  site.read(exchange, [&](store::Reading& reading) {
    const sparql::Query query =
        parameters.one("subject") ? point_wise_query(parameters, reading) : reading.parse_query(text);
    send_rows(exchange, parameters, reading,
              parameters.one("sql") ? sparql::CompiledQuery{.sql = reading.sql_to_keep(query)}
                                    : reading.compile(query));
  });
}

void handle_facets(Site& site, http::Exchange& exchange) {
  const http::Parameters parameters(exchange);
  const store::SparqlText text = posted_query(site, exchange);
  const sparql::FacetRequest request{parameters.all("property"), parameters.all("bucket"),
                                     parameters.number("limit", 0, most_rows_shown)};
  site.read(exchange, [&](store::Reading& reading) {
    send_rows(exchange, parameters, reading,
              reading.compile_facets(reading.parse_query(text), request).query);
  });
}

}  // namespace roost::server
