// Turns the rows of a compiled query into calls of a result sink.
#pragma once

#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "query/results/result_sink.h"
#include "query/sqlgen/compiled_query.h"

namespace roost::sparql {

// It makes all calls but the final one.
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
