// Apart from engine.cpp, so that the extension links no client of PostgreSQL.
#include "query/engine.h"
#include "query/index/bitset_rewriting.h"
#include "query/plan/planner.h"
#include "query/sql/statement.h"

namespace roost::sparql {

CompiledQuery compile(const Query& query, const Mapping& mapping, const QueryOptions& options) {
  const plan::StoreLayout layout(mapping, options.asserted, options.known_rows, options.linked.get());
  const Query indexed = with_indexes(query, layout, options);
  return write_statement(indexed, plan::plan_query(indexed, layout), layout, options);
}

}  // namespace roost::sparql
