#include "loader/write/write_transaction.h"

#include <utility>

#include "loader/rows/placement.h"

namespace roost {

WriteTransaction::WriteTransaction(Connection connection) : connection_(std::move(connection)) {}

WriteTransaction::~WriteTransaction() = default;

Placement& WriteTransaction::placement() {
  if (!placement_)
    placement_ = std::make_unique<Placement>(mapping(), tags_, RowLocations(connection_, mapping()));
  return *placement_;
}

void WriteTransaction::forget_placement() {
  placement_.reset();
  cache_.reset();
}

void WriteTransaction::take_turn() {
  connection_.enqueue(mapping().sql("UPDATE {schema}.roost_index_turn SET taken = true"));
}

void WriteTransaction::begin_blind_change(const std::function<void()>& look_up) {
  if (look_up) look_up();
}

void WriteTransaction::plan_for_keys() {
  if (std::exchange(plans_for_keys_, true)) return;
  connection_.enqueue(
      "SELECT set_config('plan_cache_mode', 'force_generic_plan', true), "
      "set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true)");
}

void WriteTransaction::plan_freely() {
  if (!std::exchange(plans_for_keys_, false)) return;
  connection_.enqueue(
      "SELECT set_config('plan_cache_mode', NULL, true), "
      "set_config('enable_seqscan', NULL, true), set_config('enable_bitmapscan', NULL, true)");
}

void WriteTransaction::outdate_indexes() {
  if (mapping().indexes.empty()) return;
  take_turn();
  connection_.execute(
      mapping().sql("SELECT {schema}.roost_set_index_stale(name, true) FROM {schema}.roost_index"));
  for (MappedIndex& index : catalog_.mapping.indexes) index.stale = true;
}

void WriteTransaction::enqueue_building_of_stale_indexes() {
  plan_freely();
  connection_.enqueue(mapping().sql("SELECT {schema}.roost_build_stale_indexes()"));
}

}  // namespace roost
