// Times queries against another store.
#pragma once

#include <string>
#include <vector>

#include "query/exec/session.h"
#include "tests/bench/bench_store.h"
#include "tests/bench/sparql_client.h"

namespace roost::testing {

struct NamedQuery {
  std::string name;
  std::string prologue;
  std::string select;

  std::string text() const { return prologue + select; }
  std::string counted() const { return prologue + "SELECT (COUNT(*) AS ?rows) WHERE { " + select + " }"; }
};

// All take the prefixes of LUBM's first query.
std::vector<NamedQuery> lubm_queries_in(const std::filesystem::path& folder);

sparql::Session session_on(const BenchStore& store, sparql::QueryOptions options = {});
std::string csv_of(sparql::Session& session, const std::string& query);
std::vector<std::string> csv_rows(std::string csv);  // without the heading

double geometric_mean(const std::vector<double>& values);

// Times each query on both, with its rows and counted, and prints the table and the verdicts.
// Throws Error if the answers differ.
void race_queries(const std::vector<NamedQuery>& queries, SparqlClient& roost, SparqlClient& peer);

}  // namespace roost::testing
