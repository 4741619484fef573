// The interface through which a query's result leaves the engine.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/rdf/term.h"

namespace roost::sparql {

using Solution = std::span<const std::optional<TermView>>;  // a cell for each variable; absent: unbound

// Receives one query's result as it arrives. The calls are, by the query's form:
//   SELECT               begin_solutions, solution..., finish
//   ASK                  boolean, finish
//   CONSTRUCT, DESCRIBE  begin_graph, triple..., finish
// When the query fails, abort takes the place of finish, at any point. Views last for the call only.
class ResultSink {
 public:
  virtual ~ResultSink() = default;

  virtual void begin_solutions(const std::vector<std::string>& variables) = 0;
  virtual void solution(Solution cells) = 0;
  virtual void boolean(bool answer) = 0;
  virtual void begin_graph() = 0;
  virtual void triple(const TermView& subject, const TermView& predicate, const TermView& object) = 0;
  virtual void finish() = 0;
  // Leaves what has been written visibly incomplete. Does not throw.
  virtual void abort() noexcept {}
};

}  // namespace roost::sparql
