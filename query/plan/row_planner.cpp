#include "query/plan/row_planner.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/value_sql.h"

namespace roost::sparql::plan {

bool is_literal_term(const VarOrTerm& part) {
  const Term* term = std::get_if<Term>(&part);
  return term != nullptr && term->kind == TermKind::literal;
}

std::string_view constant_iri(const VarOrTerm& part) {
  const Term* term = std::get_if<Term>(&part);
  return term != nullptr && term->kind == TermKind::iri ? std::string_view(term->value) : "";
}

bool has_inferred_values(const Entailment& entailed, const RowScan* row) {
  if (row == nullptr) return entailed.has_links || entailed.has_literals;
  return std::ranges::any_of(row->rows.tables,
                             [&](TableIndex table) { return has(entailed.subject_tables, table); });
}

std::vector<TriplePattern> RowPlanner::gather(const std::vector<TriplePattern>& triples) {
  std::vector<TriplePattern> rest = triples;
  // Twice, since the tables that some patterns leave a subject may have no inferred values for others.
  for (int pass = 0; pass < 2; ++pass) {
    std::erase_if(rest, [&](const TriplePattern& triple) {
      if (!lies_in_row(triple)) return false;
      if (row_of(triple.subject) == nullptr) rows_.push_back(new_row(triple.subject));
      add_to_row(*std::ranges::find(rows_, triple.subject, &RowScan::subject), triple);
      return true;
    });
  }
  std::erase_if(rows_, [&](const RowScan& row) { return tests_nothing_new(row, triples); });
  return rest;
}

std::vector<Plan> RowPlanner::gathered_scans() const {
  std::vector<Plan> scans;
  scans.reserve(rows_.size());
  for (const RowScan& row : rows_) scans.push_back(row_plan(row));
  return scans;
}

const RowScan* RowPlanner::row_of(const VarOrTerm& subject) const {
  const auto found = std::ranges::find(rows_, subject, &RowScan::subject);
  return found == rows_.end() ? nullptr : &*found;
}

bool RowPlanner::lies_in_row(const TriplePattern& triple) const {
  if (constant_iri(triple.predicate) == rdf::type) {
    return std::holds_alternative<Variable>(triple.object)
               ? !mapping_.types_in_overflow
               : mapping_.find_class(constant_iri(triple.object)).has_value();
  }
  const auto index = mapping_.find_property(constant_iri(triple.predicate));
  return index && mapping_.properties[*index].in_row() && !mapping_.properties[*index].in_overflow &&
         !layout_.entailed(*index).read_as && !may_be_inferred(*index, triple.subject);
}

bool RowPlanner::may_be_inferred(PropertyIndex index, const VarOrTerm& subject) const {
  return has_inferred_values(layout_.entailed(index), row_of(subject));
}

bool RowPlanner::can_hold(PropertyIndex index, const VarOrTerm& object) const {
  const MappedProperty& property = mapping_.properties[index];
  if (property.type == ValueType::resource) return !is_literal_term(object);
  if (std::holds_alternative<Variable>(object)) return !resources.contains(object);
  return is_literal_term(object) &&
         literal_match_sql(property, value_columns(property, "t"), view_of(std::get<Term>(object)));
}

RowScan RowPlanner::new_row(const VarOrTerm& subject) const {
  const RowScan* known = row_of(subject);
  return {subject, {known != nullptr ? known->rows.tables : layout_.tables_for(subject)}};
}

Plan RowPlanner::property_scan(const TriplePattern& triple, PropertyIndex index) const {
  const MappedProperty& property = mapping_.properties[index];
  if (property.in_row()) {
    RowScan row = new_row(triple.subject);
    add_column(row, index, triple.object);
    return row_plan(std::move(row));
  }
  if (!property.populated || !can_hold(index, triple.object)) return {};
  return {SideScan{triple.subject, index, triple.object}};
}

Plan RowPlanner::type_scan(const TriplePattern& triple) const {
  RowScan row = new_row(triple.subject);
  add_type(row, triple.object);
  return row_plan(std::move(row));
}

void RowPlanner::add_to_row(RowScan& row, const TriplePattern& triple) const {
  if (constant_iri(triple.predicate) == rdf::type) return add_type(row, triple.object);
  if (const auto index = mapping_.find_property(constant_iri(triple.predicate))) {
    add_column(row, *index, triple.object);
  }
}

void RowPlanner::add_column(RowScan& row, PropertyIndex property, const VarOrTerm& object) const {
  row.rows.tables = layout_.with_column(std::move(row.rows.tables), property);
  if (!can_hold(property, object)) row.rows.tables.clear();
  row.columns.push_back({property, object});
}

void RowPlanner::add_type(RowScan& row, const VarOrTerm& object) const {
  if (const auto* variable = std::get_if<Variable>(&object)) return row.class_variables.push_back(*variable);
  const auto index = mapping_.find_class(constant_iri(object));
  std::vector<TypeSetId> ids = row.type_sets ? *row.type_sets : layout_.type_sets_in(row.rows.tables);
  std::erase_if(ids,
                [&](TypeSetId id) { return !index || !layout_.has_class(mapping_.type_sets[id], *index); });
  std::vector<bool> used(mapping_.tables.size());
  for (const TypeSetId id : ids) used[mapping_.type_sets[id].table] = true;
  std::erase_if(row.rows.tables, [&](TableIndex table) { return !used[table]; });
  row.type_sets = std::move(ids);
}

Plan RowPlanner::row_plan(RowScan row) const {
  if (row.rows.tables.empty()) return {};
  if (row.type_sets) {
    std::erase_if(*row.type_sets,
                  [&](TypeSetId id) { return !has(row.rows.tables, mapping_.type_sets[id].table); });
  }
  return {std::move(row)};
}

bool RowPlanner::implies_class(const TriplePattern& link, const VarOrTerm& resource,
                               ClassIndex wanted) const {
  const auto index = mapping_.find_property(constant_iri(link.predicate));
  if (!index) return false;
  const Entailment& entailed = layout_.entailed(*index);
  const auto is_wanted = [&](ClassIndex known) { return mapping_.is_subclass(known, wanted); };
  return (link.object == resource && std::ranges::any_of(entailed.object_classes, is_wanted)) ||
         (link.subject == resource && !layout_.may_have_literals(*index) &&
          std::ranges::any_of(entailed.subject_classes, is_wanted));
}

bool RowPlanner::tests_nothing_new(const RowScan& row, const std::vector<TriplePattern>& triples) const {
  if (!row.columns.empty() || !row.class_variables.empty() || row.rows.tables.empty()) return false;
  return std::ranges::all_of(triples, [&](const TriplePattern& triple) {
    if (triple.subject != row.subject || constant_iri(triple.predicate) != rdf::type) return true;
    const auto wanted = mapping_.find_class(constant_iri(triple.object));
    return wanted && *wanted != thing_class && std::ranges::any_of(triples, [&](const TriplePattern& link) {
             return implies_class(link, row.subject, *wanted);
           });
  });
}

}  // namespace roost::sparql::plan
