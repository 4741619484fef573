#include "query/compile/pipeline.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "query/algebra/printer.h"
#include "query/plan/planner.h"

namespace roost::sparql {
namespace {

bool is_required(const Pass& pass) { return pass.kind == Pass::Kind::required; }

// Returns false if the pass is switched off.
bool apply_pass(const Pass& pass, Compilation& compilation) {
  if (compilation.options.switched_off.contains(pass.name)) {
    if (is_required(pass)) throw Error(fmt::format("the pass '{}' cannot be switched off", pass.name));
    return false;
  }
  pass.apply(compilation);
  return true;
}

void apply_and_trace(const Pass& pass, Compilation& compilation) {
  const std::string before = to_string(compilation.query);
  std::string outcome = apply_pass(pass, compilation) ? to_string(compilation.query) : "Switched off.\n";
  if (outcome == before) outcome = "The algebra is unchanged.\n";
  compilation.trace->passes += fmt::format("== Pass: {} ==\n{}\n", pass.name, outcome);
}

Compilation through_later_passes(Compilation compilation) {
  while (!compilation.later_passes.empty()) {
    const Pass& pass = compilation.later_passes.front();
    compilation.later_passes = compilation.later_passes.subspan(1);
    if (compilation.trace != nullptr) {
      apply_and_trace(pass, compilation);
    } else {
      apply_pass(pass, compilation);
    }
  }
  return compilation;
}

}  // namespace

Connection& Compilation::connection() {
  if (database == nullptr) throw InternalError("a pass needs the database, but was given no connection");
  has_read_data = true;
  return *database;
}

Pipeline::Pipeline(std::vector<Pass> passes) : passes_(std::move(passes)) {
  std::stable_partition(passes_.begin(), passes_.end(), is_required);
}

Pipeline Pipeline::with(Pass pass) const {
  std::vector<Pass> passes = passes_;
  passes.push_back(std::move(pass));
  return Pipeline(std::move(passes));
}

Pipeline Pipeline::required_only() const {
  return Pipeline({passes_.begin(), std::ranges::partition_point(passes_, is_required)});
}

Compilation rewrite(Query query, const CompileContext& context, Trace* trace) {
  return through_later_passes({.mapping = context.mapping,
                               .options = context.options,
                               .query = std::move(query),
                               .trace = trace,
                               .later_passes = context.pipeline.passes(),
                               .database = context.connection});
}

PlannedQuery::PlannedQuery(Compilation rewritten)
    : rewritten_(std::move(rewritten)),
      layout_(rewritten_.layout()),
      plan_(plan::plan_query(rewritten_.query, layout_)) {}

CompiledQuery PlannedQuery::statement(ConstantStyle style) const {
  style.ids = &rewritten_.ids;
  return write_statement(rewritten_.query, plan_, layout_, rewritten_.options.c_locale, style);
}

TypedSelect PlannedQuery::typed_select(const std::vector<ViewColumn>& columns,
                                       const ConstantStyle& style) const {
  return write_typed_select(rewritten_.query, plan_, layout_, columns, style);
}

CompiledQuery compile(Query query, const CompileContext& context) {
  return PlannedQuery(rewrite(std::move(query), context)).statement();
}

CompiledQuery compile_within(const Compilation& outer, Query question) {
  Compilation inner = outer;
  inner.query = std::move(question);
  inner.trace = nullptr;
  return PlannedQuery(through_later_passes(std::move(inner))).statement();
}

}  // namespace roost::sparql
