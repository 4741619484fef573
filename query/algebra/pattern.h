// The graph patterns and solution modifiers of SPARQL 1.1, 18.2.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "query/algebra/expression.h"
#include "query/algebra/path.h"
#include "query/algebra/relation.h"
#include "query/algebra/variable.h"

namespace roost::sparql {

// No tree from the parser (patterns, expressions and paths together) is deeper than this, so later
// stages may recurse.
inline constexpr int max_nesting = 400;

// With no triples, the one empty solution.
struct Bgp {
  std::vector<TriplePattern> triples;
};

// Links, inverses and sequences at the top of a path have already become triple patterns.
struct PathPattern {
  VarOrTerm subject;
  Path path;
  VarOrTerm object;
};

struct Join {
  std::vector<PatternPtr> operands;  // two or more, none of them a Join, at most one a Bgp
};

struct LeftJoin {
  PatternPtr left;
  PatternPtr right;
  std::optional<Expression> condition;
};

struct Filter {
  PatternPtr input;
  Expression condition;
};

struct Union {
  std::vector<PatternPtr> operands;  // two or more
};

struct Minus {
  PatternPtr left;
  PatternPtr right;
};

// SEP-0006: the right side is evaluated for each solution of the left, whose values stand in for their
// variables.
struct Lateral {
  PatternPtr left;
  PatternPtr right;
};

struct Graph {
  VarOrTerm name;
  PatternPtr input;
};

struct Extend {
  PatternPtr input;
  Variable variable;  // not in scope in `input`
  Expression expression;
};

struct Values {
  std::vector<Variable> variables;
  std::vector<std::vector<std::optional<Term>>> rows;  // an absent term is UNDEF
};

struct Service {
  VarOrTerm endpoint;
  PatternPtr input;
  bool silent = false;
  std::string prologue;  // these two are for the endpoint
  std::string text;      // of the group, with its braces
};

// Group, Aggregation and AggregateJoin in one; only the keys and the aggregates come out. A key that
// is an expression is an Extend below. With no keys there is one group, even of no solutions.
struct Group {
  PatternPtr input;
  std::vector<Variable> keys;
  std::vector<std::pair<Variable, Aggregate>> aggregates;
};

struct OrderCondition {
  Expression expression;
  bool descending = false;
};

// A SELECT or sub-query is Slice(Distinct|Reduced(Project(OrderBy(...)))); only Project is always there.
struct OrderBy {
  PatternPtr input;
  std::vector<OrderCondition> conditions;
};

struct Project {
  PatternPtr input;
  std::vector<Variable> variables;  // distinct; SELECT * is spelt out
};

struct Distinct {
  PatternPtr input;
};

struct Reduced {
  PatternPtr input;
};

// Both numbers are capped at the largest signed 64-bit integer.
struct Slice {
  PatternPtr input;
  std::uint64_t offset = 0;
  std::optional<std::uint64_t> limit;
};

struct Pattern {
  std::variant<Bgp, PathPattern, Join, LeftJoin, Filter, Union, Minus, Graph, Extend, Values, Service, Group,
               OrderBy, Project, Distinct, Reduced, Slice, Relation, Lateral>
      node;
};

template <typename Node>
PatternPtr make_pattern(Node node) {
  return std::make_shared<const Pattern>(Pattern{std::move(node)});
}

}  // namespace roost::sparql
