// Plans the patterns that one row answers.
#pragma once

#include <set>
#include <vector>

#include "query/plan/store_layout.h"

namespace roost::sparql::plan {

bool is_literal_term(const VarOrTerm& part);

// The IRI of a constant; otherwise empty, which nothing in a mapping has.
std::string_view constant_iri(const VarOrTerm& part);

// For the subjects of these rows or, with none, for any subject.
bool has_inferred_values(const Entailment& entailed, const RowScan* row);

// Gathers the patterns of one join that a subject's row answers, and knows what they tell of each subject.
class RowPlanner {
 public:
  explicit RowPlanner(const StoreLayout& layout) : layout_(layout), mapping_(layout.mapping()) {}

  // What is never a literal, such as the subjects and predicates.
  std::set<VarOrTerm> resources;

  // Returns the patterns that no row answers alone.
  std::vector<TriplePattern> gather(const std::vector<TriplePattern>& triples);
  std::vector<Plan> gathered_scans() const;

  bool may_be_inferred(PropertyIndex index, const VarOrTerm& subject) const;
  bool can_hold(PropertyIndex index, const VarOrTerm& object) const;
  // Limited to the tables that other patterns allow the subject.
  RowScan new_row(const VarOrTerm& subject) const;
  Plan property_scan(const TriplePattern& triple, PropertyIndex index) const;
  Plan type_scan(const TriplePattern& triple) const;

 private:
  const RowScan* row_of(const VarOrTerm& subject) const;
  // Whether the subject's row is the only place where the triple can be.
  bool lies_in_row(const TriplePattern& triple) const;
  void add_to_row(RowScan& row, const TriplePattern& triple) const;
  void add_column(RowScan& row, PropertyIndex property, const VarOrTerm& object) const;
  void add_type(RowScan& row, const VarOrTerm& object) const;
  Plan row_plan(RowScan row) const;
  bool implies_class(const TriplePattern& link, const VarOrTerm& resource, ClassIndex wanted) const;
  // Whether the scan only tests classes that the domains and ranges of other patterns give its subject.
  bool tests_nothing_new(const RowScan& row, const std::vector<TriplePattern>& triples) const;

  const StoreLayout& layout_;
  const Mapping& mapping_;
  std::vector<RowScan> rows_;
};

}  // namespace roost::sparql::plan
