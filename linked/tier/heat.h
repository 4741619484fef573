// The record of reads, in periods that each end with a run of `roost tier`.
#pragma once

#include <set>

#include "core/pg/connection.h"
#include "linked/tier/policy.h"

namespace roost::tier {

// Outside any transaction. Does nothing where it may not write, as on a replica.
void note_bucket_reads(Connection& connection, const std::string& schema,
                       const std::set<std::int32_t>& buckets);

struct Census {
  struct Entry {
    std::string tablespace;  // of a bucket: "hot" or "cold"
    std::int64_t reads = 0;  // ever
  };

  std::vector<Item> items;  // the period so far leads each history
  std::vector<Entry> entries;
};

// Buckets are counted by Roost, and tables and indexes by PostgreSQL.
Census take_census(Connection& connection, const std::string& schema);

void end_period(Connection& connection, const std::string& schema, const Census& census);

}  // namespace roost::tier
