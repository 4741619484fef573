// Apart from engine.cpp, so that the extension links no client of PostgreSQL.
#include "query/compiler.h"

#include "query/index/bitset_rewriting.h"
#include "query/plan/planner.h"
#include "query/sql/statement.h"
#include "query/text/text_rewriting.h"

namespace roost::sparql {

Query with_indexes(Query query, const plan::StoreLayout& layout, const QueryOptions& options) {
  query = with_text_search(std::move(query), layout.mapping(), options);
  if (may_use_indexes(query, layout.mapping(), options))
    query.pattern = with_bitsets(query.pattern, {layout, options.c_locale}, std::nullopt);
  return query;
}

CompiledQuery compile(const Query& query, const Mapping& mapping, const QueryOptions& options) {
  const plan::StoreLayout layout(mapping, options.asserted, options.known_rows, options.linked.get());
  const Query indexed = with_indexes(query, layout, options);
  return write_statement(indexed, plan::plan_query(indexed, layout), layout, options);
}

}  // namespace roost::sparql
