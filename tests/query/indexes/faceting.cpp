#include "tests/query/indexes/faceting.h"

#include <fmt/format.h>

#include "core/rdf/writer.h"
#include "indexes/passes.h"
#include "mapper/catalog/snapshot.h"
#include "tests/query/answer.h"
#include "tests/query/asking.h"

namespace roost::testing {

std::string FacetAnswer::text() const {
  std::vector<std::string> rows;
  rows.reserve(counts.size());
  for (const auto& [value, count] : counts) rows.push_back(value + ' ' + std::to_string(count));
  return fmt::to_string(fmt::join(rows, " | "));
}

FacetAnswer facets_of(TestStore& store, const std::string& query, const sparql::FacetRequest& request,
                      const sparql::QueryOptions& options) {
  const Snapshot snapshot(store.connection(), store.address().schema);
  const sparql::Query parsed = query_of(query);
  const sparql::CompiledFacets facets =
      compile_facets(parsed, request, source_on(store.connection()),
                     {sparql::index_pipeline(), snapshot.mapping(), options});
  AnswerCollector collector;
  run(store.connection(), facets.query, collector);
  FacetAnswer answer{.pruned = facets.pruned, .notes = fmt::to_string(fmt::join(facets.notes, "\n"))};
  for (const Row& row : collector.answer().rows) {
    std::string value;
    append_turtle(value, view_of(row[0].value()), parsed.prefixes);
    append_turtle(value += ' ', view_of(row[1].value()), parsed.prefixes);
    answer.counts.emplace_back(value, std::stoi(row[2].value().value));
  }
  return answer;
}

}  // namespace roost::testing
