// The SQL that reads one bitset index.
#pragma once

#include <string>
#include <vector>

#include "indexes/definition/index_tables.h"
#include "query/sqlgen/relations.h"

namespace roost::sparql {

// A feature is a predicate with one value. A set is an expression of the type roost.bitmap.
class Bitsets {
 public:
  Bitsets(const RelationWriter& writer, const MappedIndex& index) : writer_(&writer), index_(&index) {}

  const MappedIndex& index() const { return *index_; }
  BitsetTables tables() const { return {writer_->mapping(), *index_}; }

  bool covers(const VarOrTerm& predicate) const;
  // Whether each value of the predicate, or of any if it is a variable, has a bitmap.
  bool has_all_values(const VarOrTerm& predicate) const;

  // Its members that belong to the class are right. It may have others.
  Sql feature(const Term& predicate, const Term& value) const;
  Sql whole_class() const;
  // Whether `feature` has only members of the class.
  bool stays_in_class() const { return index_->min_count == 1; }

  // A SELECT of value, count and, for a variable, predicate: the id of any but `excluded`.
  Sql value_counts(const VarOrTerm& predicate, const Sql& set,
                   const std::vector<std::string>& excluded = {}) const;

  Sql predicate_id(const std::string& iri) const;

 private:
  const RelationWriter* writer_;
  const MappedIndex* index_;
};

// A SELECT of `id`, which gives rows as they are asked for and tells the planner their number.
Sql ids_in(const Sql& set);

}  // namespace roost::sparql
