#include "tests/query/naive/aggregates.h"

#include <algorithm>
#include <set>

#include "tests/query/naive/functions.h"

namespace roost::naive {
namespace {

using sparql::Function;
using sparql::SetFunction;

Value sum_of(const std::vector<Value>& values) {
  Value total = integer_term(0);
  for (const Value& value : values) total = naive::apply(Function::add, {total, value});
  return total;
}

Value extreme_of(const std::vector<Value>& values, std::partial_ordering better, bool& ambiguous) {
  Value best;
  for (const Value& value : values) {
    if (!best || sort_order(value, best) == better) best = value;
  }
  for (const Value& value : values)
    ambiguous = ambiguous || (value != best && sort_order(best, value) != better);
  return best;
}

Value joined_text(const std::vector<Value>& values, const std::string& separator) {
  std::string text;
  for (const Value& value : values) {
    if (value->kind == TermKind::blank) return std::nullopt;
    text += (&value == &values.front() ? "" : separator) + value->value;
  }
  return make_literal(text);
}

}  // namespace

Value aggregate_of(const sparql::Aggregate& aggregate, std::vector<Value> values, bool& ambiguous) {
  const bool had_errors = std::erase(values, std::nullopt) > 0;
  const std::set<Value> distinct(values.begin(), values.end());
  if (aggregate.distinct) values.assign(distinct.begin(), distinct.end());
  if (aggregate.function == SetFunction::count) return integer_term(values.size());
  // Stores differ here. Roost's MIN, MAX and SAMPLE skip errors, and its other aggregates fail.
  if (had_errors && aggregate.function == SetFunction::group_concat) return std::nullopt;
  switch (aggregate.function) {
    case SetFunction::sum:
      return had_errors ? std::nullopt : sum_of(values);
    case SetFunction::avg:
      if (had_errors) return std::nullopt;
      return values.empty() ? integer_term(0)
                            : naive::apply(Function::divide, {sum_of(values), integer_term(values.size())});
    case SetFunction::min:
      return extreme_of(values, std::partial_ordering::less, ambiguous);
    case SetFunction::max:
      return extreme_of(values, std::partial_ordering::greater, ambiguous);
    default:
      ambiguous = ambiguous || distinct.size() > 1;
      if (aggregate.function == SetFunction::group_concat) return joined_text(values, aggregate.separator);
      return values.empty() ? std::nullopt : values.front();
  }
}

}  // namespace roost::naive
