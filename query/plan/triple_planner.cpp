#include "query/plan/triple_planner.h"

#include <algorithm>
#include <map>

#include "core/rdf/vocabulary.h"
#include "query/plan/linked_planner.h"
#include "query/plan/row_planner.h"

namespace roost::sparql::plan {
namespace {

class TriplePlanner {
 public:
  TriplePlanner(const StoreLayout& layout, const ActiveGraph& graph, std::vector<std::string> excluded = {})
      : layout_(layout),
        mapping_(layout.mapping()),
        graph_(graph),
        excluded_(std::move(excluded)),
        rows_(layout) {}

  Plan plan(std::vector<TriplePattern> triples) {
    for (const TriplePattern& triple : triples) {
      if (is_literal_term(triple.subject) || is_literal_term(triple.predicate)) return {};
      rows_.resources.insert({triple.subject, triple.predicate});
    }
    if (graph_.is_default()) {
      for (TriplePattern& triple : triples) rewrite(triple);
      triples = rows_.gather(triples);
    }
    std::vector<Plan> scans = rows_.gathered_scans();
    for (const TriplePattern& triple : triples)
      scans.push_back(graph_.is_default() ? default_graph_sources(triple) : named_graph_scan(triple));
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
        !rows_.resources.contains(triple.object))
      return;
    rows_.resources.insert(triple.object);
    triple = stored_links(triple, layout_.entailed(*index));
  }

  bool is_excluded(std::string_view predicate) const { return std::ranges::count(excluded_, predicate) > 0; }

  OverflowScan overflow_scan(const TriplePattern& triple) const {
    return {triple, graph_.names.value_or(std::vector<std::string>{}), graph_.variable,
            std::holds_alternative<Variable>(triple.predicate) ? excluded_ : std::vector<std::string>(),
            rows_.resources.contains(triple.object)};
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
    scan.source = OverflowScan::Source::inferred;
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
    if (!is_read_elsewhere(index)) scans.push_back(rows_.property_scan(triple, index));
    if (mapping_.properties[index].in_overflow) {
      OverflowScan scan = overflow_scan(triple);
      if (entailed.read_as) scan.without_links = {index};
      scans.push_back({std::move(scan)});
    }
    if (rows_.may_be_inferred(index, triple.subject))
      scans.push_back(inferred_scan(triple, !entailed.has_literals));
    return scans;
  }

  // For a property that is read as another, the places of that one's links.
  std::vector<Plan> rewritten_scans(const TriplePattern& triple, const Entailment& entailed) {
    if (!entailed.read_as || is_literal_term(triple.object)) return {};
    const bool was_open = rows_.resources.insert(triple.object).second;
    std::vector<Plan> scans = own_scans(stored_links(triple, entailed), *entailed.read_as);
    if (was_open) rows_.resources.erase(triple.object);
    return scans;
  }

