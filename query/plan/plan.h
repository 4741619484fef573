// The plan of a query.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "mapper/mapping.h"
#include "mapper/storage/table_families.h"
#include "query/algebra/query.h"

// A plan is the algebra with its triple patterns and paths replaced by scans of the places that can
// match them. It says what to read and in which order; how terms look in SQL is left to query/sqlgen/.
namespace roost::sparql::plan {

using VariableSet = std::set<Variable>;

struct Rows {
  std::vector<TableIndex> tables;  // the populated tables that can match
  std::vector<TableRead> reads;    // reach each of their rows once, and no other row that can match
  bool probed = false;             // likely to be read once for each row of something else
  bool looked_up =
      false;  // so for each group of an early aggregation, about which PostgreSQL knows too little

  bool are_packed() const { return !reads.empty() && reads.front().packed; }
};

struct RowColumn {
  PropertyIndex property = 0;  // a column or an array
  VarOrTerm object;
  bool optional = false;  // a folded OPTIONAL; some tables may lack the column
};

// How many solutions a pattern has for one subject, as its classes and which of its columns have values tell.
struct RowFormula {
  enum class Kind : std::uint8_t {
    match,  // it has the columns and one of the type sets, and then as many as it has classes, to a power
    product,
    sum,
    at_least_one,  // these three have one operand
    one_if_any,
    one_if_none,
  };
  Kind kind = Kind::match;
  std::vector<RowFormula> operands;
  std::vector<PropertyIndex> columns;
  std::optional<std::vector<TypeSetId>> type_sets;
  std::size_t class_power = 0;
};

// All patterns that one row of a class table answers.
struct RowScan {
  VarOrTerm subject;
  Rows rows;
  std::optional<std::vector<TypeSetId>> type_sets;  // absent if every row that is read qualifies
  std::vector<RowColumn> columns;
  std::vector<Variable> class_variables;
  std::optional<Variable> type_set_variable;
  // Of patterns whose variables nothing reads. A row counts as often as their product says: if that can be
  // more than once, it is one solution with that number as its `weight`.
  std::vector<RowFormula> factors;
  std::optional<Variable> weight;
  bool from_counts = false;  // nothing reads the subject either, so roost_count answers
};

// From roost_count: how many values these columns and side tables have, in all or for each.
struct ValueCounts {
  std::vector<PropertyIndex> properties;
  std::optional<Variable> predicate;
  Variable weight;
};

// A variable predicate over several columns of a row.
struct CellScan {
  TriplePattern triple;
  Rows rows;
  std::vector<PropertyIndex> properties;
};

struct SideScan {
  VarOrTerm subject;
  PropertyIndex property = 0;
  VarOrTerm object;
  std::optional<Variable> sorted_by;  // to be read in the order of an index
};

// Also reads what has the same columns but for the graph: roost_inferred, or the values in all other tables.
struct OverflowScan {
  enum class Source : std::uint8_t { overflow, inferred, tables };
  TriplePattern triple;
  std::vector<std::string> graphs;         // any of these; with none and no variable, the default graph
  std::optional<Variable> graph_variable;  // any named graph
  std::vector<std::string> excluded_predicates;
  bool resource_object = false;  // other patterns, or the mapping, rule out a literal
  Source source = Source::overflow;
  std::vector<PropertyIndex> without_links;  // of these, only literals count: their links are read elsewhere
};

// One solution, which binds the variable to a property of the mapping or, with none, to rdf:type.
struct KnownPredicate {
  Variable variable;
  std::optional<PropertyIndex> property;
};

// No solutions.
struct Nothing {};

// The union of the places that may hold one triple pattern.
struct Sources {
  TriplePattern triple;
  bool needs_probe = false;       // PostgreSQL cannot join it by index, unless it is run for each outer row
  std::vector<Expression> tests;  // filters on the object
};

// Lets one walk follow a path of any shape. Each step also leads from one state to another, starting in 0.
struct Automaton {
  Variable from_state;
  Variable to_state;
  std::vector<std::size_t> accepting;
};

// A path with *, + or ?. The first input is one step, from `from` to `to`. The second, if the path is between
// two variables and may have length zero or has an automaton, binds `from` to the nodes of the graph.
struct Closure {
  VarOrTerm subject;
  VarOrTerm object;
  Variable from;
  Variable to;
  bool zero_length = false;
  bool repeated = false;
  bool backward = false;       // walk from the object
  bool start_is_node = false;  // an earlier scan of the same graph binds the start
  std::optional<Automaton> automaton;
};

// With no inputs, the one empty solution.
struct Join {};

struct LeftJoin {
  std::optional<Expression> condition;
};

struct Filter {
  Expression condition;
};

struct Union {};

struct Minus {};

struct Lateral {};

// GRAPH. With a variable for a name, the scans below have `active` as their graph.
struct InGraph {
  VarOrTerm name;
  Variable active;
  bool scans_suffice = false;  // every solution comes from a scan, so no loop over the graphs is needed
  std::optional<std::vector<std::string>> allowed;  // FROM NAMED
};

struct Extend {
  Variable variable;
  Expression expression;
};

struct Group {
  std::vector<Variable> keys;
  std::vector<std::pair<Variable, Aggregate>> aggregates;
  std::vector<Variable> weights;  // a solution counts as often as the product of those that it binds
  bool skips = false;             // there is only a key, whose values an index lists
  bool is_early = false;          // it merges the equal solutions of one scan
};

// The solution modifiers, applied in the order of the fields.
struct Select {
  std::vector<OrderCondition> order;
  std::vector<Variable> variables;
  bool distinct = false;
  std::uint64_t offset = 0;
  std::optional<std::uint64_t> limit;
};

struct Plan {
  std::variant<Nothing, RowScan, CellScan, SideScan, OverflowScan, KnownPredicate, Sources, Closure, Values,
               Relation, Join, LeftJoin, Filter, Union, Minus, InGraph, Extend, Group, Select, ValueCounts,
               Lateral>
      node;
  std::vector<Plan> inputs;

