#include "loader/check/check.h"

#include <algorithm>

#include "loader/check/checks.h"
#include "mapper/storage/rows/layout_checks.h"

namespace roost {

CheckReport check_store(const StoreAddress& address, const FurtherCheck& further) {
  Connection connection(address.conninfo);
  const Snapshot snapshot(connection, address.schema);
  CheckReport report{missing_structure(connection, snapshot.mapping()), snapshot.unfinished_note()};
  // What a first load has written before it is through counts for nothing, and the next writer clears it.
  if (!report.problems.empty() || snapshot.phase() == StorePhase::filling) return report;
  report.problems = check_references(connection, snapshot.mapping());
  std::ranges::move(check_spellings(connection, snapshot.mapping()), std::back_inserter(report.problems));
  std::ranges::move(check_classes(connection, snapshot.mapping()), std::back_inserter(report.problems));
  if (report.problems.empty()) report.problems = check_conclusions(connection, snapshot.mapping());
  if (report.problems.empty() && further) report.problems = further(connection, snapshot.mapping());
  if (snapshot.phase() == StorePhase::ready)
    std::ranges::move(missing_keys(connection, snapshot.mapping()), std::back_inserter(report.problems));
  return report;
}

}  // namespace roost
