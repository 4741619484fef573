// Reads subjects back from the tables.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "loader/holders/id_map.h"
#include "loader/holders/tag_table.h"
#include "loader/write/store_writer.h"

namespace roost {

// A value holder rebuilt from the database.
struct StoredSubject {
  std::string uri;
  std::optional<TypeSetId> type_set;  // absent if it has no row
  std::string values;                 // packed, each with its place
};

// Locks keep plain SQL from changing a row between its being read and its being written again.
enum class RowLocks : std::uint8_t { none, take };

// Rebuilds the holders of those ids that `map` has, with one statement a table rather than one a
// subject.
IdMap<StoredSubject> read_stored_subjects(StoreWriter& writer, const std::vector<ResourceId>& ids,
                                          TagTable& tags, RowLocks locks);

}  // namespace roost
