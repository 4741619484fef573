// Lays a store out for an ontology.
#pragma once

#include <string>
#include <vector>

#include "loader/job/load_options.h"
#include "loader/job/progress.h"
#include "loader/write/store_writer.h"

namespace roost {

struct SchemaOptions {
  Ontology ontology;
  std::optional<MultiMode> multi;  // default: the store's
  InputOptions profile;            // data that decides columns and types, and is not loaded
  bool apply = false;
  Budget budget;
};

// The mapping that an empty store would get. Needs no database. Without a profile it has every table
// of the ontology, also if the store would make them only as they get rows.
Mapping preview_mapping(const std::string& schema, const SchemaOptions& options, Progress& progress);

struct SchemaOutcome {
  bool had_data = false;
  bool applied = false;
  Mapping mapping;
  std::vector<std::string> changes;  // if it had data
  std::uint64_t overflow_before = 0;
  std::uint64_t overflow_after = 0;
};

// Lays out an empty store at once. For a store with data, works out the layout that the ontology and
// that data give and, only with `apply`, moves everything there in the writer's one transaction, which it
// commits.
SchemaOutcome change_schema(StoreWriter& writer, const SchemaOptions& options, Progress& progress);

}  // namespace roost
