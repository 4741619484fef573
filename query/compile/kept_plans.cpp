#include "query/compile/kept_plans.h"

#include <utility>

namespace roost::sparql {
namespace {

constexpr std::chrono::minutes frequent_constants_last{5};

}  // namespace

bool KeptPlans::wants_frequent_constants() const {
  return !frequent_read_ || std::chrono::steady_clock::now() > *frequent_read_ + frequent_constants_last;
}

void KeptPlans::set_frequent_constants(FrequentConstants frequent) {
  frequent_ = std::move(frequent);
  frequent_read_ = std::chrono::steady_clock::now();
}

KeptPlans::Found KeptPlans::find(const std::function<CompiledQuery(const ConstantStyle&)>& write,
                                 PlanKeeper& keeper) {
  CompiledQuery query = write({.frequent = &frequent_});
  Shape& shape = shapes_.of(query, unwanted_);
  if (shape.meet(query.parameters) && shape.kept_plan != 0)
    unwanted_.push_back(std::exchange(shape.kept_plan, 0));
  if (!unwanted_.empty()) keeper.drop(std::exchange(unwanted_, {}));
  if (shape.kept_plan == 0) {
    const std::set<std::size_t> bounds = shape.steady_bounds();
    shape.kept_plan =
        keeper.keep(bounds.empty() ? query : write({.frequent = &frequent_, .written_out = bounds}));
  }
  return {shape, std::move(query)};
}

}  // namespace roost::sparql
