#include "query/index/index_layout.h"

#include <fmt/core.h>

#include "core/pg/quoting.h"

namespace roost::sparql {

void watch_links(IndexLayout& layout, const plan::StoreLayout& store, const std::string& predicate,
                 bool incoming) {
  const Mapping& mapping = store.mapping();
  const std::optional<PropertyIndex> property = mapping.find_property(predicate);
  if (!property) {
    if (incoming)
      layout.backward.push_back(fmt::format("{}({})", mapping.qualified("id_of"), quote_literal(predicate)));
    return;
  }
  const Entailment& entailed = store.entailed(*property);
  if (incoming != entailed.reversed)
    layout.backward.push_back(std::to_string(mapping.properties[entailed.read_as.value_or(*property)].id));
}

}  // namespace roost::sparql
