#include "store/read/reading.h"

#include "core/pg/role_timeouts.h"
#include "indexes/passes.h"
#include "query/compile/shortcut_passes.h"
#include "query/names/misspellings.h"
#include "store/read/passes.h"

namespace roost::store {
namespace {

sparql::ParseOptions with_store_prefixes(sparql::ParseOptions syntax, const Mapping& mapping) {
  syntax.prefixes.insert(mapping.prefixes.begin(), mapping.prefixes.end());
  return syntax;
}

}  // namespace

sparql::Query Reading::parse_query(const SparqlText& query) const {
  return sparql::parse_query(query.text, with_store_prefixes(query.syntax, mapping_));
}

sparql::Update Reading::parse_update(const SparqlText& request) const {
  return sparql::parse_update(request.text, with_store_prefixes(request.syntax, mapping_));
}

TripleFilter Reading::parse_filter(const std::string& subject, const std::string& predicate,
                                   const std::string& object) const {
  const auto part = [&](const std::string& text, const char* name) {
    return sparql::parse_match_term(text, {.prefixes = mapping_.prefixes, .name = name});
  };
  return {part(subject, "subject"), part(predicate, "predicate"), part(object, "object")};
}

void Reading::link_sources(linked::LinkedOptions options,
                           std::function<void(const linked::Gathered&)> report) {
  const auto note_gathered = [this, report = std::move(report)](const linked::Gathered& gathered) {
    buckets_read_.insert(gathered.buckets_read.begin(), gathered.buckets_read.end());
    report(gathered);
  };
  options.limits = services_.limits;
  pipeline_ = query_pipeline(services_, linked::sources_pass(std::move(options), note_gathered));
  is_linked_ = true;
}

sparql::QueryOptions Reading::with_locale(sparql::QueryOptions options) {
  if (!c_locale_) c_locale_ = sparql::has_c_locale(connection_);
  options.c_locale = *c_locale_;
  return options;
}

sparql::CompileContext Reading::context(const sparql::QueryOptions& options) {
  if (!pipeline_) pipeline_ = query_pipeline(services_);
  return {*pipeline_, mapping_, with_locale(options), &connection_};
}

sparql::CompiledQuery Reading::compile(const sparql::Query& query, const sparql::QueryOptions& options) {
  return sparql::compile(query, context(options));
}

sparql::CompiledFacets Reading::compile_facets(const sparql::Query& query,
                                               const sparql::FacetRequest& request,
                                               const sparql::QueryOptions& options) {
  return sparql::compile_facets(query, request, source_on(connection_),
                                {sparql::index_pipeline(), mapping_, with_locale(options)});
}

Sql Reading::sql_to_keep(const sparql::Query& query, sparql::QueryOptions options) {
  return compile(query, sparql::for_users_to_keep(std::move(options))).sql;
}

std::string Reading::explain(const sparql::Query& query, const sparql::QueryOptions& options) {
  return sparql::explain(query, context(options));
}

std::vector<std::string> Reading::unknown_name_notes(const sparql::Query& query) {
  if (is_linked_) return {};
  return roost::unknown_name_notes(connection_, query, mapping_, sparql::index_pipeline());
}

void Reading::run(const sparql::CompiledQuery& query, sparql::ResultSink& sink,
                  std::chrono::duration<double> timeout) {
  sparql::run(connection_, query, sink, timeout);
}

void Reading::match(const TripleFilter& filter, const sparql::QueryOptions& options,
                    const StatementConsumer& consume) {
  roost::match(connection_, mapping_, filter, context(options).pipeline, options, consume);
}

void Reading::dump(DumpScope scope, const StatementConsumer& consume) {
  suspend_role_timeouts(connection_);
  roost::dump(connection_, mapping_, consume, scope);
}

bool Reading::has_named_graphs() { return roost::has_named_graphs(connection_, mapping_); }

bool Reading::has_graph(const sparql::GraphName& graph) {
  if (!graph) return true;
  const Sql select =
      mapping_.sql("SELECT FROM {schema}.overflow WHERE graph = (SELECT {schema}.id_of($1)) LIMIT 1");
  return connection_.execute(select, {*graph}).size() > 0;
}

std::vector<linked::Source> Reading::sources() { return linked::read_sources(connection_, mapping_.schema); }

sparql::CompiledQuery as_table(sparql::CompiledQuery query, std::optional<std::int64_t> most_rows) {
  using Form = sparql::CompiledQuery::Form;
  if (query.form == Form::graph) query.form = Form::solutions;
  if (most_rows) query.sql = format_sql("SELECT * FROM (\n{}\n) AS shown LIMIT {}", query.sql, *most_rows);
  return query;
}

}  // namespace roost::store