  Plan default_graph_sources(const TriplePattern& triple) {
    std::vector<Plan> scans;
    bool needs_probe = false;
    const auto add_unmapped = [&] {
      scans.push_back({overflow_scan(triple)});
      if (layout_.sees_same_as()) scans.push_back(inferred_scan(triple));
    };
    if (const auto* variable = std::get_if<Variable>(&triple.predicate)) {
      scans = scans_of_any_predicate(triple, *variable);
      add_loose_scans(triple, scans);
      needs_probe = true;
    } else if (constant_iri(triple.predicate) == rdf::type) {
      scans.push_back(rows_.type_scan(triple));
      if (mapping_.types_in_overflow) add_unmapped();
      needs_probe = true;
    } else if (const auto index = mapping_.find_property(constant_iri(triple.predicate))) {
      const Entailment& entailed = layout_.entailed(*index);
      scans = own_scans(triple, *index);
      std::ranges::move(rewritten_scans(triple, entailed), std::back_inserter(scans));
      needs_probe = mapping_.properties[entailed.read_as.value_or(*index)].several_in_row();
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
    bool any_inferred = layout_.sees_same_as();
    for (PropertyIndex index = 0; index < mapping_.properties.size(); ++index) {
      const Entailment& entailed = layout_.entailed(index);
      if (entailed.read_as && mapping_.properties[index].in_overflow) overflow.without_links.push_back(index);
      any_inferred = any_inferred || has_inferred_values(entailed, nullptr);
    }
    scans.push_back({std::move(overflow)});
    if (any_inferred) scans.push_back(inferred_scan(triple));
  }

  // A few properties are better read one by one, in the types of their columns.
  bool is_wide() const {
    constexpr std::ptrdiff_t few_properties = 8;
    const auto has_values = [](const MappedProperty& property) {
      return property.in_row() || property.populated;
    };
    return layout_.shortcuts().store_functions &&
           (layout_.shortcuts().packed_copy ||
            std::ranges::count_if(mapping_.properties, has_values) > few_properties);
  }

  std::vector<Plan> scans_of_any_predicate(const TriplePattern& triple, const Variable& predicate) {
    std::vector<Plan> scans;
    const auto add = [&](Plan scan, std::optional<PropertyIndex> property) {
      if (!scan.is_nothing())
        scans.push_back(make_plan(Join{}, std::move(scan), Plan{KnownPredicate{predicate, property}}));
    };
    if (!is_excluded(rdf::type)) add(rows_.type_scan(triple), std::nullopt);

    const bool reads_all_at_once = is_wide() && !is_literal_term(triple.object);
    OverflowScan all = overflow_scan(triple);
    all.source = OverflowScan::Source::tables;

    // Columns that are declared in the same tables are read together.
    std::map<std::vector<TableIndex>, std::vector<PropertyIndex>> columns_by_home;
    for (PropertyIndex index = 0; index < mapping_.properties.size(); ++index) {
      const MappedProperty& property = mapping_.properties[index];
      if (is_excluded(property.iri)) continue;
      for (Plan& scan : rewritten_scans(triple, layout_.entailed(index))) add(std::move(scan), index);
      if (property.has_place() && is_read_elsewhere(index)) all.without_links.push_back(index);
      if (reads_all_at_once || !property.has_place() || is_read_elsewhere(index)) continue;
      if (!property.one_in_row()) {
        add(rows_.property_scan(triple, index), index);
      } else if (rows_.can_hold(index, triple.object)) {
        columns_by_home[property.homes].push_back(index);
      }
    }
    for (const auto& [homes, columns] : columns_by_home) {
      if (columns.size() == 1) {
        add(rows_.property_scan(triple, columns.front()), columns.front());
        continue;
      }
      Rows rows{rows_.new_row(triple.subject).rows.tables};
      std::erase_if(rows.tables, [&, &columns = columns](TableIndex table) {
        return std::ranges::none_of(columns,
                                    [&](PropertyIndex column) { return layout_.has_column(table, column); });
      });
      if (!rows.tables.empty()) scans.push_back({CellScan{triple, std::move(rows), columns}});
    }
    if (reads_all_at_once) scans.push_back({std::move(all)});
    return scans;
  }

  const StoreLayout& layout_;
  const Mapping& mapping_;
  const ActiveGraph& graph_;
  std::vector<std::string> excluded_;
  RowPlanner rows_;
};

}  // namespace

Plan plan_triples(const StoreLayout& layout, const ActiveGraph& graph,
                  const std::vector<TriplePattern>& triples) {
  return with_linked_triples(layout, graph, triples, {}, [&](const std::vector<TriplePattern>& local) {
    return TriplePlanner(layout, graph).plan(local);
  });
}

Plan plan_other_predicates(const StoreLayout& layout, const ActiveGraph& graph, const TriplePattern& triple,
                           const std::vector<std::string>& excluded) {
  return with_linked_triples(layout, graph, {triple}, excluded, [&](const std::vector<TriplePattern>& local) {
    return TriplePlanner(layout, graph, excluded).plan(local);
  });
}

bool fold_optional(const StoreLayout& layout, Plan& left, const TriplePattern& triple) {
  const auto index = layout.mapping().find_property(constant_iri(triple.predicate));
  if (!index || layout.linked() != nullptr) return false;
  const MappedProperty& property = layout.mapping().properties[*index];
  auto* row =
      find_required<RowScan>(left, [&](const RowScan& scan) { return scan.subject == triple.subject; });
  if (!property.one_in_row() || property.in_overflow || row == nullptr) return false;
  if (layout.entailed(*index).read_as || has_inferred_values(layout.entailed(*index), row)) return false;
  if (!layout.with_column(row->rows.tables, *index).empty())
    row->columns.push_back({*index, triple.object, true});
  return true;
}

}  // namespace roost::sparql::plan
