// All that can be asked of a store within one transaction.
#pragma once

#include <chrono>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "indexes/facet/facets.h"
#include "linked/service/endpoints.h"
#include "linked/sources/gathering.h"
#include "linked/sources/sources.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "query/exec/dump.h"
#include "query/exec/engine.h"
#include "query/exec/match.h"
#include "query/syntax/parser.h"

namespace roost::store {

struct SparqlText {
  std::string text;
  sparql::ParseOptions syntax;  // the store's prefixes are added
};

class Reading {
 public:
  // `connection` is in the transaction that has read the mapping. Without `c_locale`, it asks when it must.
  Reading(Connection& connection, const Mapping& mapping, const sparql::ServiceAccess& services,
          std::optional<bool> c_locale = std::nullopt)
      : connection_(connection), mapping_(mapping), services_(services), c_locale_(c_locale) {}

  const Mapping& mapping() const { return mapping_; }

  sparql::Query parse_query(const SparqlText& query) const;
  sparql::Update parse_update(const SparqlText& request) const;
  // The parts are written as for `roost match`.
  TripleFilter parse_filter(const std::string& subject, const std::string& predicate,
                            const std::string& object) const;

  // From here on, queries also see the documents of linked sources. `report` hears what each has fetched.
  void link_sources(linked::LinkedOptions options, std::function<void(const linked::Gathered&)> report);
  const std::set<linked::BucketId>& buckets_read() const { return buckets_read_; }

  sparql::CompiledQuery compile(const sparql::Query& query, const sparql::QueryOptions& options = {});
  sparql::CompiledFacets compile_facets(const sparql::Query& query, const sparql::FacetRequest& request,
                                        const sparql::QueryOptions& options = {});
  // For a person to run later, so it holds nothing that a write could outdate.
  Sql sql_to_keep(const sparql::Query& query, sparql::QueryOptions options = {});
  std::string explain(const sparql::Query& query, const sparql::QueryOptions& options = {});
  // What looks misspelt. Nothing does once sources are linked, since they may know any name.
  std::vector<std::string> unknown_name_notes(const sparql::Query& query);

  // A timeout of zero is none.
  void run(const sparql::CompiledQuery& query, sparql::ResultSink& sink,
           std::chrono::duration<double> timeout = {});

  void match(const TripleFilter& filter, const sparql::QueryOptions& options,
             const StatementConsumer& consume);
  void dump(DumpScope scope, const StatementConsumer& consume);

  bool has_named_graphs();
  // The default graph always exists, and a named one while it has a triple.
  bool has_graph(const sparql::GraphName& graph);
  std::vector<linked::Source> sources();
  std::vector<TableDefinition> tables() const { return table_definitions(mapping_); }

 private:
  sparql::QueryOptions with_locale(sparql::QueryOptions options);
  sparql::CompileContext context(const sparql::QueryOptions& options);

  Connection& connection_;
  const Mapping& mapping_;
  const sparql::ServiceAccess& services_;
  std::optional<bool> c_locale_;
  std::optional<sparql::Pipeline> pipeline_;  // made on first use
  bool is_linked_ = false;
  std::set<linked::BucketId> buckets_read_;
};

// The result as a table, in which a graph has three columns, cut off after `most_rows`.
sparql::CompiledQuery as_table(sparql::CompiledQuery query, std::optional<std::int64_t> most_rows);

}  // namespace roost::store
