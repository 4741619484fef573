// Finds the ids of IRIs and blank nodes in `map`, and takes new ones from the store's sequence.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "core/pg/connection.h"
#include "mapper/mapping.h"

namespace roost {

// A resource that `map` lacks so far. If another writer adds it first, writing it violates a key.
struct NewResource {
  ResourceId id = 0;
  std::string uri;
};

// The ids that `map` has for the URIs, 0 for those it lacks.
std::vector<ResourceId> find_resources(Connection& connection, const std::string& schema,
                                       const std::vector<std::string_view>& uris);

struct ResolvedResources {
  std::vector<ResourceId> ids;
  std::vector<NewResource> created;  // in the order of their ids
};

// Queues a statement that fills in `resolved`. Each URI that `map` lacks gets a new id or, unless `creates`,
// 0. The URIs are distinct.
void enqueue_resolving(Connection& connection, const Mapping& mapping,
                       const std::vector<std::string_view>& uris, bool creates, ResolvedResources& resolved);

// The same at once, for URIs that may repeat.
ResolvedResources find_or_number_resources(Connection& connection, const Mapping& mapping,
                                           const std::vector<std::string_view>& uris);

// Ids for a load, which come rising, but with gaps where other writers have taken some.
class IdSupply {
 public:
  IdSupply(Connection connection, std::string schema)
      : connection_(std::move(connection)), schema_(std::move(schema)) {}
  ResourceId next();

 private:
  Connection connection_;
  std::string schema_;
  std::deque<std::pair<ResourceId, ResourceId>> runs_;  // from the first to the last
  std::int64_t given_ = 0;
};

ResourceId highest_resource_id(Connection& connection, const Mapping& mapping);

// After resources have entered `map` with ids that did not come from the sequence.
void catch_up_ids(Connection& connection, const Mapping& mapping);

}  // namespace roost
