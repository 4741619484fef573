#pragma once

#include "query/results/result_sink.h"
#include "query/session.h"
#include "server/http/fields.h"

namespace roost::server {

// Writes the query's result to the response, in the format that `format` or else the Accept header asks for.
std::unique_ptr<sparql::ResultSink> negotiated_writer(http::Exchange& exchange,
                                                      const http::Parameters& parameters,
                                                      const sparql::Query& query);

void send_answer(http::Exchange& exchange, const http::Parameters& parameters, sparql::Session& session,
                 const sparql::Question& question);

}  // namespace roost::server
