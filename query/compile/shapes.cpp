#include "query/compile/shapes.h"

namespace roost::sparql {
namespace {

// Each keeps a plan in the server's memory, which is some dozens of times the size of its SQL.
constexpr std::size_t max_shapes = 300;
constexpr std::size_t max_bytes = 1'000'000;

// Planning takes a few milliseconds, so below this no better plan could make up for it.
constexpr Shape::Seconds slow_run{0.03};

// The way that has been slower is tried again this often, since constants differ and data changes.
constexpr std::uint64_t runs_between_trials = 32;

}  // namespace

bool Shape::meet(const std::vector<QueryParameter>& parameters) {
  const std::size_t before = varying_.size();
  for (std::size_t at = 0; at < first_.size(); ++at) {
    if (first_[at].is_bound && parameters[at] != first_[at]) varying_.insert(at);
  }
  return varying_.size() > before;
}

std::set<std::size_t> Shape::steady_bounds() const {
  std::set<std::size_t> steady;
  for (std::size_t at = 0; at < first_.size(); ++at) {
    if (first_[at].is_bound && !varying_.contains(at)) steady.insert(at);
  }
  return steady;
}

bool Shape::wants_own_plan() const {
  if (steady_bounds().size() == first_.size() || with_kept_plan_.value_or(Seconds()) < slow_run) return false;
  if (!with_own_plan_) return true;
  // A kept plan that has been far slower is not worth a trial.
  if (runs_ % runs_between_trials == 0)
    return *with_own_plan_ >= *with_kept_plan_ || *with_own_plan_ * 10 < *with_kept_plan_;
  return *with_own_plan_ < *with_kept_plan_;
}

void Shape::note_run(bool had_own_plan, Seconds time) {
  // The first one has also planned, and read its pages.
  if (++runs_ == 1 && time < 10 * slow_run) return;
  std::optional<Seconds>& average = had_own_plan ? with_own_plan_ : with_kept_plan_;
  average = average ? 0.75 * *average + 0.25 * time : time;
}

Shape& Shapes::of(const CompiledQuery& query, std::vector<std::uint64_t>& unwanted) {
  std::string key = query.sql.text();
  for (const QueryParameter& parameter : query.parameters)
    key.append(parameter.is_bound ? "\n<" : "\n=").append(parameter.type.text());
  if (const auto known = by_key_.find(key); known != by_key_.end()) {
    shapes_.splice(shapes_.begin(), shapes_, known->second);
    return shapes_.front();
  }
  bytes_ += key.size();
  for (; !shapes_.empty() && (shapes_.size() >= max_shapes || bytes_ > max_bytes); shapes_.pop_back()) {
    const Shape& oldest = shapes_.back();
    if (oldest.kept_plan != 0) unwanted.push_back(oldest.kept_plan);
    bytes_ -= oldest.key().size();
    by_key_.erase(oldest.key());
  }
  shapes_.emplace_front(std::move(key), query.parameters);
  by_key_.emplace(shapes_.front().key(), shapes_.begin());
  return shapes_.front();
}

void Shapes::clear() {
  by_key_.clear();
  shapes_.clear();
  bytes_ = 0;
}

}  // namespace roost::sparql
