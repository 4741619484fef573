#include "query/exec/session.h"

#include <algorithm>

#include "core/pg/role_timeouts.h"
#include "mapper/catalog/scripts.h"
#include "mapper/catalog/snapshot.h"
#include "query/compile/frequent_constants.h"
#include "query/exec/delivery.h"
#include "query/exec/engine.h"
#include "query/syntax/parser.h"

namespace roost::sparql {
namespace {

using std::chrono::steady_clock;

struct CatalogChanged {};

Sql plan_name(std::uint64_t number) { return format_sql("roost_query_{}", number); }

class PreparedStatements : public PlanKeeper {
 public:
  PreparedStatements(Connection& connection, std::uint64_t& made) : connection_(connection), made_(made) {}

  std::uint64_t keep(const CompiledQuery& query) override {
    std::vector<Sql> types;
    types.reserve(query.parameters.size());
    for (const QueryParameter& parameter : query.parameters) types.push_back(parameter.type);
    connection_.execute(format_sql("PREPARE {}{} AS {}", plan_name(++made_),
                                   types.empty() ? "" : "(" + joined(types, ", ") + ")", query.sql));
    return made_;
  }

  void drop(const std::vector<std::uint64_t>& plans) override {
    Sql statements;
    for (const std::uint64_t plan : plans) statements += "DEALLOCATE " + plan_name(plan) + ";";
    connection_.execute(statements);
  }

 private:
  Connection& connection_;
  std::uint64_t& made_;
};

}  // namespace

Query Question::parse(const Prefixes& prefixes) const {
  Query query = parse_query(text, {.prefixes = prefixes, .base = base});
  if (dataset) query.dataset = dataset;
  return query;
}

Session::Session(Connection connection, std::string schema, Pipeline pipeline, QueryOptions options)
    : schema_(std::move(schema)),
      connection_(std::move(connection)),
      pipeline_(std::move(pipeline)),
      options_(std::move(options)) {
  options_.c_locale = has_c_locale(connection_);
  connection_.pin_settings({planner_advice(), "plan_cache_mode = force_generic_plan"});
  heed_role_timeouts(connection_);
  read_store();
}

void Session::read_store() {
  const Snapshot snapshot(connection_, schema_);
  mapping_ = snapshot.mapping();
  unfinished_note_ = snapshot.unfinished_note();
  plans_ = {};
  // The oid tells the catalog from that of a store which was dropped and made anew.
  stamp_select_ = mapping_.sql(
      "SELECT concat_ws(' ', to_regclass({})::oid, generation, "
      "(SELECT count(*) FROM {schema}.roost_ledger WHERE finished_at IS NULL){}) FROM {schema}.roost_store",
      Literal(mapping_.sql("{schema}.roost_store").text()),
      mapping_.is_format_1 ? Sql() : ", (" + fixed_statement(schema_, "shortcut_rights") + ")");
  stamp_ = connection_.execute(stamp_select_).text(0, 0);
  if (connection_.is_pooled()) return;

  connection_.execute("DEALLOCATE ALL; PREPARE roost_stamp AS " + stamp_select_);
}

bool Session::is_stamp_current() { return connection_.execute(stamp_select_).text(0, 0) == stamp_; }

QueryOptions Session::options_for(const Question& question) const {
  QueryOptions options = options_;
  options.asserted = options.asserted || question.asserted;
  return options;
}

// The catalog's stamp arrives before the first row, and nothing is delivered if it has changed.
Session::Outcome Session::run_kept_plan(const Shape& shape, const CompiledQuery& query, ResultSink& sink) {
  BatchStep execution{plan_name(shape.kept_plan), true};
  for (const QueryParameter& parameter : query.parameters) execution.parameters.push_back(parameter.text);
  std::vector<BatchStep> steps = snapshot_steps(schema_);
  steps.insert(steps.end(), {{"roost_stamp", true}, std::move(execution), {"COMMIT"}});
  std::optional<Delivery> delivery;
  try {
    connection_.stream_batch(steps, [&](const Fields& fields) {
      if (delivery) return delivery->take(fields);
      if (fields.front() != stamp_) throw CatalogChanged();
      delivery.emplace(query, sink);
    });
  } catch (const CatalogChanged&) {
    return Outcome::catalog_changed;
  } catch (...) {
    sink.abort();
    throw;
  }
  sink.finish();
  return Outcome::answered;
}

Session::Outcome Session::answer_with_own_plan(const Question& question, const SinkMaker& sink_for) {
  const Transaction reading(connection_, snapshot_sql(schema_));
  if (!is_stamp_current()) return Outcome::catalog_changed;
  const Query query = question.parse(mapping_.prefixes);
  const CompiledQuery compiled = compile(query, {pipeline_, mapping_, options_for(question), &connection_});
  run(connection_, compiled, sink_for(query));
  return Outcome::answered;
}

// Nothing here has asked the database whether the mapping is still its own. So whatever fails before the
// query runs is left to the other way, which has, and which also serves the passes that read data.
Session::Outcome Session::answer_by_shape(const Question& question, const SinkMaker& sink_for) {
  Query query;
  CompiledQuery compiled;
  Shape* shape = nullptr;
  try {
    query = question.parse(mapping_.prefixes);
    const PlannedQuery planned(rewrite(query, {pipeline_, mapping_, options_for(question)}));
    if (plans_.wants_frequent_constants())
      plans_.set_frequent_constants(read_frequent_constants(source_on(connection_), mapping_));
    PreparedStatements keeper(connection_, plans_made_);
    KeptPlans::Found found =
        plans_.find([&](const ConstantStyle& style) { return planned.statement(style); }, keeper);
    shape = &found.shape;
    compiled = std::move(found.query);
  } catch (const Error& error) {
    const bool is_the_databases = dynamic_cast<const DatabaseError*>(&error) != nullptr;
    if (kind_of(error) == ErrorKind::timeout ||
        (is_the_databases && kind_of(error) == ErrorKind::unavailable))
      throw;
    return answer_with_own_plan(question, sink_for);
  }
  const bool has_own_plan = shape->wants_own_plan();
  const auto start = steady_clock::now();
  const auto note_run = [&] { shape->note_run(has_own_plan, steady_clock::now() - start); };
  try {
    const Outcome outcome = has_own_plan ? answer_with_own_plan(question, sink_for)
                                         : run_kept_plan(*shape, compiled, sink_for(query));
    note_run();
    return outcome;
  } catch (const DatabaseError& error) {
    if (error.kind() == ErrorKind::timeout) note_run();
    throw;
  }
}

void Session::answer(const Question& question, const SinkMaker& sink_for) {
  const bool keeps_plans = !connection_.is_pooled() && !options_.switched_off.contains(kept_plans);
  while ((keeps_plans ? answer_by_shape(question, sink_for) : answer_with_own_plan(question, sink_for)) ==
         Outcome::catalog_changed)
    read_store();
}

}  // namespace roost::sparql
