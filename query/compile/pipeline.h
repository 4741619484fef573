// The one way from algebra to SQL: the passes in order, then the planner, then the SQL writer.
#pragma once

#include <vector>

#include "query/compile/pass.h"
#include "query/plan/plan.h"
#include "query/sqlgen/statement.h"

namespace roost::sparql {

// A list of passes. The required ones run before the optional ones, each kind in the order given.
// query/ has none of its own: indexes/ and linked/ offer them, and store/ puts them together.
class Pipeline {
 public:
  explicit Pipeline(std::vector<Pass> passes);

  Pipeline with(Pass pass) const;
  Pipeline required_only() const;
  const std::vector<Pass>& passes() const { return passes_; }

 private:
  std::vector<Pass> passes_;
};

// Without a connection, compiling is a pure function, and a pass that needs one fails.
struct CompileContext {
  const Pipeline& pipeline;
  const Mapping& mapping;
  QueryOptions options;
  Connection* connection = nullptr;  // in the snapshot that has read the mapping
};

// The passes alone. Throws Error if the options switch off a required one.
Compilation rewrite(Query query, const CompileContext& context, Trace* trace = nullptr);

// The plan of a rewritten query, and its SQL in either shape.
class PlannedQuery {
 public:
  // Throws Error for a SERVICE that no pass has replaced.
  explicit PlannedQuery(Compilation rewritten);
  PlannedQuery(const PlannedQuery&) = delete;  // the plan points into the query
  PlannedQuery& operator=(const PlannedQuery&) = delete;

  const plan::QueryPlan& plan() const { return plan_; }

  // Both throw Error for unknown functions.
  CompiledQuery statement(ConstantStyle style = {}) const;
  TypedSelect typed_select(const std::vector<ViewColumn>& columns, const ConstantStyle& style = {}) const;

 private:
  Compilation rewritten_;
  plan::StoreLayout layout_;
  plan::QueryPlan plan_;
};

// All three stages. The dataset is the query's own.
CompiledQuery compile(Query query, const CompileContext& context);

// For a pass that has a question of its own, which sees what the query sees so far and takes the later
// passes.
CompiledQuery compile_within(const Compilation& outer, Query question);

}  // namespace roost::sparql
