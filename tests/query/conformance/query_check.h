// Checks one query evaluation test of the W3C.
#pragma once

#include <functional>
#include <span>
#include <string>

#include "query/results/result_sink.h"
#include "tests/query/conformance/suite.h"

namespace roost::testing {

using Evaluate = std::function<void(const sparql::Query&, sparql::ResultSink&)>;

// Has the result written in the format of the expected one, reads both, and says how they differ.
std::string check_query_test(const SparqlTest& test, const Evaluate& evaluate);

// The query evaluation tests that no store can pass together with the others and RDF 1.1.
std::span<const ToleratedFailure> contradictory_query_tests();

}  // namespace roost::testing
