// Which pairs of a transitive relation depend on which of its links.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "loader/holders/id_map.h"
#include "mapper/mapping.h"

namespace roost {

enum class Trust : std::uint8_t {
  sure,
  unsure,  // a rule concludes it, but perhaps from facts that are about to be lost
  doubted  // it has lost a proof
};

struct BaseLink {
  ResourceId from = 0;
  ResourceId to = 0;
  Trust trust = Trust::sure;
};

// A path has at least one link. In a symmetric graph it may follow them both ways.
class LinkGraph {
 public:
  using Pair = std::pair<ResourceId, ResourceId>;
  LinkGraph(std::span<const BaseLink> links, bool is_symmetric);

  // The pairs that have a path through a doubted link, and none of sure links.
  std::vector<Pair> unsupported() const;

  // Those of the pairs that have a path without a doubted link.
  std::vector<Pair> connected(std::vector<Pair> pairs) const;

 private:
  using Node = std::uint32_t;
  using Steps = std::vector<std::vector<std::pair<Node, Trust>>>;
  class Reach;

  std::vector<Node> components(Trust least) const;
  std::vector<Pair> unsupported_in_components() const;

  bool is_symmetric_;
  IdMap<Node> nodes_;
  std::vector<ResourceId> ids_;
  Steps forwards_;
  Steps backwards_;
  std::vector<std::pair<Node, Node>> doubted_;
};

}  // namespace roost
