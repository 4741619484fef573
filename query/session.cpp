#include "query/session.h"

#include <fmt/core.h>

#include <algorithm>

#include "mapper/catalog/snapshot.h"
#include "query/delivery.h"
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

Session::Session(StoreAddress address, QueryOptions options, ServiceAccess services)
    : address_(std::move(address)),
      connection_(address_.conninfo),
      options_(std::move(options)),
      services_(std::move(services)) {
  options_.c_locale = has_c_locale(connection_);
  connection_.execute(fmt::format("SET {}", planner_advice));
  read_store();
}

void Session::read_store() {
  const Snapshot snapshot(connection_, address_.schema);
  prepared_.clear();
  mapping_ = snapshot.mapping();
  unfinished_note_ = snapshot.unfinished_note();
  stamp_ =
      connection_
          .execute(fmt::format("DEALLOCATE ALL; PREPARE roost_stamp AS SELECT concat_ws(' ', tableoid, "
                               "generation, (SELECT count(*) FROM {} WHERE finished_at IS NULL)) FROM {}; "
                               "EXECUTE roost_stamp",
                               mapping_.qualified("roost_ledger"), mapping_.qualified("roost_store")))
          .text(0, 0);
}

QueryOptions Session::options_for(const Question& question) const {
  QueryOptions options = options_;
  options.asserted = options.asserted || question.asserted;
  return options;
}

const Session::Prepared* Session::prepared(const Question& question) {
  if (const auto known = std::ranges::find(prepared_, question, &Prepared::question);
      known != prepared_.end()) {
    prepared_.splice(prepared_.begin(), prepared_, known);
    return &prepared_.front();
  }
  const auto is_bulky = [](const Prepared& entry) {
    return entry.compiled.sql.size() + entry.question.text.size() > bulky_bytes;
  };
  auto unwanted = std::ranges::find_if(prepared_, is_bulky);
  if (unwanted == prepared_.end() && prepared_.size() == max_prepared) --unwanted;
  if (unwanted != prepared_.end()) {
    const std::string name = unwanted->name;
    prepared_.erase(unwanted);
    connection_.execute("DEALLOCATE " + name);
  }
  for (;; read_store()) {
    const Transaction reading(connection_, snapshot_sql(address_.schema));
    if (connection_.execute("EXECUTE roost_stamp").text(0, 0) != stamp_) continue;
    Prepared statement{question, fmt::format("roost_query_{}", ++names_), question.parse(mapping_.prefixes)};
    if (has_service(*statement.query.pattern)) return nullptr;
    statement.compiled = compile(statement.query, mapping_, options_for(question));
    connection_.execute(fmt::format("PREPARE {} AS {}", statement.name, statement.compiled.sql));
    return &prepared_.emplace_front(std::move(statement));
  }
}

// The catalog's stamp arrives before the first row, and nothing is delivered if it has changed.
bool Session::try_answer(const Prepared& statement, ResultSink& sink) {
  std::optional<Delivery> delivery;
  try {
    std::vector<BatchStep> steps = snapshot_steps(address_.schema);
    steps.insert(steps.end(), {{"roost_stamp", true}, {statement.name, true}, {"COMMIT"}});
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

void Session::answer_afresh(const Question& question, const SinkMaker& sink_for) {
  const Snapshot snapshot(connection_, address_.schema);
  const QueryOptions options = options_for(question);
  const Query query = with_services(question.parse(snapshot.mapping().prefixes), connection_,
                                    snapshot.mapping(), options, services_);
  run(connection_, compile(query, snapshot.mapping(), options), sink_for(query));
}

void Session::answer(const Question& question, const SinkMaker& sink_for) {
  for (;; read_store()) {
    const Prepared* statement = prepared(question);
    if (statement == nullptr) return answer_afresh(question, sink_for);
    if (try_answer(*statement, sink_for(statement->query))) return;
  }
}

}  // namespace roost::sparql
