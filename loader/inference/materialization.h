// Stores all that rules conclude, or removes it.
#pragma once

#include "loader/job/progress.h"
#include "loader/write/store_writer.h"

// Each works in the writer's transaction, on a store whose tables are indexed.
namespace roost {

// Compiles the rules of the store's ontology, and stores all that follows. The store has no inferred facts.
void infer_everything(StoreWriter& writer, Progress& progress);

void remove_inferred_facts(StoreWriter& writer);

}  // namespace roost
