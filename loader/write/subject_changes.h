// Works out what subjects hold after a change, from as little of what they held as that takes.
#pragma once

#include <span>
#include <vector>

#include "loader/holders/holder_buffer.h"
#include "loader/rows/profiler.h"
#include "loader/write/resource_ids.h"
#include "loader/write/subject_reader.h"

namespace roost {

enum class ChangeKind : std::uint8_t {
  add,
  remove,
  review,  // the holder has no values; the deduced classes, and whether there is a row, are worked out anew
  reclassify  // the holder's values replace the inferred classes of the row
};

struct SubjectChange {
  ResourceId id = 0;
  std::string_view uri;
  bool in_map = true;
  std::optional<TypeSetId> type_set_before;
  // Those of its row, those that are new, and those that may have to move; normalized.
  std::vector<Value> values;
  UnreadValues unread;
  std::vector<Value> removed;
};

// Locks and reads the subjects that are not new, and deletes the removed values that lie outside their rows.
// The changes refer to the holders, the new resources and the reader.
std::vector<SubjectChange> work_out_changes(WriteTransaction& writer, SubjectReader& reader, ChangeKind kind,
                                            std::span<const Holder> holders,
                                            std::span<const NewResource> new_resources);

}  // namespace roost
