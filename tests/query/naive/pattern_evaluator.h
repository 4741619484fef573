// The naive evaluator's graph patterns and solution modifiers.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "query/algebra/pattern.h"
#include "tests/query/naive/paths.h"

namespace roost::naive {

using Binding = std::map<std::string, Term>;
using Bindings = std::vector<Binding>;

Value value_of(const sparql::VarOrTerm& part, const Binding& binding);

// SPARQL 1.1, 18.5 and 18.6. A copy with another active graph or outer solution evaluates what is nested.
struct PatternEvaluator {
  const std::map<Term, Triples>* named_graphs;
  const Triples* active_graph;
  bool* ambiguous;
  Binding outer;  // substituted into the pattern of an EXISTS or a LATERAL

  Bindings evaluate(const sparql::Pattern& pattern) const { return std::visit(*this, pattern.node); }

  Bindings operator()(const sparql::Bgp& bgp) const;
  Bindings operator()(const sparql::PathPattern& path) const;
  Bindings operator()(const sparql::Join& join) const;
  Bindings operator()(const sparql::LeftJoin& join) const;
  Bindings operator()(const sparql::Filter& filter) const;
  Bindings operator()(const sparql::Union& either) const;
  Bindings operator()(const sparql::Minus& minus) const;
  Bindings operator()(const sparql::Lateral& lateral) const;
  Bindings operator()(const sparql::Graph& graph) const;
  Bindings operator()(const sparql::Extend& extend) const;
  Bindings operator()(const sparql::Values& values) const;
  Bindings operator()(const sparql::Service& service) const;
  Bindings operator()(const sparql::Relation& relation) const;
  Bindings operator()(const sparql::Group& group) const;
  Bindings operator()(const sparql::OrderBy& order) const;
  Bindings operator()(const sparql::Project& project) const;
  Bindings operator()(const sparql::Distinct& distinct) const;
  Bindings operator()(const sparql::Reduced& reduced) const;
  Bindings operator()(const sparql::Slice& slice) const;

  Value compute(const sparql::Expression& expression, const Binding& binding) const;
  bool holds(const sparql::Expression& condition, const Binding& binding) const;
};

}  // namespace roost::naive
