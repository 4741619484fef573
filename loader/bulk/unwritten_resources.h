// The resources that a later load has numbered, until they are in `map`.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <vector>

#include "loader/holders/holder_buffer.h"
#include "loader/holders/id_map.h"
#include "loader/write/resource_ids.h"
#include "mapper/planning/seed.h"

namespace roost {

// What a load writes in one transaction.
struct LoadStep {
  std::vector<Holder> holders;  // both are in the order of ids
  std::vector<NewResource> resources;
  SeenVocabulary vocabulary;
  Sql ledger_changes;
};

// A resource waits here until a holder that mentions it leaves. If it is a subject, that is usually its own
// holder, so that its row in `map` is written once, with its table.
class UnwrittenResources {
 public:
  // Ids come rising.
  void add(ResourceId id, std::string_view uri);
  // Moves those that the step mentions into it.
  void hand_to(LoadStep& step);
  std::size_t bytes() const { return bytes_; }

 private:
  std::deque<std::string> uris_;  // by id; empty once taken, and where the id is another writer's
  ResourceId first_ = 1;
  std::size_t bytes_ = 0;
};

// Another writer may add an IRI between the load's numbering it and writing it. The store's id then counts.
class Renumbering {
 public:
  // Finds those of the step's resources that `map` has by now.
  void learn(Connection& connection, const std::string& schema, LoadStep& step);
  void apply(LoadStep& step) const;

 private:
  IdMap<ResourceId> stored_ids_;
};

}  // namespace roost
