// SPARQL 1.1 Graph Store HTTP Protocol, on the loaded triples.
#include <fmt/core.h>

#include "core/rdf/iri.h"
#include "server/guard.h"
#include "server/results.h"
#include "server/routes.h"
#include "server/upload.h"

namespace roost::server {
namespace {

using sparql::GraphName;

// The default graph always exists, and a named one while it has a triple.
bool graph_exists(Connection& connection, const Mapping& mapping, const GraphName& graph) {
  return !graph || connection
                           .execute(fmt::format("SELECT FROM {} WHERE graph = (SELECT {}($1)) LIMIT 1",
                                                mapping.qualified("overflow"), mapping.qualified("id_of")),
                                    {*graph})
                           .size() > 0;
}

void require_graph(Connection& connection, const Mapping& mapping, const GraphName& graph) {
  if (!graph_exists(connection, mapping, graph))
    throw http::Refusal(404, fmt::format("there is no graph <{}>", *graph));
}

GraphName addressed_graph(http::Exchange& exchange, const http::Parameters& parameters, Site& site) {
  const std::optional<std::string> named = parameters.one("graph");
  const bool is_default = parameters.one("default").has_value();
  const bool is_direct = http::path_of(exchange) != "/store";
  const int ways = (named ? 1 : 0) + (is_default ? 1 : 0) + (is_direct ? 1 : 0);
  if (ways == 0 && exchange.method() == "POST") {
    std::string fresh;
    site.sessions.read(exchange, [&](sparql::Session& session) {
      fresh = session.connection().execute("SELECT gen_random_uuid()").text(0, 0);
    });
    return exchange.headers["Location"] = own_origin(exchange) + "/store/" + fresh;
  }
  if (ways != 1) throw http::Refusal(400, "name one graph: /store?default, /store?graph=IRI or /store/NAME");
  if (is_default) return std::nullopt;
  return graph_named(named.value_or(own_origin(exchange).append(http::path_of(exchange))));
}

std::string file_name_for(const std::string& type) {
  static const std::map<std::string, std::string> endings = {{"text/turtle", "ttl"},
                                                             {"application/x-turtle", "ttl"},
                                                             {"application/n-triples", "nt"},
                                                             {"text/plain", "nt"},
                                                             {"application/rdf+xml", "rdf"}};
  const auto found = endings.find(type);
  if (found == endings.end())
    throw http::Refusal(415, "send text/turtle, application/n-triples or application/rdf+xml");
  return "body." + found->second;
}

sparql::Clear clearing(const GraphName& graph) {
  return {graph ? sparql::Clear::Target::graph : sparql::Clear::Target::default_graph, graph.value_or("")};
}

void store_graph(Site& site, http::Exchange& exchange, const GraphName& graph) {
  const Upload body(exchange, site.scratch, file_name_for(http::body_type_of(exchange)),
                    site.settings.max_upload);
  sparql::Update update;
  if (exchange.method() == "PUT") update.operations.emplace_back(clearing(graph));
  update.operations.emplace_back(
      sparql::Load{file_iri(body.file()), graph, false, graph.value_or(own_origin(exchange) + "/store")});
  try {
    apply_update(site, exchange, [&](Connection& connection, const Mapping& mapping) {
      if (!graph_exists(connection, mapping, graph)) exchange.status = 201;
      return update;
    });
  } catch (const http::Refusal&) {
    throw;
  } catch (const Error& error) {
    throw http::Refusal(400, body.without_folder(error.what()));
  }
}

}  // namespace

void handle_graph_store(Site& site, http::Exchange& exchange) {
  http::require_method(exchange, "GET, HEAD, PUT, POST, DELETE");
  const bool reads = exchange.method() == "GET" || exchange.method() == "HEAD";
  if (!reads) require_write_access(exchange, site.settings);
  const http::Parameters parameters(exchange);
  const GraphName graph = addressed_graph(exchange, parameters, site);
  if (exchange.method() == "DELETE") {
    return apply_update(site, exchange, [&](Connection& connection, const Mapping& mapping) {
      require_graph(connection, mapping, graph);
      return sparql::Update{{clearing(graph)}};
    });
  }
  if (!reads) return store_graph(site, exchange, graph);
  sparql::Question question{.text = "CONSTRUCT WHERE { ?s ?p ?o }", .asserted = true};
  if (graph) question.dataset = {{*graph}};
  site.sessions.read(exchange, [&](sparql::Session& session) {
    require_graph(session.connection(), session.mapping(), graph);
    send_answer(exchange, parameters, session, question);
  });
}

}  // namespace roost::server
