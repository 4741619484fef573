// Sends the result of a query in the format that the client asks for.
#pragma once

#include "query/results/result_sink.h"
#include "server/http/fields.h"
#include "store/read/session.h"

namespace roost::server {

// Writes the query's result to the response, in the format that `format` or else the Accept header asks for.
std::unique_ptr<sparql::ResultSink> negotiated_writer(http::Exchange& exchange,
                                                      const http::Parameters& parameters,
                                                      const sparql::Query& query);

void send_answer(http::Exchange& exchange, const http::Parameters& parameters, store::Session& session,
                 const sparql::Question& question);

}  // namespace roost::server
