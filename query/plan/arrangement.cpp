#include "query/plan/arrangement.h"

#include <algorithm>
#include <tuple>

#include "mapper/sorted_list.h"
#include "query/plan/row_formulas.h"
#include "query/plan/variable_use.h"

namespace roost::sparql::plan {
namespace {

bool is_early_group(const Plan& plan) {
  const auto* group = std::get_if<Group>(&plan.node);
  return group != nullptr && group->is_early;
}

// What the operands before a node have bound.
struct Known {
  VariableSet bound;
  VariableSet nodes;
  bool wants_few = false;  // a LIMIT may end the query early
  VariableSet grouped;     // by an early aggregation
  VariableSet injected;    // by a LATERAL, and so also into sub-queries

  void learn(const Plan& plan) {
    add_all(bound, plan.certain);
    add_all(nodes, plan.nodes);
    if (is_early_group(plan)) add_all(grouped, plan.certain);
  }
  bool has(const VarOrTerm& part) const {
    return std::holds_alternative<Term>(part) || is_among(part, bound);
  }
};

enum class Breadth : std::uint8_t { listed, one_subject, one_object, open };

Breadth breadth_between(const VarOrTerm& subject, const VarOrTerm& object) {
  if (std::holds_alternative<Term>(subject)) return Breadth::one_subject;
  return std::holds_alternative<Term>(object) ? Breadth::one_object : Breadth::open;
}

// A guess at the number of solutions, from the constants alone.
Breadth breadth_of(const Plan& plan) {
  return std::visit(
      Overloaded{
          [](const Values&) { return Breadth::listed; },
          [](const ValueCounts&) { return Breadth::listed; },
          [](const Relation& relation) { return relation.few ? Breadth::listed : Breadth::open; },
          [](const RowScan& scan) {
            Breadth least = breadth_between(scan.subject, scan.subject);
            for (const RowColumn& column : scan.columns)
              least = std::min(least, breadth_between(scan.subject, column.object));
            return least;
          },
          [](const SideScan& scan) { return breadth_between(scan.subject, scan.object); },
          [](const OverflowScan& scan) { return breadth_between(scan.triple.subject, scan.triple.object); },
          [](const Sources& sources) {
            return breadth_between(sources.triple.subject, sources.triple.object);
          },
          [](const Closure& closure) { return breadth_between(closure.subject, closure.object); },
          [&](const auto&) { return plan.inputs.empty() ? Breadth::open : breadth_of(plan.inputs.front()); },
      },
      plan.node);
}

// Whether it would read the whole graph now, and much less once one of its ends is bound.
bool should_wait(const Plan& plan, const Known& known) {
  if (const auto* closure = std::get_if<Closure>(&plan.node)) {
    return !known.has(closure->subject) && !known.has(closure->object);
  }
  if (const auto* sources = std::get_if<Sources>(&plan.node)) {
    return sources->needs_probe && !known.has(sources->triple.subject) && !known.has(sources->triple.object);
  }
  return std::holds_alternative<Union>(plan.node) &&
         std::ranges::any_of(plan.inputs, [&](const Plan& input) { return should_wait(input, known); });
}

// To probe every table for each of its triples would cost far more than to read them all once more.
bool is_whole_graph(const Plan& plan) {
  const auto* sources = std::get_if<Sources>(&plan.node);
  return sources != nullptr && std::holds_alternative<Variable>(sources->triple.predicate) &&
         breadth_of(plan) == Breadth::open;
}

class Arranger {
 public:
  explicit Arranger(const StoreLayout& layout) : layout_(layout) {}

  void arrange(Plan& plan, const Known& known, const VariableSet& needed) const {
    for (const Variable& variable : plan.mentioned) {
      if (needed.contains(variable)) plan.needed.insert(variable);
    }
    std::visit([&](auto& node) { this->arrange_node(node, plan, known); }, plan.node);
  }

 private:
  static VariableSet needed_below(const Plan& plan) { return needed_from_inputs(plan, plan.needed); }

  static bool is_joined(const Plan& plan, const Known& known) {
    return std::ranges::any_of(plan.mentioned,
                               [&](const Variable& variable) { return known.bound.contains(variable); });
  }

  void arrange_node(RowScan& scan, Plan& plan, const Known& known) const {
    scan.rows.probed = is_joined(plan, known);
    scan.rows.looked_up = is_among(scan.subject, known.grouped);
    if (scan.from_counts) return;
    scan.rows.reads = layout_.reads_for(scan.rows.tables, columns_read_by(scan),
                                        scan.type_sets && !layout_.knows_row_of(scan.subject));
    if (scan.type_sets == layout_.type_sets_in(tables_reached(scan))) scan.type_sets.reset();
  }

  // Those whose rows would match, but for their classes.
  std::vector<TableIndex> tables_reached(const RowScan& scan) const {
    if (!scan.rows.are_packed() || !scan.type_sets) return scan.rows.tables;
    std::vector<TableIndex> tables;
    for (TableIndex table = 0; table < layout_.mapping().tables.size(); ++table) {
      if (layout_.mapping().tables[table].is_copied() || has(scan.rows.tables, table))
        tables.push_back(table);
    }
    for (const RowColumn& column : scan.columns) {
      if (!column.optional) tables = layout_.with_column(std::move(tables), column.property);
    }
    return tables;
  }

  void arrange_node(CellScan& scan, Plan& plan, const Known& known) const {
    scan.rows.probed = is_joined(plan, known);
    scan.rows.reads = layout_.reads_for(scan.rows.tables, {scan.properties.front()});
  }

