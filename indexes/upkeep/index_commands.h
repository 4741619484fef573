// Makes, drops and lists indexes, as `roost index` asks.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "loader/write/store_writer.h"
#include "query/syntax/parser.h"

namespace roost {

struct BitsetRequest {
  std::string name;
  std::string class_name;               // this and the properties as a user writes them
  std::vector<std::string> properties;  // empty for all
  std::int64_t min_count = 1;
};

struct FacetIndexRequest {
  std::string name;
  std::string query;
  sparql::ParseOptions syntax;  // the store's prefixes are added
};

struct TextIndexRequest {
  std::string name;
  std::vector<std::string> properties;  // empty for all
  std::string language;                 // of literals with no tag; "none" also keeps tagged ones unstemmed
};

struct IndexStatus {
  MappedIndex index;
  std::string covers;         // the class, and what narrows it
  std::string problem;        // why queries cannot use it; empty if they can
  std::uint64_t entries = 0;  // features, rows or literals
  std::uint64_t bytes = 0;
};

// Each commits the writer, which commits once, and returns the index's name. Making an index replaces one of
// the same name. Without a name, it gets one from its class, file or properties.
std::string create_bitset_index(StoreWriter& writer, const BitsetRequest& request);
std::string create_facet_index(StoreWriter& writer, const FacetIndexRequest& request);
std::string create_text_index(StoreWriter& writer, const TextIndexRequest& request);

// Commits the writer. Throws NotFoundError.
void drop_index(StoreWriter& writer, const std::string& name);

// In the transaction that read the mapping.
std::vector<IndexStatus> list_indexes(Connection& connection, const Mapping& mapping);

}  // namespace roost
