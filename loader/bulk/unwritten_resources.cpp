#include "loader/bulk/unwritten_resources.h"

#include <algorithm>
#include <utility>

#include "loader/holders/value.h"

namespace roost {
namespace {

constexpr std::size_t resource_overhead = sizeof(std::string) + 24;

}  // namespace

void UnwrittenResources::add(ResourceId id, std::string_view uri) {
  if (uris_.empty()) first_ = id;
  uris_.resize(id - first_);
  uris_.emplace_back(uri);
  bytes_ += resource_overhead + uri.size();
}

void UnwrittenResources::hand_to(LoadStep& step) {
  const auto take = [&](ResourceId id) {
    if (id < first_ || id - first_ >= std::ssize(uris_)) return;
    std::string& uri = uris_[id - first_];
    if (uri.empty()) return;
    bytes_ -= resource_overhead + uri.size();
    step.resources.push_back({id, std::exchange(uri, {})});
  };
  for (const SeenTerm& term : step.vocabulary.classes) take(term.id);
  for (const SeenTerm& term : step.vocabulary.properties) take(term.id);
  std::vector<Value> values;
  for (const Holder& holder : step.holders) {
    take(holder.id);
    values.clear();
    unpack_values(holder.values, values);
    for (const Value& value : values) {
      for (const ResourceId id : {value.graph, value.predicate, value.object}) take(id);
    }
  }
  for (; !uris_.empty() && uris_.front().empty(); ++first_) uris_.pop_front();
  std::ranges::sort(step.resources, {}, &NewResource::id);
}

void Renumbering::learn(Connection& connection, const std::string& schema, LoadStep& step) {
  std::vector<std::string_view> uris;
  uris.reserve(step.resources.size());
  for (const NewResource& resource : step.resources) uris.push_back(resource.uri);
  const std::vector<ResourceId> stored = find_resources(connection, schema, uris);
  std::vector<NewResource> still_new;
  for (std::size_t at = 0; at < stored.size(); ++at) {
    NewResource& resource = step.resources[at];
    if (stored[at] == 0) {
      still_new.push_back(std::move(resource));
    } else if (stored[at] != resource.id) {
      stored_ids_[resource.id] = stored[at];
    }
  }
  step.resources = std::move(still_new);
  apply(step);
}

void Renumbering::apply(LoadStep& step) const {
  if (stored_ids_.empty()) return;
  const auto renumber = [&](ResourceId& id) {
    if (const auto found = stored_ids_.find(id); found != stored_ids_.end()) id = found->second;
  };
  for (SeenTerm& term : step.vocabulary.classes) renumber(term.id);
  for (SeenTerm& term : step.vocabulary.properties) renumber(term.id);
  std::vector<Value> values;
  for (Holder& holder : step.holders) {
    renumber(holder.id);
    values.clear();
    unpack_values(holder.values, values);
    std::string packed;
    for (Value& value : values) {
      for (ResourceId* id : {&value.graph, &value.predicate, &value.object}) renumber(*id);
      pack_value(packed, value);
    }
    holder.values = std::move(packed);
  }
  std::ranges::sort(step.holders, {}, &Holder::id);
}

}  // namespace roost
