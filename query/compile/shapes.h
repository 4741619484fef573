// Remembers the shapes of recent queries, and decides how the next one of each is best run.
#pragma once

#include <chrono>
#include <list>
#include <optional>
#include <set>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "query/sqlgen/compiled_query.h"

namespace roost::sparql {

// What queries have in common that differ only in their parameters.
class Shape {
 public:
  using Seconds = std::chrono::duration<double>;

  Shape(std::string key, std::vector<QueryParameter> first)
      : key_(std::move(key)), first_(std::move(first)) {}

  // The bounds of ranges that have been the same in all of them, of which a plan may therefore take account.
  // Returns whether these parameters leave fewer, so that the kept plan no longer serves.
  bool meet(const std::vector<QueryParameter>& parameters);
  std::set<std::size_t> steady_bounds() const;

  // Planning is then cheap beside running, and a plan for the very constants has been, or may be, quicker.
  bool wants_own_plan() const;
  void note_run(bool had_own_plan, Seconds time);

  const std::string& key() const { return key_; }

  std::uint64_t kept_plan = 0;  // its owner's number for it; 0 if there is none

 private:
  std::string key_;
  std::vector<QueryParameter> first_;
  std::set<std::size_t> varying_;
  std::uint64_t runs_ = 0;
  std::optional<Seconds> with_kept_plan_;  // both are moving averages
  std::optional<Seconds> with_own_plan_;
};

class Shapes {
 public:
  // `query` has all its constants as parameters. The plans of shapes that make room are added to `unwanted`.
  Shape& of(const CompiledQuery& query, std::vector<std::uint64_t>& unwanted);
  void clear();

 private:
  std::list<Shape> shapes_;  // the last used first
  std::unordered_map<std::string_view, std::list<Shape>::iterator> by_key_;
  std::size_t bytes_ = 0;
};

}  // namespace roost::sparql
