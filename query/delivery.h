#pragma once

#include <string>
#include <vector>

#include "query/engine.h"

namespace roost::sparql {

// Turns the rows of a compiled query into calls of a sink, all but the final one.
class Delivery {
 public:
  Delivery(const CompiledQuery& query, ResultSink& sink);
  void take(const Fields& fields);

 private:
  const CompiledQuery& query_;
  ResultSink& sink_;
  std::vector<std::string> storage_;
  std::vector<std::optional<TermView>> cells_;
};

}  // namespace roost::sparql
