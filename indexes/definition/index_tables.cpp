#include "indexes/definition/index_tables.h"

namespace roost {

BitsetTables::BitsetTables(const Mapping& mapping, const MappedIndex& index)
    : bitmaps(mapping.qualified(index.name + "$bitmaps")) {}

TextTables::TextTables(const Mapping& mapping, const MappedIndex& index)
    : postings(mapping.qualified(index.name + "$postings")),
      segments(mapping.qualified(index.name + "$segments")),
      literals(mapping.qualified(index.name + "$literals")) {}

Sql facet_table(const Mapping& mapping, const MappedIndex& index) {
  return mapping.qualified(index.name + "$rows");
}

std::vector<Sql> tables_of(const Mapping& mapping, const MappedIndex& index) {
  if (index.kind == IndexKind::facet) return {facet_table(mapping, index)};
  if (index.kind == IndexKind::text) {
    const TextTables tables(mapping, index);
    return {tables.postings, tables.segments, tables.literals};
  }
  return {BitsetTables(mapping, index).bitmaps};
}

Sql refresh_function(const Mapping& mapping, const MappedIndex& index) {
  return mapping.qualified(index.name + "$refresh");
}

Sql apply_function(const Mapping& mapping, const MappedIndex& index) {
  return mapping.qualified(index.name + "$apply");
}

}  // namespace roost
