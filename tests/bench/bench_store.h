// The store of a benchmark.
#pragma once

#include <string>
#include <vector>

#include "core/pg/store_address.h"
#include "tests/bench/datasets.h"
#include "tests/support/process.h"

namespace roost::testing {

struct LoadFigures {
  double seconds = 0;
  std::int64_t peak_memory_bytes = 0;
};

// An empty private store in a temporary folder, already running, driven through the real program.
class BenchStore {
 public:
  BenchStore();

  // Times `roost load` from start to exit, and prints its summary. The first load gives the ontology.
  LoadFigures load(const Dataset& data, const std::vector<std::string>& options = {});

  // Times `roost infer` from start to exit, and prints its summary.
  double infer() const;

  Dataset dump_with_inferred(const std::filesystem::path& file) const;

  // Throws Error unless `roost dump` has this many triples.
  void require_triples(std::int64_t expected) const;

  ProcessResult run(std::vector<std::string> arguments) const;

  // Of all tables, with their indexes.
  std::int64_t bytes() const;

  const StoreAddress& address() const { return address_; }
  double creation_seconds() const { return creation_seconds_; }

 private:
  TempFolder folder_;
  StoreAddress address_;
  double creation_seconds_ = 0;
  bool is_empty_ = true;
};

// Loads into a store of its own, and verifies the count.
LoadFigures load_afresh(const Dataset& data, const std::vector<std::string>& options = {});

}  // namespace roost::testing
