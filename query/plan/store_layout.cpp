#include "query/plan/store_layout.h"

#include <algorithm>

#include <utility>
#include "mapper/sorted_list.h"

namespace roost::sparql::plan {

StoreLayout::StoreLayout(const Mapping& mapping, bool asserted, KnownRows known_rows,
                         const LinkedTriples* linked, Shortcuts shortcuts)
    : mapping_(mapping),
      asserted_(asserted),
      known_rows_(std::move(known_rows)),
      linked_(linked != nullptr && !linked->triples.empty() ? linked : nullptr),
      shortcuts_(shortcuts) {
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    if (mapping.tables[index].populated) populated_.push_back(index);
  }
}

const TableFamilies& StoreLayout::families() const {
  return families_ ? *families_ : families_.emplace(mapping_);
}

std::vector<TableRead> StoreLayout::reads_for(const std::vector<TableIndex>& tables,
                                              const std::vector<PropertyIndex>& columns,
                                              bool for_any_class) const {
  const auto is_packed = [&](TableIndex table) {
    return shortcuts_.packed_copy && mapping_.tables[table].packed;
  };
  if (std::ranges::count_if(tables, is_packed) < (for_any_class ? 1 : 2)) {
    if (shortcuts_.packed_copy && tables.size() == 1) return {{tables.front(), true}};
    return families().reads_for(tables, columns);
  }
  std::vector<TableRead> reads = {{.packed = true}};
  for (const TableIndex table : tables) {
    if (!is_packed(table)) reads.push_back({table, true});
  }
  return reads;
}

bool StoreLayout::knows_row_of(const VarOrTerm& subject) const {
  const Term* term = std::get_if<Term>(&subject);
  return term != nullptr && known_rows_.contains(*term);
}

std::vector<TableIndex> StoreLayout::tables_for(const VarOrTerm& subject) const {
  const Term* term = std::get_if<Term>(&subject);
  const auto known = term != nullptr ? known_rows_.find(*term) : known_rows_.end();
  if (known == known_rows_.end()) return populated_;
  return known->second ? std::vector{*known->second} : std::vector<TableIndex>();
}

const Entailment& StoreLayout::entailed(PropertyIndex property) const {
  static const Entailment nothing;
  return asserted_ ? nothing : mapping_.properties[property].entailed;
}

bool StoreLayout::may_have_literals(PropertyIndex property) const {
  const MappedProperty& mapped = mapping_.properties[property];
  return mapped.in_overflow || entailed(property).has_literals ||
         (mapped.has_place() && mapped.type != ValueType::resource);
}

bool StoreLayout::has_column(TableIndex table, PropertyIndex property) const {
  const ClassTable& mapped = mapping_.tables[table];
  return has(mapped.properties, property) && !(shortcuts_.vacancies && has(mapped.vacant, property));
}

std::vector<TableIndex> StoreLayout::with_column(std::vector<TableIndex> tables,
                                                 PropertyIndex property) const {
  std::erase_if(tables, [&](TableIndex table) { return !has_column(table, property); });
  return tables;
}

bool StoreLayout::has_class(const TypeSet& type_set, ClassIndex index) const {
  if (asserted_ || mapping_.classes[index].representative == thing_class)
    return has(type_set.asserted, index);
  const auto implies = [&](ClassIndex direct) { return mapping_.is_subclass(direct, index); };
  return std::ranges::any_of(type_set.asserted, implies) || std::ranges::any_of(type_set.deduced, implies) ||
         std::ranges::any_of(type_set.inferred, implies);
}

std::vector<ClassIndex> StoreLayout::classes_of(const TypeSet& type_set) const {
  return asserted_ ? type_set.asserted : mapping_.visible_classes(type_set);
}

std::vector<std::size_t> StoreLayout::class_counts() const {
  std::vector<std::size_t> equivalents(mapping_.classes.size());
  for (const MappedClass& mapped : mapping_.classes) ++equivalents[mapped.representative];
  std::vector<std::size_t> counts;
  std::vector<std::size_t> counted_for(mapping_.classes.size(), mapping_.type_sets.size());
  for (const TypeSet& type_set : mapping_.type_sets) {
    std::size_t count = 0;
    for (const ClassIndex index : type_set.asserted)
      count += asserted_ || mapping_.classes[index].representative == thing_class ? 1 : 0;
    for (const ClassIndex direct : asserted_ ? std::vector<ClassIndex>() : type_set.classes()) {
      for (const ClassIndex ancestor : mapping_.classes[mapping_.classes[direct].representative].ancestors) {
        if (ancestor != thing_class && std::exchange(counted_for[ancestor], counts.size()) != counts.size())
          count += equivalents[ancestor];
      }
    }
    counts.push_back(count);
  }
  return counts;
}

std::vector<TypeSetId> StoreLayout::type_sets_in(const std::vector<TableIndex>& tables) const {
  std::vector<TypeSetId> found;
  for (TypeSetId id = 0; id < mapping_.type_sets.size(); ++id) {
    if (has(tables, mapping_.type_sets[id].table)) found.push_back(id);
  }
  return found;
}

}  // namespace roost::sparql::plan
