// Keeps inferred facts true as the data changes.
#pragma once

#include <memory>

#include "loader/write/merger.h"

namespace roost {

// Null if inference is off. A change that no rule can read costs no statement, and does not take the turn.
std::unique_ptr<ChangeListener> keep_inference_true(WriteTransaction& writer);

}  // namespace roost
