#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/pg/store_address.h"
#include "mapper/catalog/writer_lock.h"
#include "mapper/mapping.h"
#include "query/syntax/parser.h"

// What `roost index` does. Making an index replaces one of the same name. Without a name, it gets one from
// its class or file.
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

// Each returns the index's name.
std::string create_bitset_index(const StoreAddress& address, const BitsetRequest& request,
                                const Notify& notify);
std::string create_facet_index(const StoreAddress& address, const FacetIndexRequest& request,
                               const Notify& notify);
std::string create_text_index(const StoreAddress& address, const TextIndexRequest& request,
                              const Notify& notify);

void drop_index(const StoreAddress& address, const std::string& name, const Notify& notify);
std::vector<IndexStatus> list_indexes(const StoreAddress& address);

}  // namespace roost
