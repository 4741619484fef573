#include "query/plan/triple_planner.h"

#include <algorithm>
#include <map>

#include "core/rdf/vocabulary.h"
#include "mapper/sorted_list.h"
#include "mapper/values/value_sql.h"

namespace roost::sparql::plan {
namespace {

bool is_literal_term(const VarOrTerm& part) {
  const Term* term = std::get_if<Term>(&part);
  return term != nullptr && term->kind == TermKind::literal;
}

// The IRI of a constant; otherwise empty, which nothing in a mapping has.
std::string_view constant_iri(const VarOrTerm& part) {
  const Term* term = std::get_if<Term>(&part);
  return term != nullptr && term->kind == TermKind::iri ? std::string_view(term->value) : "";
}

// For the subjects of these rows or, with none, for any subject.
bool has_inferred_values(const Entailment& entailed, const RowScan* row) {
  if (row == nullptr) return entailed.has_links || entailed.has_literals;
  return std::ranges::any_of(row->rows.tables,
                             [&](TableIndex table) { return has(entailed.subject_tables, table); });
}

class TriplePlanner {
 public:
  TriplePlanner(const StoreLayout& layout, const ActiveGraph& graph, std::vector<std::string> excluded = {})
      : layout_(layout), mapping_(layout.mapping()), graph_(graph), excluded_(std::move(excluded)) {}

  Plan plan(std::vector<TriplePattern> triples) {
    for (const TriplePattern& triple : triples) {
      if (is_literal_term(triple.subject) || is_literal_term(triple.predicate)) return {};
      resources_.insert({triple.subject, triple.predicate});
    }
    std::vector<const TriplePattern*> rest;
    for (TriplePattern& triple : triples) {
      if (graph_.is_default()) rewrite(triple);
      if (is_literal_term(triple.subject)) return {};
      rest.push_back(&triple);
    }
    // Twice, since the tables that some patterns leave a subject may have no inferred values for others.
    for (int pass = 0; pass < 2 && graph_.is_default(); ++pass) {
      std::erase_if(rest, [&](const TriplePattern* triple) {
        if (!lies_in_row(*triple)) return false;
        if (row_of(triple->subject) == nullptr) rows_.push_back(new_row(triple->subject));
        add_to_row(*row_of(triple->subject), *triple);
        return true;
      });
    }
    std::erase_if(rows_, [&](const RowScan& row) { return tests_nothing_new(row, triples); });
    std::vector<Plan> scans;
    for (const RowScan& row : rows_) scans.push_back(row_plan(row));
    for (const TriplePattern* triple : rest) {
      scans.push_back(graph_.is_default() ? default_graph_sources(*triple) : named_graph_scan(*triple));
    }
    return join_of(std::move(scans));
  }

 private:
  // The pattern that finds the links of a property that is read as another.
  TriplePattern stored_links(TriplePattern triple, const Entailment& entailed) const {
    triple.predicate = make_iri(mapping_.properties[entailed.read_as.value()].iri);
    if (entailed.reversed) std::swap(triple.subject, triple.object);
    return triple;
  }

  void rewrite(TriplePattern& triple) {
    const auto index = mapping_.find_property(constant_iri(triple.predicate));
    if (!index || !layout_.entailed(*index).read_as || is_literal_term(triple.object)) return;
    if (std::holds_alternative<Variable>(triple.object) && layout_.may_have_literals(*index) &&
        !resources_.contains(triple.object))
      return;
    resources_.insert(triple.object);
    triple = stored_links(triple, layout_.entailed(*index));
  }

  bool may_be_inferred(PropertyIndex index, const VarOrTerm& subject) {
    return has_inferred_values(layout_.entailed(index), row_of(subject));
  }

  // Whether the subject's row is the only place where the triple can be.
  bool lies_in_row(const TriplePattern& triple) {
    if (constant_iri(triple.predicate) == rdf::type) {
      return std::holds_alternative<Variable>(triple.object)
                 ? !mapping_.types_in_overflow
                 : mapping_.find_class(constant_iri(triple.object)).has_value();
    }
    const auto index = mapping_.find_property(constant_iri(triple.predicate));
    return index && mapping_.properties[*index].in_row() && !mapping_.properties[*index].in_overflow &&
           !layout_.entailed(*index).read_as && !may_be_inferred(*index, triple.subject);
  }

