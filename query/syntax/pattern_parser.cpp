#include "query/syntax/pattern_parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "query/algebra/traversal.h"
#include "query/syntax/select_parser.h"
#include "query/syntax/self_contained.h"

namespace roost::sparql {

ExpressionParser PatternParser::expressions(Aggregates* aggregates) {
  return {tokens_, terms_, [this] { return group(); }, aggregates};
}

PatternPtr PatternParser::group() {
  auto [pattern, condition] = filtered_group();
  return condition ? make_pattern(Filter{pattern, std::move(*condition)}) : pattern;
}

PatternParser::FilteredGroup PatternParser::filtered_group() {
  const TokenStream::Nesting nesting(tokens_);
  tokens_.expect("{");
  FilteredGroup result;
  if (tokens_.accept("SELECT")) {
    SelectParser select(tokens_, terms_, *this);
    select.projection();
    result.pattern = select.modified(select.where_clause()).pattern;
  } else {
    result = group_elements();
  }
  tokens_.check_depth(height_of(*result.pattern));
  tokens_.expect("}");
  return result;
}

PatternParser::FilteredGroup PatternParser::group_elements() {
  JoinBuilder join;
  std::vector<Expression> filters;
  std::size_t bgp = ++bgps_;
  std::size_t wrappers = 0;
  for (triples(bgp, join); !tokens_.at("}"); triples(bgp, join)) {
    if (tokens_.accept("FILTER")) {
      filters.push_back(expressions().constraint());
    } else if (tokens_.at("OPTIONAL") || tokens_.at("MINUS") || tokens_.at("BIND") || tokens_.at("LATERAL")) {
      tokens_.check_depth(++wrappers);
      join.add(wrapping_element(join.take()));
      bgp = ++bgps_;
    } else {
      join.add(joined_element());
      bgp = ++bgps_;
    }
    tokens_.accept(".");
  }
  if (filters.empty()) return {join.take(), std::nullopt};
  return {join.take(), all_of(std::move(filters))};
}

void PatternParser::triples(std::size_t bgp, JoinBuilder& join) {
  const auto blank = [&](const std::optional<std::string>& label, std::size_t offset) -> VarOrTerm {
    return label ? blank_node(*label, bgp, offset) : terms_.hidden_variable("b");
  };
  Triples block = TriplesParser(tokens_, terms_, {.paths = true, .blank_node = blank}).block();
  join.add(std::move(block.patterns));
  for (PathPattern& path : block.paths) join.add(make_pattern(std::move(path)));
}

Variable PatternParser::blank_node(const std::string& label, std::size_t bgp, std::size_t offset) {
  const auto [entry, is_new] = blank_labels_.try_emplace(label);
  if (is_new) entry->second = {terms_.hidden_variable("b"), bgp};
  if (entry->second.bgp != bgp) {
    tokens_.fail(offset,
                 fmt::format("_:{} is already used in another basic graph pattern; use a variable", label));
  }
  return entry->second.variable;
}

PatternPtr PatternParser::joined_element() {
  if (tokens_.at("{")) return group_or_union();
  if (tokens_.accept("VALUES")) return values();
  if (tokens_.accept("GRAPH")) {
    VarOrTerm name = terms_.variable_or_iri();
    return make_pattern(Graph{std::move(name), group()});
  }
  if (tokens_.accept("SERVICE")) {
    const bool silent = tokens_.accept("SILENT");
    VarOrTerm endpoint = terms_.variable_or_iri();
    const char* start = tokens_.peek().text.data();
    PatternPtr input = group();
    std::string text(start, tokens_.end_of_last());
    std::string prologue = self_contained(text, {terms_.prefixes(), terms_.base()});
    prologue.resize(prologue.size() - text.size());
    return make_pattern(
        Service{std::move(endpoint), std::move(input), silent, std::move(prologue), std::move(text)});
  }
  if (tokens_.at("SELECT")) tokens_.fail(tokens_.offset(), "a sub-query needs { braces } of its own");
  tokens_.fail_expected("a pattern or '}'");
}

PatternPtr PatternParser::wrapping_element(PatternPtr before) {
  if (tokens_.accept("BIND")) return bind(std::move(before));
  if (tokens_.accept("LATERAL")) return lateral(std::move(before));
  if (tokens_.accept("MINUS")) return make_pattern(Minus{std::move(before), group()});
  tokens_.expect("OPTIONAL");
  auto [right, condition] = filtered_group();
  return make_pattern(LeftJoin{std::move(before), right, std::move(condition)});
}

PatternPtr PatternParser::bind(PatternPtr before) {
  tokens_.expect("(");
  Expression expression = expressions().expression();
  tokens_.expect("AS");
  const std::size_t offset = tokens_.offset();
  Variable variable = terms_.variable();
  if (std::ranges::count(in_scope_variables(*before), variable) > 0) {
    tokens_.fail(
        offset, fmt::format("?{} is already in use in this group; BIND needs a new variable", variable.name));
  }
  tokens_.expect(")");
  return make_pattern(Extend{std::move(before), std::move(variable), std::move(expression)});
}

PatternPtr PatternParser::lateral(PatternPtr before) {
  const std::size_t offset = tokens_.offset();
  PatternPtr right = group();
  if (const std::optional<Variable> variable = first_assigned(*right, in_scope_variables(*before))) {
    tokens_.fail(offset,
                 fmt::format("?{} is already in use in this group, so LATERAL cannot give it a value by "
                             "BIND, AS or VALUES",
                             variable->name));
  }
  if (any_pattern(*right, [](const Pattern& part) { return std::holds_alternative<Service>(part.node); }))
    tokens_.fail(offset, "SERVICE is not supported inside LATERAL");
  return make_pattern(Lateral{std::move(before), std::move(right)});
}

PatternPtr PatternParser::group_or_union() {
  std::vector<PatternPtr> operands;
  do {
    operands.push_back(group());
  } while (tokens_.accept("UNION"));
  return operands.size() == 1 ? operands.front() : make_pattern(Union{std::move(operands)});
}

PatternPtr PatternParser::values() {
  Values table;
  const bool bracketed = tokens_.accept("(");
  std::set<Variable> seen;
  while (bracketed ? !tokens_.accept(")") : table.variables.empty()) {
    const std::size_t offset = tokens_.offset();
    const Variable& variable = table.variables.emplace_back(terms_.variable());
    if (!seen.insert(variable).second)
      tokens_.fail(offset, fmt::format("VALUES lists ?{} twice", variable.name));
  }
  tokens_.expect("{");
  while (!tokens_.accept("}")) {
    const std::size_t offset = tokens_.offset();
    auto& row = table.rows.emplace_back();
    if (bracketed) tokens_.expect("(");
    while (bracketed ? !tokens_.accept(")") : row.empty()) row.push_back(value());
    if (row.size() != table.variables.size()) {
      tokens_.fail(offset,
                   fmt::format("VALUES needs {} in each row, one for each variable, and this row has {}; "
                               "UNDEF leaves one out",
                               table.variables.size(), row.size()));
    }
  }
  return make_pattern(std::move(table));
}

std::optional<Term> PatternParser::value() {
  if (terms_.at_iri()) return make_iri(terms_.iri());
  if (terms_.at_literal()) return terms_.literal();
  if (!tokens_.accept("UNDEF")) tokens_.fail_expected("an IRI, a literal or UNDEF");
  return std::nullopt;
}

}  // namespace roost::sparql
