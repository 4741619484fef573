#include "query/compile/frequent_constants.h"

#include "mapper/catalog/scripts.h"

namespace roost::sparql {

FrequentConstants read_frequent_constants(const CatalogSource& select, const Mapping& mapping) {
  const CatalogTable rows = select(fixed_statement(mapping.schema, "frequent_constants"));
  FrequentConstants frequent;
  for (std::size_t at = 0; at + 1 < rows.cells.size(); at += 2) {
    const std::string value(rows.cells[at].value_or(""));
    if (const std::optional<std::string_view>& uri = rows.cells[at + 1]) {
      frequent.resources.emplace(*uri, std::stoll(value));
    } else {
      frequent.values.insert(value);
    }
  }
  return frequent;
}

}  // namespace roost::sparql
