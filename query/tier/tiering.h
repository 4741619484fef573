#pragma once

#include "core/pg/store_address.h"
#include "mapper/catalog/writer_lock.h"
#include "query/tier/policy.h"

namespace roost::tier {

struct TierOptions {
  std::string hot;  // both are tablespaces
  std::string cold;
  std::size_t budget = 0;
  Policy policy = Policy::count;
  bool dry_run = false;
};

struct Placement {
  Item item;
  bool is_hot = false;
  bool moves = false;
};

// Each move is a transaction, and those to cold storage come first, so that a crash leaves every item whole
// in one place, and the next run finishes the work.
std::vector<Placement> place_in_tiers(const StoreAddress& address, const TierOptions& options,
                                      const Notify& notify);

}  // namespace roost::tier
