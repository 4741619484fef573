// Reads a whole data set before its tables are planned.
#pragma once

#include "loader/bulk/load_summary.h"
#include "loader/holders/sorted_subjects.h"
#include "loader/inputs/gatherer.h"
#include "mapper/planning/profile.h"

namespace roost {

// A whole data set, sorted by subject in temporary files, and the mapping that suits it.
struct Survey {
  explicit Survey(std::filesystem::path scratch_folder)
      : scratch(std::move(scratch_folder)), subjects(scratch) {}

  // Reads the inputs into `subjects`, with ids of their own. `start` gets those of its vocabulary and,
  // if it has no ontology, the data's classes and properties.
  void read(Mapping& start, const InputOptions& input, const Budget& budget, Ledger& ledger,
            Progress& progress);

  // Merges and profiles `subjects`, and returns `start` extended to hold them.
  Mapping plan(const Mapping& start, const Budget& budget, Progress& progress);

  std::filesystem::path scratch;
  SortedSubjects subjects;
  TagTable tags;
  Profile profile;
  LoadSummary summary;
};

}  // namespace roost