  bool implies_class(const TriplePattern& link, const VarOrTerm& resource, ClassIndex wanted) const {
    const auto index = mapping_.find_property(constant_iri(link.predicate));
    if (!index) return false;
    const Entailment& entailed = layout_.entailed(*index);
    const auto is_wanted = [&](ClassIndex known) { return mapping_.is_subclass(known, wanted); };
    return (link.object == resource && std::ranges::any_of(entailed.object_classes, is_wanted)) ||
           (link.subject == resource && !layout_.may_have_literals(*index) &&
            std::ranges::any_of(entailed.subject_classes, is_wanted));
  }

  // Whether the scan only tests classes that the domains and ranges of other patterns give its subject.
  bool tests_nothing_new(const RowScan& row, const std::vector<TriplePattern>& triples) const {
    if (!row.columns.empty() || !row.class_variables.empty() || row.rows.tables.empty()) return false;
    return std::ranges::all_of(triples, [&](const TriplePattern& triple) {
      if (triple.subject != row.subject || constant_iri(triple.predicate) != rdf::type) return true;
      const auto wanted = mapping_.find_class(constant_iri(triple.object));
      return wanted && *wanted != thing_class && std::ranges::any_of(triples, [&](const TriplePattern& link) {
               return implies_class(link, row.subject, *wanted);
             });
    });
  }

  RowScan* row_of(const VarOrTerm& subject) {
    const auto found = std::ranges::find(rows_, subject, &RowScan::subject);
    return found == rows_.end() ? nullptr : &*found;
  }

  // Limited to the tables that other patterns allow the subject.
  RowScan new_row(const VarOrTerm& subject) {
    const RowScan* known = row_of(subject);
    return {subject, {known != nullptr ? known->rows.tables : layout_.tables_for(subject)}};
  }

  void add_to_row(RowScan& row, const TriplePattern& triple) const {
    if (constant_iri(triple.predicate) == rdf::type) return add_type(row, triple.object);
    if (const auto index = mapping_.find_property(constant_iri(triple.predicate))) {
      add_column(row, *index, triple.object);
    }
  }

  void add_column(RowScan& row, PropertyIndex property, const VarOrTerm& object) const {
    row.rows.tables = layout_.with_column(std::move(row.rows.tables), property);
    if (!can_hold(property, object)) row.rows.tables.clear();
    row.columns.push_back({property, object});
  }

  void add_type(RowScan& row, const VarOrTerm& object) const {
    if (const auto* variable = std::get_if<Variable>(&object))
      return row.class_variables.push_back(*variable);
    const auto index = mapping_.find_class(constant_iri(object));
    std::vector<TypeSetId> ids = row.type_sets ? *row.type_sets : layout_.type_sets_in(row.rows.tables);
    std::erase_if(ids,
                  [&](TypeSetId id) { return !index || !layout_.has_class(mapping_.type_sets[id], *index); });
    std::vector<bool> used(mapping_.tables.size());
    for (const TypeSetId id : ids) used[mapping_.type_sets[id].table] = true;
    std::erase_if(row.rows.tables, [&](TableIndex table) { return !used[table]; });
    row.type_sets = std::move(ids);
  }

  Plan row_plan(RowScan row) const {
    if (row.rows.tables.empty()) return {};
    if (row.type_sets) {
      std::erase_if(*row.type_sets,
                    [&](TypeSetId id) { return !has(row.rows.tables, mapping_.type_sets[id].table); });
      if (*row.type_sets == layout_.type_sets_in(row.rows.tables)) row.type_sets.reset();
    }
    return {std::move(row)};
  }

  bool can_hold(PropertyIndex index, const VarOrTerm& object) const {
    const MappedProperty& property = mapping_.properties[index];
    if (property.type == ValueType::resource) return !is_literal_term(object);
    if (std::holds_alternative<Variable>(object)) return !resources_.contains(object);
    return is_literal_term(object) &&
           literal_match_sql(property, value_columns(property, "t"), view_of(std::get<Term>(object)));
  }

