#include "server/protocols/results.h"

#include <fmt/format.h>

#include <algorithm>

#include "query/results/result_writer.h"

namespace roost::server {
namespace {

using sparql::ResultFormat;

struct Offer {
  std::string_view type;
  std::string_view name;  // for the parameter `format`, and the ending of a download
  ResultFormat format;
};

const std::vector<Offer>& offers_for(const sparql::Query& query) {
  static const std::vector<Offer> rows = {{"application/sparql-results+json", "json", ResultFormat::json},
                                          {"application/sparql-results+xml", "xml", ResultFormat::xml},
                                          {"text/csv", "csv", ResultFormat::csv},
                                          {"text/tab-separated-values", "tsv", ResultFormat::tsv},
                                          {"application/json", "json", ResultFormat::json},
                                          {"application/xml", "xml", ResultFormat::xml}};
  static const std::vector<Offer> graphs = {{"text/turtle", "ttl", ResultFormat::ttl},
                                            {"application/n-triples", "nt", ResultFormat::nt},
                                            {"application/rdf+xml", "rdf", ResultFormat::rdfxml},
                                            {"text/plain", "nt", ResultFormat::nt}};
  return sparql::default_result_format(query) == ResultFormat::ttl ? graphs : rows;
}

}  // namespace

std::unique_ptr<sparql::ResultSink> negotiated_writer(http::Exchange& exchange,
                                                      const http::Parameters& parameters,
                                                      const sparql::Query& query) {
  const std::vector<Offer>& offers = offers_for(query);
  const std::string format = parameters.one("format").value_or("");
  // Clients send names of their own beside a proper Accept, so an unknown one is no error.
  auto chosen = std::ranges::find_if(
      offers, [&](const Offer& offer) { return offer.name == format || offer.type == format; });
  if (chosen == offers.end()) {
    std::vector<std::string_view> types(offers.size());
    std::ranges::transform(offers, types.begin(), &Offer::type);
    const std::optional<std::size_t> best = http::negotiate(exchange.header("Accept").value_or(""), types);
    if (!best) throw http::Refusal(406, fmt::format("this result comes only as {}", fmt::join(types, ", ")));
    chosen = offers.begin() + static_cast<std::ptrdiff_t>(*best);
  }
  exchange.headers["Content-Type"] = fmt::format("{}; charset=utf-8", chosen->type);
  if (parameters.one("download"))
    exchange.headers["Content-Disposition"] = fmt::format("attachment; filename=\"result.{}\"", chosen->name);
  return make_result_writer(chosen->format, query, [&](std::string_view text) { exchange.write(text); });
}

void send_answer(http::Exchange& exchange, const http::Parameters& parameters, store::Session& session,
                 const sparql::Question& question) {
  std::unique_ptr<sparql::ResultSink> writer;
  session.answer(question, [&](const sparql::Query& query) -> sparql::ResultSink& {
    exchange.headers.erase("Roost-Warning");
    if (session.has_unfinished_load())
      exchange.headers["Roost-Warning"] = "a load is unfinished, so data may be missing";
    return *(writer = negotiated_writer(exchange, parameters, query));
  });
}

}  // namespace roost::server
