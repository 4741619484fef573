#include "indexes/definition/index_layout.h"

namespace roost::sparql {

void watch_links(IndexLayout& layout, const plan::StoreLayout& store, const std::string& predicate,
                 bool incoming) {
  const Mapping& mapping = store.mapping();
  const std::optional<PropertyIndex> property = mapping.find_property(predicate);
  if (!property) {
    if (incoming) layout.watched_inbound.push_back(mapping.sql("{schema}.id_of({})", Literal(predicate)));
    return;
  }
  const Entailment& entailed = store.entailed(*property);
  if (incoming != entailed.reversed)
    layout.watched_inbound.emplace_back(mapping.properties[entailed.read_as.value_or(*property)].id);
}

}  // namespace roost::sparql
