// SPARQL 1.1 Protocol.
#include <fmt/core.h>

#include "core/rdf/iri.h"
#include "mapper/sorted_list.h"

#include "server/protocols/protocols.h"
#include "server/protocols/results.h"
#include "server/requests/guard.h"

namespace roost::server {
namespace {

constexpr const char* service_description = R"(
PREFIX sd: <http://www.w3.org/ns/sparql-service-description#>
PREFIX formats: <http://www.w3.org/ns/formats/>
CONSTRUCT {{
  [] a sd:Service ; sd:endpoint <> ; sd:supportedLanguage sd:SPARQL10Query, sd:SPARQL11Query{} ;
    sd:resultFormat formats:SPARQL_Results_JSON, formats:SPARQL_Results_XML, formats:SPARQL_Results_CSV,
      formats:SPARQL_Results_TSV, formats:Turtle, formats:N-Triples, formats:RDF_XML
}} {{}})";

std::optional<sparql::Dataset> dataset_in(const http::Parameters& parameters, const char* default_name,
                                          const char* named_name) {
  const auto graphs = [&](const char* name) {
    std::vector<std::string> iris = parameters.all(name);
    std::erase(iris, "");  // as a form with the field left empty sends it
    for (const std::string& iri : iris) graph_named(iri);
    sort_unique(iris);
    return iris;
  };
  sparql::Dataset dataset{graphs(default_name), graphs(named_name)};
  return dataset.default_graphs.empty() && dataset.named_graphs->empty() ? std::nullopt
                                                                         : std::optional(std::move(dataset));
}

void run_update(Site& site, http::Exchange& exchange, const std::string& text,
                const http::Parameters& parameters, const std::string& base) {
  const std::optional<sparql::Dataset> dataset =
      dataset_in(parameters, "using-graph-uri", "using-named-graph-uri");
  site.update(exchange, [&](const store::Reading& reading) {
    sparql::Update update = reading.parse_update({text, {.base = base, .name = "update"}});
    for (sparql::UpdateOperation& operation : update.operations) {
      if (const auto* load = std::get_if<sparql::Load>(&operation))
        require_loadable(load->source, site.settings);
      auto* modify = std::get_if<sparql::Modify>(&operation);
      if (modify == nullptr || !dataset) continue;
      if (modify->where.dataset)
        throw http::Refusal(400, "using-graph-uri and using-named-graph-uri cannot go with USING or WITH");
      modify->where.dataset = dataset;
    }
    return update;
  });
}

}  // namespace

std::string graph_named(const std::string& iri) {
  if (!is_valid_iri(iri))
    throw Error(fmt::format("a graph's name is an absolute IRI, and '{}' is none", iri));
  return iri;
}

void handle_sparql(Site& site, http::Exchange& exchange) {
  http::require_method(exchange, "GET, HEAD, POST");
  http::Parameters parameters(exchange);
  const bool is_post = exchange.method() == "POST";
  const std::string type = is_post ? http::body_type_of(exchange) : "";
  const bool is_form = type == http::form_type;
  if (is_post && !is_form && type != "application/sparql-query" && type != "application/sparql-update")
    throw http::Refusal(415, "POST a form, application/sparql-query or application/sparql-update");
  std::string body = is_post ? http::read_whole_body(exchange, site.settings.max_body) : "";
  if (is_form) parameters.add_form(body, http::says_latin_1(exchange.header("Content-Type").value_or("")));

  std::optional<std::string> query = parameters.one("query");
  std::optional<std::string> update = parameters.one("update");
  const int operations = (query ? 1 : 0) + (update ? 1 : 0) + (is_post && !is_form ? 1 : 0);
  if (operations > 1 || (is_post && operations == 0))
    throw http::Refusal(400, "a request has exactly one query or one update");
  if (is_post && !is_form) (type == "application/sparql-query" ? query : update) = std::move(body);
  const std::string base = own_origin(exchange) + "/sparql";
  if (update) {
    http::require_method(exchange, "POST");
    require_write_access(exchange, site.settings);
    return run_update(site, exchange, *update, parameters, base);
  }
  const sparql::Question question{
      .text = query ? std::move(*query)
                    : fmt::format(service_description, site.settings.writable ? ", sd:SPARQL11Update" : ""),
      .base = base,
      .dataset = dataset_in(parameters, "default-graph-uri", "named-graph-uri"),
      .asserted = parameters.one("asserted") == "true"};
  site.in_session(exchange,
                  [&](store::Session& session) { send_answer(exchange, parameters, session, question); });
}

}  // namespace roost::server