  // Filled in by `arrange`.
  VariableSet mentioned;  // all that it binds or reads, except those local to a sub-query or a path
  VariableSet certain;    // bound in every solution
  VariableSet nodes;      // certain, and a subject or object in the active graph
  VariableSet needed;     // those that operators above it use

  bool is_nothing() const { return std::holds_alternative<Nothing>(node); }
};

struct QueryPlan {
  Plan root;                              // a Select
  std::map<const Pattern*, Plan> exists;  // for each Exists of the query
  std::vector<TriplePattern> triples;     // the template of CONSTRUCT and DESCRIBE
};

// These leave out inputs that change nothing.
Plan join_of(std::vector<Plan> inputs);
Plan union_of(std::vector<Plan> inputs);

template <typename Node, typename... Inputs>
Plan make_plan(Node node, Inputs... inputs) {
  Plan plan{std::move(node)};
  (plan.inputs.push_back(std::move(inputs)), ...);
  return plan;
}

// A node that `fits`, of which each solution of the plan extends a solution.
template <typename Node, typename Fits>
Node* find_required(Plan& plan, const Fits& fits) {
  if (auto* node = std::get_if<Node>(&plan.node)) return fits(*node) ? node : nullptr;
  if (std::holds_alternative<Join>(plan.node)) {
    for (Plan& input : plan.inputs) {
      if (Node* node = find_required<Node>(input, fits)) return node;
    }
  }
  const bool extends_first =
      std::holds_alternative<LeftJoin>(plan.node) || std::holds_alternative<Minus>(plan.node) ||
      std::holds_alternative<Filter>(plan.node) || std::holds_alternative<Extend>(plan.node);
  return extends_first ? find_required<Node>(plan.inputs.front(), fits) : nullptr;
}

}  // namespace roost::sparql::plan
