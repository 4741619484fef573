// A connection that keeps the queries that it has answered as prepared statements.
#pragma once

#include <cstdint>
#include <functional>
#include <list>
#include <string>

#include "core/pg/store_address.h"
#include "query/exec/engine.h"

namespace roost::sparql {

struct Question {
  std::string text;
  std::string base;
  std::optional<Dataset> dataset;  // in place of the query's own
  bool asserted = false;

  // With the store's prefixes.
  Query parse(const Prefixes& prefixes) const;
  bool operator==(const Question&) const = default;
};

// A connection that answers query after query, each from a snapshot of its own. A query that it has met
// before is neither compiled nor planned again, and takes one round trip, until the catalog changes.
// One for which a pass has read data, as for SERVICE, is compiled each time. Behind a pooler, nothing is
// prepared, so each is planned anew.
class Session {
 public:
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
  struct Prepared {
    Question question;
    BatchStep step;
    Query query;
    CompiledQuery compiled;
  };

  void read_store();
  BatchStep keep(const Sql& name, const Sql& select);
  std::string current_stamp();
  const Prepared* find_prepared(const Question& question);  // null if it is new
  const Prepared& prepare(const Question& question, Query query, CompiledQuery compiled);
  void make_room();
  QueryOptions options_for(const Question& question) const;
  bool try_answer(const Prepared& statement, ResultSink& sink);

  std::string schema_;
  Connection connection_;
  Pipeline pipeline_;
  QueryOptions options_;
  Mapping mapping_;
  std::string unfinished_note_;
  BatchStep stamp_step_;
  std::string stamp_;             // of the catalog that the mapping is from
  std::list<Prepared> prepared_;  // the last used first
  std::uint64_t names_ = 0;
};

}  // namespace roost::sparql
