// SPARQL 1.1 Graph Store HTTP Protocol, on the loaded triples.
#include <fmt/core.h>

#include <random>

#include "core/rdf/iri.h"
#include "server/protocols/protocols.h"
#include "server/protocols/results.h"
#include "server/requests/guard.h"
#include "server/requests/upload.h"

namespace roost::server {
namespace {

using sparql::GraphName;

// Here the URL names the graph, so its absence is a 404.
http::Refusal missing_graph(const GraphName& graph) {
  return {404, fmt::format("there is no graph <{}>", graph.value_or(""))};
}

// Of version 4.
std::string random_uuid() {
  std::random_device random;
  return fmt::format("{:08x}-{:04x}-4{:03x}-{:04x}-{:04x}{:08x}", random(), random() & 0xFFFFU,
                     random() & 0xFFFU, 0x8000U | (random() & 0x3FFFU), random() & 0xFFFFU, random());
}

GraphName addressed_graph(http::Exchange& exchange, const http::Parameters& parameters) {
  const std::optional<std::string> named = parameters.one("graph");
  const bool is_default = parameters.one("default").has_value();
  const bool is_direct = http::path_of(exchange) != "/store";
  const int ways = (named ? 1 : 0) + (is_default ? 1 : 0) + (is_direct ? 1 : 0);
  if (ways == 0 && exchange.method() == "POST")
    return exchange.headers["Location"] = own_origin(exchange) + "/store/" + random_uuid();
  if (ways != 1) throw http::Refusal(400, "name one graph: /store?default, /store?graph=IRI or /store/NAME");
  if (is_default) return std::nullopt;
  return graph_named(named.value_or(own_origin(exchange).append(http::path_of(exchange))));
}

std::string ending_for(const std::string& type) {
  static const std::map<std::string, std::string> endings = {{"text/turtle", "ttl"},
                                                             {"application/x-turtle", "ttl"},
                                                             {"application/n-triples", "nt"},
                                                             {"text/plain", "nt"},
                                                             {"application/rdf+xml", "rdf"}};
  const auto found = endings.find(type);
  if (found == endings.end())
    throw http::Refusal(415, "send text/turtle, application/n-triples or application/rdf+xml");
  return found->second;
}

// Browsers and curl know no type for these files.
std::string ending_of_part(const http::BodyPart& part) {
  const bool has_no_type =
      part.type.empty() || part.type == "application/octet-stream" || part.type == "text/plain";
  for (const char* ending : {"ttl", "nt", "rdf", "owl"}) {
    if (has_no_type && part.file_name.ends_with(std::string(".") + ending)) return ending;
  }
  return ending_for(part.type);
}

sparql::Clear clearing(const GraphName& graph) {
  return {graph ? sparql::Clear::Target::graph : sparql::Clear::Target::default_graph, graph.value_or("")};
}

void store_graph(Site& site, http::Exchange& exchange, const GraphName& graph) {
  const std::string type = http::body_type_of(exchange);
  const bool has_parts = type == "multipart/form-data";
  const Upload body(exchange, site.scratch, has_parts ? "body" : "body." + ending_for(type),
                    site.settings.max_upload);
  sparql::Update update;
  if (exchange.method() == "PUT") update.operations.emplace_back(clearing(graph));
  body.hiding_folder([&] {
    const std::string boundary = http::parameter_of(exchange.header("Content-Type").value_or(""), "boundary");
    for (const std::filesystem::path& file :
         has_parts ? body.split(boundary, ending_of_part) : std::vector{body.file()})
      update.operations.emplace_back(
          sparql::Load{file_iri(file), graph, false, graph.value_or(own_origin(exchange) + "/store")});
    site.update(exchange, [&](store::Reading& reading) {
      exchange.status = reading.has_graph(graph) ? 204 : 201;
      return update;
    });
  });
}

}  // namespace

void handle_graph_store(Site& site, http::Exchange& exchange) {
  http::require_method(exchange, "GET, HEAD, PUT, POST, DELETE");
  const bool reads = exchange.method() == "GET" || exchange.method() == "HEAD";
  if (!reads) require_write_access(exchange, site.settings);
  const http::Parameters parameters(exchange);
  const GraphName graph = addressed_graph(exchange, parameters);
  if (exchange.method() == "DELETE") {
    return site.update(exchange, [&](store::Reading& reading) {
      if (!reading.has_graph(graph)) throw missing_graph(graph);
      return sparql::Update{{clearing(graph)}};
    });
  }
  if (!reads) return store_graph(site, exchange, graph);
  sparql::Question question{.text = "CONSTRUCT WHERE { ?s ?p ?o }", .asserted = true};
  if (graph) question.dataset = {{*graph}};
  site.in_session(exchange, [&](store::Session& session) {
    if (!session.has_graph(graph)) throw missing_graph(graph);
    send_answer(exchange, parameters, session, question);
  });
}

}  // namespace roost::server
