// The steps that `roost check --repair` and `roost vacuum` share.
#pragma once

#include <cstdint>
#include <span>

#include "loader/write/store_writer.h"

namespace roost {

// Makes `in_overflow` and `types_in_overflow` say what overflow holds. Returns how many of them it has
// changed.
std::uint64_t correct_overflow_marks(StoreWriter& writer);

// Gives each subject the row that its triples call for, if any. The ids are sorted.
void review_rows(StoreWriter& writer, std::span<const ResourceId> ids);

}  // namespace roost
