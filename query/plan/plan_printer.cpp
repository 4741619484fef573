#include "query/plan/plan_printer.h"

#include <fmt/core.h>

#include <utility>

#include "mapper/storage/table_families.h"
#include "query/algebra/printer.h"
#include "query/plan/filter_placement.h"

namespace roost::sparql::plan {
namespace {

class PlanPrinter {
 public:
  PlanPrinter(const QueryPlan& query, const Mapping& mapping, const Prefixes& prefixes)
      : query_(query), mapping_(mapping), prefixes_(prefixes) {}

  std::string print(const Plan& plan, std::size_t depth) {
    const std::string margin(2 * depth, ' ');
    std::string text =
        margin + std::visit([&](const auto& node) { return this->line(node); }, plan.node) + '\n';
    for (const Plan* test : std::exchange(tests_, {}))
      text += margin + "  Exists\n" + print(*test, depth + 2);
    for (const Plan& input : plan.inputs) text += print(input, depth + 1);
    return text;
  }

 private:
  std::string show(const VarOrTerm& part) const { return sparql::to_string(part, prefixes_); }

  std::string show(const TriplePattern& triple) const {
    return fmt::format("{} {} {}", show(triple.subject), show(triple.predicate), show(triple.object));
  }

  std::string show(const std::vector<Variable>& variables) const {
    std::string text;
    for (const Variable& variable : variables) text += ' ' + show(variable);
    return text;
  }

  std::string show(const Rows& rows) const {
    std::string text;
    for (const TableRead& read : rows.reads) {
      text += (text.empty() ? "" : " + ") + describe(mapping_, read);
    }
    return text;
  }

  void note_tests(const Expression& expression) {
    for (const Pattern* pattern : exists_patterns(expression)) tests_.push_back(&query_.exists.at(pattern));
  }

  std::string show_expression(const Expression& expression) {
    note_tests(expression);
    return sparql::to_string(expression, prefixes_);
  }

  std::string line(const RowScan& scan) const {
    std::string text = fmt::format("Rows {} of {}", show(scan.subject),
                                   scan.from_counts ? "the kept counts" : show(scan.rows));
    if (!scan.factors.empty()) text += fmt::format(", with {} folded in", scan.factors.size());
    if (scan.weight) text += ", weight " + show(*scan.weight);
    if (scan.type_sets) text += ", filtered by type set";
    for (const Variable& variable : scan.class_variables) text += ", class " + show(variable);
    for (const RowColumn& column : scan.columns) {
      text += fmt::format(", {}{} {}", column.optional ? "optional " : "",
                          mapping_.properties[column.property].column_name, show(column.object));
    }
    return text;
  }

  std::string line(const ValueCounts& counts) const {
    return fmt::format("KeptCounts of {} properties, weight {}", counts.properties.size(),
                       show(counts.weight));
  }

  std::string line(const CellScan& scan) const {
    return fmt::format("Cells {} in {} columns of {}", show(scan.triple), scan.properties.size(),
                       show(scan.rows));
  }

  std::string line(const SideScan& scan) const {
    return fmt::format("SideTable {} {} {}", show(scan.subject),
                       mapping_.properties[scan.property].table_name, show(scan.object));
  }

  std::string line(const OverflowScan& scan) const {
    constexpr std::array names = {"Overflow ", "Inferred ", "AllTables "};
    std::string text = names.at(static_cast<std::size_t>(scan.source)) + show(scan.triple);
    for (const std::string& graph : scan.graphs) text += ", in " + show(make_iri(graph));
    for (const std::string& iri : scan.excluded_predicates) text += ", not " + show(make_iri(iri));
    return text;
  }

  std::string line(const KnownPredicate& known) const {
    return fmt::format(
        "Predicate {} = {}", show(known.variable),
        known.property ? show(make_iri(mapping_.properties[*known.property].iri)) : "rdf:type");
  }

  std::string line(const Closure& closure) const {
    return fmt::format("Closure {} {}..{} {}, {}, by steps {} -> {}", show(closure.subject),
                       closure.zero_length ? 0 : 1, closure.repeated ? "n" : "1", show(closure.object),
                       closure.backward ? "backward" : "forward", show(closure.from), show(closure.to));
  }

  std::string line(const Group& group) {
    std::string text = "Group" + show(group.keys);
    if (group.skips) text += ", by skipping";
    if (!group.weights.empty()) text += ", weighted by" + show(group.weights);
    for (const auto& [variable, aggregate] : group.aggregates) {
      if (aggregate.argument) note_tests(*aggregate.argument);
      text += fmt::format(", {} = {}", show(variable), sparql::to_string(aggregate, prefixes_));
    }
    return text;
  }

  std::string line(const Select& select) {
    std::string text = (select.distinct ? "Select distinct" : "Select") + show(select.variables);
    for (const OrderCondition& condition : select.order) {
      text += (condition.descending ? ", descending by " : ", by ") + show_expression(condition.expression);
    }
    if (select.offset > 0) text += fmt::format(", offset {}", select.offset);
    if (select.limit) text += fmt::format(", limit {}", *select.limit);
    return text;
  }

  std::string line(const Sources& sources) {
    std::string text = "Sources " + show(sources.triple);
    for (const Expression& test : sources.tests) text += ", where " + show_expression(test);
    return text;
  }

  std::string line(const Values& values) const {
    return fmt::format("Values{}, {} rows", show(values.variables), values.rows.size());
  }
  std::string line(const LeftJoin& join) {
    return join.condition ? "LeftJoin " + show_expression(*join.condition) : "LeftJoin";
  }
  std::string line(const Filter& filter) { return "Filter " + show_expression(filter.condition); }
  std::string line(const InGraph& graph) const { return "Graph " + show(graph.name); }
  std::string line(const Extend& extend) {
    return fmt::format("Extend {} = {}", show(extend.variable), show_expression(extend.expression));
  }
  static std::string line(const Relation& relation) { return relation.description; }
  static std::string line(const Nothing& /*node*/) { return "Nothing"; }
  static std::string line(const Join& /*node*/) { return "Join"; }
  static std::string line(const Union& /*node*/) { return "Union"; }
  static std::string line(const Minus& /*node*/) { return "Minus"; }
  static std::string line(const Lateral& /*node*/) { return "Lateral"; }

  const QueryPlan& query_;
  const Mapping& mapping_;
  const Prefixes& prefixes_;
  std::vector<const Plan*> tests_;  // the EXISTS patterns of the line being printed
};

}  // namespace

std::string to_string(const QueryPlan& query, const Mapping& mapping, const Prefixes& prefixes) {
  return PlanPrinter(query, mapping, prefixes).print(query.root, 0);
}

}  // namespace roost::sparql::plan