  bool is_excluded(std::string_view predicate) const { return std::ranges::count(excluded_, predicate) > 0; }

  Plan property_scan(const TriplePattern& triple, PropertyIndex index) {
    const MappedProperty& property = mapping_.properties[index];
    if (property.in_row()) {
      RowScan row = new_row(triple.subject);
      add_column(row, index, triple.object);
      return row_plan(std::move(row));
    }
    if (property.storage != Storage::side_table || !property.populated || !can_hold(index, triple.object))
      return {};
    return {SideScan{triple.subject, index, triple.object}};
  }

  Plan type_scan(const TriplePattern& triple) {
    RowScan row = new_row(triple.subject);
    add_type(row, triple.object);
    return row_plan(std::move(row));
  }

  OverflowScan overflow_scan(const TriplePattern& triple) const {
    return {triple, graph_.names.value_or(std::vector<std::string>{}), graph_.variable,
            std::holds_alternative<Variable>(triple.predicate) ? excluded_ : std::vector<std::string>(),
            resources_.contains(triple.object)};
  }

  Plan named_graph_scan(const TriplePattern& triple) const {
    if (!graph_.names || graph_.names->size() == 1) return {overflow_scan(triple)};
    if (graph_.names->empty()) return {};
    // A triple that is in two of the graphs is in their merge once.
    VariableSet variables;
    for (const VarOrTerm* part : {&triple.subject, &triple.predicate, &triple.object}) {
      if (const auto* variable = std::get_if<Variable>(part)) variables.insert(*variable);
    }
    return make_plan(Select{.variables = {variables.begin(), variables.end()}, .distinct = true},
                     Plan{overflow_scan(triple)});
  }

  Plan inferred_scan(const TriplePattern& triple, bool only_links = false) const {
    OverflowScan scan = overflow_scan(triple);
    scan.inferred = true;
    scan.resource_object = scan.resource_object || only_links;
    return only_links && is_literal_term(triple.object) ? Plan{} : Plan{std::move(scan)};
  }

  bool is_read_elsewhere(PropertyIndex index) const {
    return layout_.entailed(index).read_as && mapping_.properties[index].type == ValueType::resource;
  }

  // The places that hold triples under the property's own name.
  std::vector<Plan> own_scans(const TriplePattern& triple, PropertyIndex index) {
    const Entailment& entailed = layout_.entailed(index);
    std::vector<Plan> scans;
    if (!is_read_elsewhere(index)) scans.push_back(property_scan(triple, index));
    if (mapping_.properties[index].in_overflow) {
      OverflowScan scan = overflow_scan(triple);
      if (entailed.read_as) scan.without_links = {index};
      scans.push_back({std::move(scan)});
    }
    if (may_be_inferred(index, triple.subject))
      scans.push_back(inferred_scan(triple, !entailed.has_literals));
    return scans;
  }

  // For a property that is read as another, the places of that one's links.
  std::vector<Plan> rewritten_scans(const TriplePattern& triple, const Entailment& entailed) {
    if (!entailed.read_as || is_literal_term(triple.object)) return {};
    const bool was_open = resources_.insert(triple.object).second;
    std::vector<Plan> scans = own_scans(stored_links(triple, entailed), *entailed.read_as);
    if (was_open) resources_.erase(triple.object);
    return scans;
  }

  Plan default_graph_sources(const TriplePattern& triple) {
    std::vector<Plan> scans;
    bool needs_probe = false;
    const auto add_unmapped = [&] {
      scans.push_back({overflow_scan(triple)});
      if (layout_.sees_twins()) scans.push_back(inferred_scan(triple));
    };
    if (const auto* variable = std::get_if<Variable>(&triple.predicate)) {
      scans = scans_of_any_predicate(triple, *variable);
      add_loose_scans(triple, scans);
      needs_probe = true;
    } else if (constant_iri(triple.predicate) == rdf::type) {
      scans.push_back(type_scan(triple));
      if (mapping_.types_in_overflow) add_unmapped();
      needs_probe = true;
    } else if (const auto index = mapping_.find_property(constant_iri(triple.predicate))) {
      const Entailment& entailed = layout_.entailed(*index);
      scans = own_scans(triple, *index);
      std::ranges::move(rewritten_scans(triple, entailed), std::back_inserter(scans));
      needs_probe = mapping_.properties[entailed.read_as.value_or(*index)].storage == Storage::array;
    } else {
      add_unmapped();
    }
    Plan all = union_of(std::move(scans));
    if (std::holds_alternative<Union>(all.node)) all.node = Sources{triple, needs_probe};
    return all;
  }

