#include "loader/inference/link_graph.h"

#include <algorithm>
#include <limits>
#include <map>

namespace roost {
namespace {

constexpr std::uint32_t no_component = std::numeric_limits<std::uint32_t>::max();

}  // namespace

// A set of nodes that is emptied at a cost that follows its size.
class LinkGraph::Reach {
 public:
  explicit Reach(const Steps& steps) : steps_(steps), is_reached_(steps.size()) {}

  void clear() {
    for (const Node node : nodes_) is_reached_[node] = false;
    nodes_.clear();
  }

  void add(Node node) {
    if (!is_reached_[node]) nodes_.push_back(node);
    is_reached_[node] = true;
  }

  // Adds all that paths of such links or better lead to, from its nodes.
  void spread(Trust least) {
    for (std::size_t done = 0; done < nodes_.size();) step(nodes_[done++], least);
  }

  // Becomes the ends of the paths from one node.
  void explore(Node origin, Trust least) {
    clear();
    step(origin, least);
    spread(least);
  }

  bool has(Node node) const { return is_reached_[node]; }
  const std::vector<Node>& nodes() const { return nodes_; }

 private:
  void step(Node from, Trust least) {
    for (const auto& [to, trust] : steps_[from]) {
      if (trust <= least) add(to);
    }
  }

  const Steps& steps_;
  std::vector<bool> is_reached_;
  std::vector<Node> nodes_;
};

LinkGraph::LinkGraph(std::span<const BaseLink> links, bool is_symmetric) : is_symmetric_(is_symmetric) {
  const auto node = [&](ResourceId id) {
    if (nodes_.find(id) == nodes_.end()) {
      nodes_[id] = static_cast<Node>(ids_.size());
      ids_.push_back(id);
      forwards_.emplace_back();
      backwards_.emplace_back();
    }
    return nodes_[id];
  };
  for (const BaseLink& link : links) {
    const Node from = node(link.from);
    const Node to = node(link.to);
    forwards_[from].emplace_back(to, link.trust);
    (is_symmetric ? forwards_ : backwards_)[to].emplace_back(from, link.trust);
    if (link.trust == Trust::doubted) doubted_.emplace_back(from, to);
  }
}

// By node. One without such a link is in none.
std::vector<LinkGraph::Node> LinkGraph::components(Trust least) const {
  std::vector<Node> labels(ids_.size(), no_component);
  Reach reach(forwards_);
  for (Node origin = 0; origin < labels.size(); ++origin) {
    if (labels[origin] != no_component) continue;
    reach.explore(origin, least);
    for (const Node node : reach.nodes()) labels[node] = origin;
  }
  return labels;
}

std::vector<LinkGraph::Pair> LinkGraph::unsupported_in_components() const {
  const std::vector<Node> wholes = components(Trust::doubted);
  const std::vector<Node> parts = components(Trust::sure);
  std::map<Node, std::map<Node, std::vector<ResourceId>>> members;
  for (const auto& link : doubted_) members[wholes[link.first]];
  for (Node node = 0; node < ids_.size(); ++node) {
    const auto whole = members.find(wholes[node]);
    if (whole != members.end()) whole->second[parts[node]].push_back(ids_[node]);
  }
  std::vector<Pair> pairs;
  const auto add_all = [&](const std::vector<ResourceId>& left, const std::vector<ResourceId>& right) {
    for (const ResourceId from : left) {
      for (const ResourceId to : right) pairs.emplace_back(from, to);
    }
  };
  for (const auto& [whole, by_part] : members) {
    for (const auto& [left, left_ids] : by_part) {
      for (const auto& [right, right_ids] : by_part) {
        if (left != right || left == no_component) add_all(left_ids, right_ids);
      }
    }
  }
  return pairs;
}

// It searches from each node before a doubted link, or backwards from each after one, whichever are fewer.
std::vector<LinkGraph::Pair> LinkGraph::unsupported() const {
  if (is_symmetric_) return unsupported_in_components();
  Reach before(backwards_);
  Reach after(forwards_);
  for (const auto& [from, to] : doubted_) {
    before.add(from);
    after.add(to);
  }
  before.spread(Trust::doubted);
  after.spread(Trust::doubted);
  const bool goes_back = after.nodes().size() < before.nodes().size();
  const Steps& steps = goes_back ? backwards_ : forwards_;

  std::vector<Pair> pairs;
  Reach reach(steps);
  Reach beyond(steps);
  for (const Node origin : (goes_back ? after : before).nodes()) {
    reach.explore(origin, Trust::doubted);
    reach.add(origin);
    beyond.clear();
    for (const Node node : reach.nodes()) {
      for (const auto& [to, trust] : steps[node]) {
        if (trust == Trust::doubted) beyond.add(to);
      }
    }
    beyond.spread(Trust::doubted);
    reach.explore(origin, Trust::sure);
    for (const Node end : beyond.nodes()) {
      if (!reach.has(end))
        pairs.push_back(goes_back ? Pair(ids_[end], ids_[origin]) : Pair(ids_[origin], ids_[end]));
    }
  }
  return pairs;
}

std::vector<LinkGraph::Pair> LinkGraph::connected(std::vector<Pair> pairs) const {
  std::ranges::sort(pairs);
  const std::vector<Node> labels = is_symmetric_ ? components(Trust::unsure) : std::vector<Node>();
  Reach reach(forwards_);
  ResourceId explored = 0;
  std::erase_if(pairs, [&](const Pair& pair) {
    const auto from = nodes_.find(pair.first);
    const auto to = nodes_.find(pair.second);
    if (from == nodes_.end() || to == nodes_.end()) return true;
    if (is_symmetric_)
      return labels[from->second] == no_component || labels[from->second] != labels[to->second];
    if (std::exchange(explored, pair.first) != pair.first) reach.explore(from->second, Trust::unsure);
    return !reach.has(to->second);
  });
  return pairs;
}

}  // namespace roost
