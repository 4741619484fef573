#include "query/plan/store_layout.h"

#include <algorithm>

#include "mapper/sorted_list.h"

namespace roost::sparql::plan {
namespace {

// PostgreSQL plans a scan of every table of a family, so one that is mostly empty is read table by table.
constexpr std::size_t tolerated_empty_tables = 8;

}  // namespace

StoreLayout::StoreLayout(const Mapping& mapping, bool asserted, KnownRows known_rows,
                         const LinkedTriples* linked)
    : mapping_(mapping),
      asserted_(asserted),
      known_rows_(std::move(known_rows)),
      linked_(linked != nullptr && !linked->triples.empty() ? linked : nullptr),
      families_(mapping.tables.size()) {
  std::vector<std::vector<TableIndex>> ancestors(mapping.tables.size());
  for (TableIndex index = 0; index < mapping.tables.size(); ++index) {
    const ClassTable& table = mapping.tables[index];
    ancestors[index] = {index};
    for (const TableIndex parent : table.parents) insert_all(ancestors[index], ancestors[parent]);
    if (table.populated) populated_.push_back(index);
    for (const TableIndex ancestor : ancestors[index]) {
      ++families_[ancestor].size;
      if (table.populated) families_[ancestor].populated.push_back(index);
    }
  }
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
         (mapped.storage != Storage::none && mapped.type != ValueType::resource);
}

bool StoreLayout::reads_empty_tables(const TableRead& read) const {
  return !read.only && families_[read.table].size > families_[read.table].populated.size();
}

bool StoreLayout::has_column(TableIndex table, PropertyIndex property) const {
  return has(mapping_.tables[table].properties, property);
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

std::vector<TypeSetId> StoreLayout::type_sets_in(const std::vector<TableIndex>& tables) const {
  std::vector<TypeSetId> found;
  for (TypeSetId id = 0; id < mapping_.type_sets.size(); ++id) {
    if (has(tables, mapping_.type_sets[id].table)) found.push_back(id);
  }
  return found;
}

std::vector<TableRead> StoreLayout::reads_for(const std::vector<TableIndex>& tables,
                                              const std::vector<PropertyIndex>& columns) const {
  std::vector<bool> unread(families_.size());
  for (const TableIndex table : tables) unread[table] = true;
  const auto all_unread = [&](TableIndex head) {
    return std::ranges::all_of(families_[head].populated,
                               [&](TableIndex table) { return bool{unread[table]}; });
  };

  std::vector<TableIndex> heads;
  for (TableIndex head = 0; head < families_.size(); ++head) {
    const Family& family = families_[head];
    const std::size_t populated = family.populated.size();
    if (populated == 0 || family.size > 2 * populated + tolerated_empty_tables || !all_unread(head)) continue;
    const auto hidden = [&](PropertyIndex column) {
      return !has_column(head, column) && !with_column(family.populated, column).empty();
    };
    if (std::ranges::none_of(columns, hidden)) heads.push_back(head);
  }
  std::ranges::stable_sort(heads, [&](TableIndex left, TableIndex right) {
    return std::pair(families_[right].populated.size(), families_[left].size) <
           std::pair(families_[left].populated.size(), families_[right].size);
  });

  std::vector<TableRead> reads;
  for (const TableIndex head : heads) {
    if (!all_unread(head)) continue;
    const Family& family = families_[head];
    for (const TableIndex table : family.populated) unread[table] = false;
    reads.push_back({head, family.size > 1 && family.populated == std::vector{head}});
  }
  for (const TableIndex table : tables) {
    if (unread[table]) reads.push_back({table, true});
  }
  return reads;
}

}  // namespace roost::sparql::plan
