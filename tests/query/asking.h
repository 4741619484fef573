// Short ways to ask a store, and to look at the SQL.
#pragma once

#include <string>
#include <string_view>

#include "tests/query/layouts.h"

// Queries here may use the prefixes of with_prefixes.
namespace roost::testing {

sparql::Query query_of(std::string_view text);

// The rows joined by " | " and their terms, in Turtle, by " ". Unbound is "-". Sorted, unless the query
// sorts.
std::string ask(TestStore& store, std::string_view text, const sparql::QueryOptions& options = {});

std::string sql_of(TestStore& store, std::string_view text, const sparql::QueryOptions& options = {});

// How many stored rows the server reads to run it.
std::int64_t rows_read(TestStore& store, const std::string& sql);

std::size_t occurrences(std::string_view text, std::string_view part);

}  // namespace roost::testing
