#include "query/exec/session.h"

#include <algorithm>

#include "core/pg/role_timeouts.h"
#include "mapper/catalog/snapshot.h"
#include "query/exec/delivery.h"
#include "query/syntax/parser.h"

namespace roost::sparql {
namespace {

// Each keeps its plan in the server's memory.
constexpr std::size_t max_prepared = 200;
constexpr std::size_t bulky_bytes = 200'000;  // only one such is kept

struct CatalogChanged {};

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
  connection_.pin_setting(planner_advice());
  heed_role_timeouts(connection_);
  read_store();
}

void Session::read_store() {
  const Snapshot snapshot(connection_, schema_);
  prepared_.clear();
  mapping_ = snapshot.mapping();
  unfinished_note_ = snapshot.unfinished_note();
  if (!connection_.is_pooled()) connection_.execute("DEALLOCATE ALL");
  // The oid tells the catalog from that of a store which was dropped and made anew.
  stamp_step_ = keep(
      "roost_stamp",
      mapping_.sql(
          "SELECT concat_ws(' ', to_regclass({})::oid, generation, "
          "(SELECT count(*) FROM {schema}.roost_ledger WHERE finished_at IS NULL)) FROM {schema}.roost_store",
          Literal(mapping_.sql("{schema}.roost_store").text())));
  stamp_ = current_stamp();
}

BatchStep Session::keep(const Sql& name, const Sql& select) {
  if (connection_.is_pooled()) return {select};
  connection_.execute(format_sql("PREPARE {} AS {}", name, select));
  return {name, true};
}

std::string Session::current_stamp() {
  const Sql statement = (stamp_step_.is_name ? Sql("EXECUTE ") : "") + stamp_step_.text;
  return std::string(connection_.execute(statement).text(0, 0));
}

QueryOptions Session::options_for(const Question& question) const {
  QueryOptions options = options_;
  options.asserted = options.asserted || question.asserted;
  return options;
}

const Session::Prepared* Session::find_prepared(const Question& question) {
  const auto known = std::ranges::find(prepared_, question, &Prepared::question);
  if (known == prepared_.end()) return nullptr;
  prepared_.splice(prepared_.begin(), prepared_, known);
  return &prepared_.front();
}

void Session::make_room() {
  const auto is_bulky = [](const Prepared& entry) {
    return entry.compiled.sql.size() + entry.question.text.size() > bulky_bytes;
  };
  auto unwanted = std::ranges::find_if(prepared_, is_bulky);
  if (unwanted == prepared_.end() && prepared_.size() == max_prepared) --unwanted;
  if (unwanted == prepared_.end()) return;
  const BatchStep step = unwanted->step;
  prepared_.erase(unwanted);
  if (step.is_name) connection_.execute("DEALLOCATE " + step.text);
}

const Session::Prepared& Session::prepare(const Question& question, Query query, CompiledQuery compiled) {
  make_room();
  BatchStep step = keep(format_sql("roost_query_{}", ++names_), compiled.sql);
  return prepared_.emplace_front(Prepared{question, std::move(step), std::move(query), std::move(compiled)});
}

// The catalog's stamp arrives before the first row, and nothing is delivered if it has changed.
bool Session::try_answer(const Prepared& statement, ResultSink& sink) {
  std::optional<Delivery> delivery;
  try {
    std::vector<BatchStep> steps = snapshot_steps(schema_);
    steps.insert(steps.end(), {stamp_step_, statement.step, {"COMMIT"}});
    connection_.stream_batch(steps, [&](const Fields& fields) {
      if (delivery) return delivery->take(fields);
      if (fields.front() != stamp_) throw CatalogChanged();
      delivery.emplace(statement.compiled, sink);
    });
  } catch (const CatalogChanged&) {
    return false;
  } catch (...) {
    sink.abort();
    throw;
  }
  sink.finish();
  return true;
}

void Session::answer(const Question& question, const SinkMaker& sink_for) {
  for (;; read_store()) {
    const Prepared* statement = find_prepared(question);
    if (statement == nullptr) {
      const Transaction reading(connection_, snapshot_sql(schema_));
      if (current_stamp() != stamp_) continue;
      Query query = question.parse(mapping_.prefixes);
      Compilation rewritten = rewrite(query, {pipeline_, mapping_, options_for(question), &connection_});
      const bool holds_only_now = rewritten.has_read_data;
      CompiledQuery compiled = PlannedQuery(std::move(rewritten)).statement();
      if (holds_only_now) return run(connection_, compiled, sink_for(query));
      statement = &prepare(question, std::move(query), std::move(compiled));
    }
    if (try_answer(*statement, sink_for(statement->query))) return;
  }
}

}  // namespace roost::sparql
