// Results for the workbench's tables: always SPARQL JSON, or with `sql`, the statement.
#include "mapper/catalog/snapshot.h"
#include "query/facets/facets.h"
#include "query/match.h"
#include "query/results/result_writer.h"
#include "query/syntax/parser.h"
#include "server/guard.h"
#include "server/routes.h"

namespace roost::server {
namespace {

constexpr std::int64_t most_rows_shown = 100'000;

void send_rows(http::Exchange& exchange, const http::Parameters& parameters, Connection& connection,
               sparql::CompiledQuery query) {
  if (parameters.one("sql")) return exchange.reply("text/plain; charset=utf-8", query.sql + ";\n");
  if (query.form == sparql::CompiledQuery::Form::graph) query.form = sparql::CompiledQuery::Form::solutions;
  if (const auto rows = parameters.number("rows", 1, most_rows_shown))
    query.sql = "SELECT * FROM (\n" + query.sql + "\n) AS shown LIMIT " + std::to_string(*rows);
  exchange.headers["Content-Type"] = "application/sparql-results+json";
  run(connection, query, *make_result_writer(sparql::ResultFormat::json, {}, [&](std::string_view text) {
        exchange.write(text);
      }));
}

sparql::Query point_wise_query(const http::Parameters& parameters, const Prefixes& prefixes) {
  const auto part = [&](const char* name) {
    return sparql::parse_match_term(parameters.one(name).value_or("*"), {.prefixes = prefixes, .name = name});
  };
  return match_query({part("subject"), part("predicate"), part("object")});
}

std::string posted_query(const Site& site, http::Exchange& exchange) {
  http::require_method(exchange, "POST");
  return http::read_whole_body(exchange, site.settings.max_body);
}

}  // namespace

void handle_rows(Site& site, http::Exchange& exchange) {
  const http::Parameters parameters(exchange);
  const sparql::Question question{posted_query(site, exchange), own_origin(exchange) + "/sparql"};
  site.sessions.read(exchange, [&](sparql::Session& session) {
    const Snapshot snapshot(session.connection(), site.schema);
    const Prefixes& prefixes = snapshot.mapping().prefixes;
    const sparql::Query query =
        parameters.one("subject")
            ? point_wise_query(parameters, prefixes)
            : with_services(question.parse(prefixes), session.connection(), snapshot.mapping(),
                            session.options(), site.settings.services);
    send_rows(exchange, parameters, session.connection(),
              compile(query, snapshot.mapping(), session.options()));
  });
}

void handle_facets(Site& site, http::Exchange& exchange) {
  const http::Parameters parameters(exchange);
  const sparql::Question question{posted_query(site, exchange), own_origin(exchange) + "/sparql"};
  const sparql::FacetRequest request{parameters.all("property"), parameters.all("bucket"),
                                     parameters.number("limit", 0, most_rows_shown)};
  site.sessions.read(exchange, [&](sparql::Session& session) {
    const Snapshot snapshot(session.connection(), site.schema);
    const Mapping& mapping = snapshot.mapping();
    send_rows(exchange, parameters, session.connection(),
              compile_facets(question.parse(mapping.prefixes), request, source_on(session.connection()),
                             mapping, session.options())
                  .query);
  });
}

}  // namespace roost::server
