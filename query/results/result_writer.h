// The result formats, and the writer for each.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>

#include "query/algebra/query.h"
#include "query/results/result_sink.h"

namespace roost::sparql {

enum class ResultFormat : std::uint8_t { table, csv, tsv, json, xml, nt, ttl, dot, rdfxml };

// Throws UsageError that lists the names.
ResultFormat parse_result_format(std::string_view name);

// table for SELECT and ASK, ttl for graphs.
ResultFormat default_result_format(const Query& query);

// Takes the text in pieces of about 64 kB. May throw.
using TextOutput = std::function<void(std::string_view)>;

// Throws UsageError, before anything is written, if the format cannot hold this query's result.
std::unique_ptr<ResultSink> make_result_writer(ResultFormat format, const Query& query, TextOutput output);

}  // namespace roost::sparql
