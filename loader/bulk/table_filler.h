// Fills empty tables by COPY.
#pragma once

#include "loader/holders/sorted_subjects.h"
#include "loader/holders/tag_table.h"
#include "loader/job/progress.h"
#include "loader/rows/tally.h"
#include "loader/write/session_pool.h"
#include "mapper/planning/profile.h"

namespace roost {

struct Filling {
  SortedSubjects& subjects;  // merged
  const Profile& profile;
  const TagTable& tags;
  Progress& progress;
};

// Writes the subjects into the empty tables of the writer's mapping, formatting rows while the pool's
// sessions copy them. Those commit; the writer's own transaction gets the mapping's new marks.
Tally fill_tables(StoreWriter& writer, const SessionPool& pool, const Filling& filling);

// Whether the data is so little that further sessions would cost more than they save.
bool is_small(const SortedSubjects& subjects);

}  // namespace roost
