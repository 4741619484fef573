#pragma once

#include <cstdint>
#include <functional>
#include <list>
#include <string>

#include "core/pg/store_address.h"
#include "query/service/services.h"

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
class Session {
 public:
  // Throws Error if there is no store. It finds out `c_locale` itself.
  explicit Session(StoreAddress address, QueryOptions options = {}, ServiceAccess services = {});

  // `sink_for` is called before anything runs, and again if the catalog turns out to have changed.
  using SinkMaker = std::function<ResultSink&(const Query&)>;
  void answer(const Question& question, const SinkMaker& sink_for);

  // For other work between answers, and for cancelling one.
  Connection& connection() { return connection_; }
  const QueryOptions& options() const { return options_; }

  // Both are as of the last answer.
  const Mapping& mapping() const { return mapping_; }
  const std::string& unfinished_note() const { return unfinished_note_; }

 private:
  struct Prepared {
    Question question;
    std::string name;
    Query query;
    CompiledQuery compiled;
  };

  void read_store();
  const Prepared* prepared(const Question& question);  // null if it calls a service
  QueryOptions options_for(const Question& question) const;
  void answer_afresh(const Question& question, const SinkMaker& sink_for);
  bool try_answer(const Prepared& statement, ResultSink& sink);

  StoreAddress address_;
  Connection connection_;
  QueryOptions options_;
  ServiceAccess services_;
  Mapping mapping_;
  std::string unfinished_note_;
  std::string stamp_;             // of the catalog that the mapping is from
  std::list<Prepared> prepared_;  // the last used first
  std::uint64_t names_ = 0;
};

}  // namespace roost::sparql