  // Overflow and roost_inferred, for any predicate.
  void add_loose_scans(const TriplePattern& triple, std::vector<Plan>& scans) const {
    OverflowScan overflow = overflow_scan(triple);
    bool any_inferred = layout_.sees_twins();
    for (PropertyIndex index = 0; index < mapping_.properties.size(); ++index) {
      const Entailment& entailed = layout_.entailed(index);
      if (entailed.read_as && mapping_.properties[index].in_overflow) overflow.without_links.push_back(index);
      any_inferred = any_inferred || has_inferred_values(entailed, nullptr);
    }
    scans.push_back({std::move(overflow)});
    if (any_inferred) scans.push_back(inferred_scan(triple));
  }

  std::vector<Plan> scans_of_any_predicate(const TriplePattern& triple, const Variable& predicate) {
    std::vector<Plan> scans;
    const auto add = [&](Plan scan, std::optional<PropertyIndex> property) {
      if (!scan.is_nothing())
        scans.push_back(make_plan(Join{}, std::move(scan), Plan{KnownPredicate{predicate, property}}));
    };
    if (!is_excluded(rdf::type)) add(type_scan(triple), std::nullopt);

    // Columns that are declared in the same tables are read together.
    std::map<std::vector<TableIndex>, std::vector<PropertyIndex>> columns_by_home;
    for (PropertyIndex index = 0; index < mapping_.properties.size(); ++index) {
      const MappedProperty& property = mapping_.properties[index];
      if (is_excluded(property.iri)) continue;
      for (Plan& scan : rewritten_scans(triple, layout_.entailed(index))) add(std::move(scan), index);
      if (property.storage == Storage::none || is_read_elsewhere(index)) continue;
      if (property.storage != Storage::column) {
        add(property_scan(triple, index), index);
      } else if (can_hold(index, triple.object)) {
        columns_by_home[property.homes].push_back(index);
      }
    }
    for (const auto& [homes, columns] : columns_by_home) {
      if (columns.size() == 1) {
        add(property_scan(triple, columns.front()), columns.front());
        continue;
      }
      Rows rows{layout_.with_column(new_row(triple.subject).rows.tables, columns.front())};
      if (!rows.tables.empty()) scans.push_back({CellScan{triple, std::move(rows), columns}});
    }
    return scans;
  }

  const StoreLayout& layout_;
  const Mapping& mapping_;
  const ActiveGraph& graph_;
  std::vector<std::string> excluded_;
  std::set<VarOrTerm> resources_;  // subjects and predicates, which are never literals
  std::vector<RowScan> rows_;
};

}  // namespace

Plan plan_triples(const StoreLayout& layout, const ActiveGraph& graph,
                  const std::vector<TriplePattern>& triples) {
  return TriplePlanner(layout, graph).plan(triples);
}

Plan plan_other_predicates(const StoreLayout& layout, const ActiveGraph& graph, const TriplePattern& triple,
                           const std::vector<std::string>& excluded) {
  return TriplePlanner(layout, graph, excluded).plan({triple});
}

bool fold_optional(const StoreLayout& layout, Plan& left, const TriplePattern& triple) {
  const auto index = layout.mapping().find_property(constant_iri(triple.predicate));
  if (!index) return false;
  const MappedProperty& property = layout.mapping().properties[*index];
  auto* row =
      find_required<RowScan>(left, [&](const RowScan& scan) { return scan.subject == triple.subject; });
  if (property.storage != Storage::column || property.in_overflow || row == nullptr) return false;
  if (layout.entailed(*index).read_as || has_inferred_values(layout.entailed(*index), row)) return false;
  if (!layout.with_column(row->rows.tables, *index).empty())
    row->columns.push_back({*index, triple.object, true});
  return true;
}

}  // namespace roost::sparql::plan
