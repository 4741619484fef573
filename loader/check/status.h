// Counts what a store holds.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/pg/store_address.h"
#include "loader/bulk/infer.h"
#include "loader/bulk/load_summary.h"

namespace roost {

struct StoreStatus {
  struct Table {
    std::string name;
    std::string kind;
    std::uint64_t rows = 0;  // without those of the tables below it
  };
  struct Input {
    std::string path;
    std::uint64_t durable_statements = 0;
  };

  Mapping mapping;
  int format = 0;
  std::string server_version;
  std::uint64_t statements = 0;
  InferredCounts inferred;
  std::uint64_t resources = 0;
  std::uint64_t named_graphs = 0;
  std::uint64_t bytes = 0;    // with indexes
  std::vector<Table> tables;  // those with rows
  std::vector<OverflowCount> overflow;
  std::size_t packed_tables = 0;
  std::uint64_t packed_rows = 0;
  std::uint64_t packed_bytes = 0;  // with indexes
  bool lacks_statistics = false;
  std::uint64_t finished_inputs = 0;
  std::vector<Input> unfinished_inputs;
};

// Exact counts, from one scan of each table.
StoreStatus read_status(Connection& connection, const std::string& schema);

}  // namespace roost
