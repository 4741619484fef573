#pragma once

#include <cstdint>
#include <functional>
#include <list>
#include <string>

#include "core/pg/store_address.h"
#include "query/engine.h"

namespace roost::sparql {

// A connection that answers query after query, each from a snapshot of its own. A query that it has met
// before is neither compiled nor planned again, and takes one round trip, until the catalog changes.
class Session {
 public:
  // Throws Error if there is no store. It finds out `c_locale` itself.
  explicit Session(StoreAddress address, QueryOptions options = {});

  // `sink_for` is called before anything runs, and again if the catalog turns out to have changed.
  using SinkMaker = std::function<ResultSink&(const Query&)>;
  void answer(const std::string& text, const SinkMaker& sink_for);

  // Both are as of the last answer.
  const Mapping& mapping() const { return mapping_; }
  const std::string& unfinished_note() const { return unfinished_note_; }

 private:
  struct Prepared {
    std::string text;
    std::string name;
    Query query;
    CompiledQuery compiled;
  };

  void read_store();
  const Prepared& prepared(const std::string& text);
  bool try_answer(const Prepared& statement, ResultSink& sink);

  StoreAddress address_;
  Connection connection_;
  QueryOptions options_;
  Mapping mapping_;
  std::string unfinished_note_;
  std::string stamp_;             // of the catalog that the mapping is from
  std::list<Prepared> prepared_;  // the last used first
  std::uint64_t names_ = 0;
};

}  // namespace roost::sparql