  // PostgreSQL reorders only a few joins at a time, so the narrowest operand leads and each next one is
  // connected to those before it.
  void arrange_node(Join& /*join*/, Plan& plan, Known known) const {
    const bool may_read_all = !known.wants_few && known.bound.empty();
    const VariableSet needed = needed_below(plan);
    const auto cost = [&](const Plan& input) {
      return std::tuple(should_wait(input, known), !is_joined(input, known), breadth_of(input),
                        !is_early_group(input));
    };
    for (auto next = plan.inputs.begin(); next != plan.inputs.end(); ++next) {
      const auto best = std::ranges::min_element(next, plan.inputs.end(), {}, cost);
      std::rotate(next, best, best + 1);
      if (may_read_all && std::all_of(plan.inputs.begin(), next + 1, is_whole_graph) &&
          next != plan.inputs.begin())
        std::get<Sources>(next->node).needs_probe = false;
      arrange(*next, known, needed);
      known.learn(*next);
    }
  }

  void arrange_sides(Plan& plan, const Known& known) const {
    const VariableSet needed = needed_below(plan);
    Plan& left = plan.inputs.front();
    arrange(left, known, needed);
    Known after_left;
    after_left.learn(left);
    arrange(plan.inputs.back(), after_left, needed);
  }
  void arrange_node(LeftJoin& /*join*/, Plan& plan, const Known& known) const { arrange_sides(plan, known); }
  void arrange_node(Minus& /*minus*/, Plan& plan, const Known& known) const { arrange_sides(plan, known); }

  void arrange_node(Lateral& /*lateral*/, Plan& plan, const Known& known) const {
    const VariableSet needed = needed_below(plan);
    Plan& left = plan.inputs.front();
    arrange(left, known, needed);
    arrange(plan.inputs.back(), {.bound = left.certain, .injected = left.certain}, needed);
  }

  void arrange_node(Closure& closure, Plan& plan, const Known& known) const {
    closure.backward = !std::holds_alternative<Term>(closure.subject) &&
                       (std::holds_alternative<Term>(closure.object) ||
                        (!known.has(closure.subject) && known.has(closure.object)));
    const VarOrTerm& start = closure.backward ? closure.object : closure.subject;
    closure.start_is_node = is_among(start, known.nodes);
    Known walked;
    if (known.has(start)) walked.bound = walked.nodes = {closure.backward ? closure.to : closure.from};
    VariableSet ends = {closure.from, closure.to};
    if (closure.automaton) ends.insert({closure.automaton->from_state, closure.automaton->to_state});
    arrange(plan.inputs.front(), walked, ends);
    if (plan.inputs.size() > 1) arrange(plan.inputs.back(), {}, {closure.from});
  }

  void arrange_node(InGraph& /*graph*/, Plan& plan, const Known& known) const {
    arrange(plan.inputs.front(), {known.bound, {}}, needed_below(plan));
  }

  void arrange_node(Group& group, Plan& plan, const Known& known) const {
    const bool counts_solutions = std::ranges::any_of(
        group.aggregates, [](const auto& entry) { return entry.second.distinct && !entry.second.argument; });
    arrange(plan.inputs.front(), {.bound = known.injected, .injected = known.injected},
            counts_solutions ? plan.mentioned : own_variables(plan));
  }

  void arrange_node(Select& select, Plan& plan, const Known& known) const {
    VariableSet injected = known.injected;
    std::erase_if(injected, [&](const Variable& variable) { return !plan.mentioned.contains(variable); });
    arrange(plan.inputs.front(),
            {.bound = injected, .wants_few = select.limit && select.order.empty(), .injected = injected},
            own_variables(plan));
  }

  template <typename Other>
  void arrange_node(Other& /*node*/, Plan& plan, const Known& known) const {
    const VariableSet needed = needed_below(plan);
    for (Plan& input : plan.inputs) arrange(input, known, needed);
  }

  const StoreLayout& layout_;
};

// The variables that an EXISTS is likely to find bound. A wrong guess costs only time.
void collect_tested(const Plan& plan, VariableSet& tested) {
  const auto& node = plan.node;
  if (std::holds_alternative<Filter>(node) || std::holds_alternative<Extend>(node) ||
      std::holds_alternative<LeftJoin>(node)) {
    add_all(tested, plan.certain);
  }
  for (const Plan& input : plan.inputs) collect_tested(input, tested);
}

}  // namespace

bool reads_in_bulk(const Plan& plan) {
  const auto& node = plan.node;
  const auto* group = std::get_if<Group>(&node);
  const auto* row = std::get_if<RowScan>(&node);
  if ((group != nullptr && group->skips) || (row != nullptr && row->from_counts)) return false;
  if (std::holds_alternative<Closure>(node) || std::holds_alternative<Filter>(node) ||
      breadth_of(plan) != Breadth::open)
    return false;
  return std::ranges::all_of(plan.inputs, [&](const Plan& input) {
    const auto* sources = std::get_if<Sources>(&input.node);
    const bool narrowed =
        sources != nullptr && (!sources->tests.empty() || (sources->needs_probe && plan.inputs.size() > 1));
    return !narrowed && reads_in_bulk(input);
  });
}

void arrange(QueryPlan& query, const StoreLayout& layout) {
  const Arranger arranger(layout);
  summarize_variables(query.root);
  arranger.arrange(query.root, {}, query.root.mentioned);
  Known tested;
  collect_tested(query.root, tested.bound);
  for (auto& [pattern, plan] : query.exists) {
    summarize_variables(plan);
    arranger.arrange(plan, tested, plan.mentioned);
  }
}

}  // namespace roost::sparql::plan
