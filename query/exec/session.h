// A connection that keeps a plan for each shape of query that it has answered.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "core/pg/store_address.h"
#include "query/compile/kept_plans.h"
#include "query/compile/pipeline.h"
#include "query/results/result_sink.h"

namespace roost::sparql {

struct Question {
  std::string text;
  std::string base;
  std::optional<Dataset> dataset;  // in place of the query's own
  bool asserted = false;

  // With the store's prefixes.
  Query parse(const Prefixes& prefixes) const;
};

// Answers query after query, each from a snapshot of its own. One that differs from an earlier one only in
// its constants is not planned again, and takes one round trip, until the catalog changes. One for which a
// pass has to read data, as for SERVICE, is planned each time, and so is every one behind a pooler.
class Session {
 public:
  // For QueryOptions::switched_off, as if it were a pass.
  static constexpr const char* kept_plans = "kept plans";

  // Throws NotFoundError if there is no store. It finds out `c_locale` itself.
  Session(const StoreAddress& address, Pipeline pipeline, QueryOptions options = {})
      : Session(Connection(address.conninfo), address.schema, std::move(pipeline), std::move(options)) {}
  Session(Connection connection, std::string schema, Pipeline pipeline, QueryOptions options = {});

  // `sink_for` is called before anything runs, and again if the catalog turns out to have changed.
  using SinkMaker = std::function<ResultSink&(const Query&)>;
  void answer(const Question& question, const SinkMaker& sink_for);

  // For other work between answers, and for cancelling one.
  Connection& connection() { return connection_; }
  const Pipeline& pipeline() const { return pipeline_; }
  const QueryOptions& options() const { return options_; }

  // Both are as of the last answer.
  const Mapping& mapping() const { return mapping_; }
  const std::string& unfinished_note() const { return unfinished_note_; }

 private:
  enum class Outcome : std::uint8_t { answered, catalog_changed };

  void read_store();
  bool is_stamp_current();

  QueryOptions options_for(const Question& question) const;
  Outcome answer_by_shape(const Question& question, const SinkMaker& sink_for);
  Outcome answer_with_own_plan(const Question& question, const SinkMaker& sink_for);

  Outcome run_kept_plan(const Shape& shape, const CompiledQuery& query, ResultSink& sink);

  std::string schema_;
  Connection connection_;
  Pipeline pipeline_;
  QueryOptions options_;
  Mapping mapping_;
  std::string unfinished_note_;
  Sql stamp_select_;
  std::string stamp_;  // of the catalog that the mapping is from
  KeptPlans plans_;
  std::uint64_t plans_made_ = 0;
};

}  // namespace roost::sparql
