// Moves buckets, tables and indexes between a fast and a slow tablespace.
#pragma once

#include "core/pg/connection.h"
#include "linked/tier/policy.h"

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
// in one place, and the next run finishes the work. Except for a dry run, the connection holds the
// WriterLock.
std::vector<Placement> place_in_tiers(Connection& connection, const std::string& schema,
                                      const TierOptions& options);

}  // namespace roost::tier
