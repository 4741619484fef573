// The planner's view of a store.
#pragma once

#include <vector>

#include "mapper/mapping.h"
#include "mapper/storage/table_families.h"
#include "query/plan/linked_triples.h"
#include "query/plan/plan.h"

namespace roost::sparql::plan {

// Ways to read less, none of which changes an answer.
struct Shortcuts {
  bool packed_copy = false;
  bool vacancies = false;  // leave out tables whose column is known to hold no value
  bool store_functions =
      false;  // read any predicate, and a row's classes, through the store's functions and catalog
  bool kept_counts = false;
  bool early_aggregation = false;
  bool pushed_filters = false;
  bool late_terms = false;  // look up what only breaks ties after the LIMIT
  bool plain_sql = false;   // use SQL's own operators and narrower types where they suffice
  bool extension = false;   // use its functions on terms
};

// Answers from a Mapping which tables can hold which rows. All lists are sorted.
class StoreLayout {
 public:
  // The table of each of some resources, or none if it has no row.
  using KnownRows = std::map<Term, std::optional<TableIndex>>;

  StoreLayout(const Mapping& mapping, bool asserted, KnownRows known_rows = {},
              const LinkedTriples* linked = nullptr, Shortcuts shortcuts = {});

  const Mapping& mapping() const { return mapping_; }

  const LinkedTriples* linked() const { return linked_; }  // null if there are none

  bool knows_row_of(const VarOrTerm& subject) const;
  // The populated tables that may have the subject's row.
  std::vector<TableIndex> tables_for(const VarOrTerm& subject) const;

  // What the query sees of inference: nothing if it is off, or if the query asks for asserted triples.
  const Entailment& entailed(PropertyIndex property) const;
  bool sees_same_as() const { return !asserted_ && mapping_.has_same_as; }

  bool may_have_literals(PropertyIndex property) const;
  const Shortcuts& shortcuts() const { return shortcuts_; }
  bool sees_only_asserted() const { return asserted_; }
  const TableFamilies& families() const;

  // Few reads that give the rows of `tables`. With the packed copy among them, they may give more.
  // With `for_any_class`, queries that differ only in a class get the same reads, and so can share a plan.
  std::vector<TableRead> reads_for(const std::vector<TableIndex>& tables,
                                   const std::vector<PropertyIndex>& columns,
                                   bool for_any_class = false) const;

  // Whether the table has the column, and may have a value in it.
  bool has_column(TableIndex table, PropertyIndex property) const;
  std::vector<TableIndex> with_column(std::vector<TableIndex> tables, PropertyIndex property) const;

  // The rdf:type triples that a query sees for a row.
  bool has_class(const TypeSet& type_set, ClassIndex index) const;
  std::vector<ClassIndex> classes_of(const TypeSet& type_set) const;
  // How many those are, for each type set.
  std::vector<std::size_t> class_counts() const;

  std::vector<TypeSetId> type_sets_in(const std::vector<TableIndex>& tables) const;

 private:
  const Mapping& mapping_;
  bool asserted_;
  KnownRows known_rows_;
  const LinkedTriples* linked_;
  Shortcuts shortcuts_;
  std::vector<TableIndex> populated_;
  mutable std::optional<TableFamilies> families_;  // costly on a wide schema, where few queries need them
};

}  // namespace roost::sparql::plan
