// Walks over patterns and expressions.
#pragma once

#include <functional>
#include <vector>

#include "query/algebra/pattern.h"

namespace roost::sparql {

// The patterns and the expressions directly under a node.
std::vector<const Pattern*> inputs_of(const Pattern& pattern);
std::vector<const Expression*> expressions_of(const Pattern& pattern);

// Empty unless the expression is a Call or an IriCall.
const std::vector<Expression>& arguments_of(const Expression& expression);

// A copy of the node with other patterns under it, those of its EXISTS included. Nested joins and unions
// merge.
Pattern with_inputs(Pattern pattern, const std::function<PatternPtr(const PatternPtr&)>& rewrite);

// Whether the pattern, or one under it or in an EXISTS, passes the test.
bool any_pattern(const Pattern& pattern, const std::function<bool(const Pattern&)>& test);

// The number of nodes on the longest way down, through expressions and paths too.
std::size_t height_of(const Pattern& pattern);
std::size_t height_of(const Expression& expression);

// The variables that a solution may bind (SPARQL 1.1, 18.2.1), hidden ones included, in order of
// first appearance.
std::vector<Variable> in_scope_variables(const Pattern& pattern);

// One of the variables to which a BIND, an AS or a VALUES in the pattern gives a value, where it is in scope.
std::optional<Variable> first_assigned(const Pattern& pattern, std::vector<Variable> variables);

// Every variable that occurs, at any depth and inside EXISTS, in order of first appearance.
std::vector<Variable> mentioned_variables(const Pattern& pattern);
std::vector<Variable> mentioned_variables(const Expression& expression);

}  // namespace roost::sparql
