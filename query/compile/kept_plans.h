// Keeps a plan in the server for each shape of query on one mapping.
#pragma once

#include <functional>

#include "query/compile/shapes.h"
#include "query/sqlgen/constants.h"

namespace roost::sparql {

// The server's side.
class PlanKeeper {
 public:
  virtual ~PlanKeeper() = default;

  // Returns its number for the plan, which is not 0.
  virtual std::uint64_t keep(const CompiledQuery& query) = 0;
  virtual void drop(const std::vector<std::uint64_t>& plans) = 0;
};

class KeptPlans {
 public:
  // Until they are given, and again from time to time, since statistics change without the catalog's knowing.
  bool wants_frequent_constants() const;
  void set_frequent_constants(FrequentConstants frequent);

  struct Found {
    Shape& shape;         // it has a plan, and lasts until the next call
    CompiledQuery query;  // with the parameters for that plan
  };
  // `write` gives the SQL of one query in any style.
  Found find(const std::function<CompiledQuery(const ConstantStyle&)>& write, PlanKeeper& keeper);

 private:
  Shapes shapes_;
  std::vector<std::uint64_t> unwanted_;
  FrequentConstants frequent_;
  std::optional<std::chrono::steady_clock::time_point> frequent_read_;
};

}  // namespace roost::sparql
