#include "query/syntax/select_parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <utility>

#include "query/algebra/traversal.h"

namespace roost::sparql {
namespace {

std::set<Variable> scope_of(const Pattern& pattern) {
  const std::vector<Variable> variables = in_scope_variables(pattern);
  return {variables.begin(), variables.end()};
}

std::string alias_in_use(const Variable& variable) {
  return fmt::format("?{} is already in use; AS needs a new variable", variable.name);
}

}  // namespace

void SelectParser::projection() {
  distinct_ = tokens_.accept("DISTINCT");
  reduced_ = !distinct_ && tokens_.accept("REDUCED");
  if (tokens_.at("*")) {
    select_star_offset_ = tokens_.take().offset;
    star_ = true;
    return;
  }
  std::set<Variable> seen;
  while (tokens_.at(TokenKind::variable) || tokens_.at("(")) {
    Item next = item();
    if (seen.insert(next.variable).second) {
      variables_.push_back(next.variable);
      items_.push_back(std::move(next));
    } else if (next.expression) {
      tokens_.fail(next.offset, alias_in_use(next.variable));
    }
  }
  if (patterns_.expressions().at_constraint()) {
    tokens_.fail(tokens_.offset(),
                 "an expression in SELECT needs brackets and a name, as in (COUNT(*) AS ?n)");
  }
  if (items_.empty()) tokens_.fail_expected("variables or '*'");
}

SelectParser::Item SelectParser::item() {
  Item result{.offset = tokens_.offset()};
  if (tokens_.accept("(")) {
    result.expression = patterns_.expressions(&aggregates_).expression();
    tokens_.expect("AS");
  }
  result.variable = terms_.variable();
  if (result.expression) tokens_.expect(")");
  return result;
}

PatternPtr SelectParser::where_clause() {
  if (!tokens_.accept("WHERE") && !tokens_.at("{")) tokens_.fail_expected("WHERE or '{'");
  return patterns_.group();
}

SelectParser::Result SelectParser::modified(PatternPtr where) {
  PatternPtr pattern = std::move(where);
  if (tokens_.accept("GROUP")) group_clause(pattern);
  if (tokens_.accept("HAVING")) having_clause();
  if (tokens_.accept("ORDER")) order_clause();
  std::optional<Slice> slice = slice_clauses();

  if (grouped()) apply_grouping(pattern);
  // In the standard, HAVING never sees SELECT's names, so HAVING (?n > 1) would silently drop every
  // group. Such queries are written for the stores in which it does.
  if (!having_uses_alias()) apply_having(pattern);
  if (tokens_.accept("VALUES")) {
    JoinBuilder join;
    join.add(pattern);
    join.add(patterns_.values());
    pattern = join.take();
  }
  apply_items(pattern);
  apply_having(pattern);

  if (star_) {
    variables_ = in_scope_variables(*pattern);
    std::erase_if(variables_, [](const Variable& variable) { return variable.hidden(); });
  }
  if (!order_.empty()) pattern = make_pattern(OrderBy{pattern, std::move(order_)});
  pattern = make_pattern(Project{pattern, variables_});
  if (distinct_) pattern = make_pattern(Distinct{pattern});
  if (reduced_) pattern = make_pattern(Reduced{pattern});
  if (slice) pattern = make_pattern(Slice{pattern, slice->offset, slice->limit});
  tokens_.check_depth(height_of(*pattern));
  return {pattern, variables_};
}

void SelectParser::group_clause(PatternPtr& pattern) {
  tokens_.expect("BY");
  ExpressionParser expressions = patterns_.expressions();
  std::set<Variable> scope = scope_of(*pattern);
  std::set<Variable> seen;
  std::size_t extends = 0;
  do {
    const std::size_t offset = tokens_.offset();
    Expression key;
    std::optional<Variable> name;
    if (tokens_.accept("(")) {
      key = expressions.expression();
      if (tokens_.accept("AS")) name = terms_.variable();
      tokens_.expect(")");
    } else {
      key = expressions.at_constraint() ? expressions.constraint() : Expression{terms_.variable()};
    }
    if (const auto* plain = std::get_if<Variable>(&key.node);
        plain != nullptr && (!name || *name == *plain)) {
      name = *plain;
    } else {
      if (!name) name = terms_.hidden_variable("key");
      if (!scope.insert(*name).second) tokens_.fail(offset, alias_in_use(*name));
      tokens_.check_depth(++extends);
      pattern = make_pattern(Extend{pattern, *name, std::move(key)});
    }
    if (seen.insert(*name).second) keys_.push_back(*name);
  } while (tokens_.at(TokenKind::variable) || expressions.at_constraint());
}

void SelectParser::having_clause() {
  ExpressionParser expressions = patterns_.expressions(&aggregates_);
  do {
    having_.push_back(expressions.constraint());
  } while (expressions.at_constraint());
}

void SelectParser::order_clause() {
  tokens_.expect("BY");
  ExpressionParser expressions = patterns_.expressions(&aggregates_);
  while (true) {
    if (tokens_.at("ASC") || tokens_.at("DESC")) {
      const bool descending = tokens_.take().value == "DESC";
      if (!tokens_.at("(")) tokens_.fail_expected("'(', as in ORDER BY DESC(?x)");
      order_.push_back({expressions.bracketed(), descending});
    } else if (tokens_.at(TokenKind::variable)) {
      order_.push_back({Expression{terms_.variable()}});
    } else if (expressions.at_constraint()) {
      order_.push_back({expressions.constraint()});
    } else {
      break;
    }
  }
  if (order_.empty()) tokens_.fail_expected("a variable or an expression in brackets");
}

std::optional<Slice> SelectParser::slice_clauses() {
  Slice slice;
  if (tokens_.accept("LIMIT")) slice.limit = count();
  if (tokens_.accept("OFFSET")) slice.offset = count();
  if (!slice.limit && tokens_.accept("LIMIT")) slice.limit = count();
  if (!slice.limit && slice.offset == 0) return std::nullopt;
  return slice;
}

std::uint64_t SelectParser::count() {
  const std::string_view digits = tokens_.peek().text;
  if (!tokens_.at(TokenKind::integer) || digits.front() == '+' || digits.front() == '-') {
    tokens_.fail_expected("a whole number without a sign");
  }
  tokens_.take();
  std::int64_t number = std::numeric_limits<std::int64_t>::max();  // stays if the digits exceed it
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return static_cast<std::uint64_t>(number);
}

void SelectParser::apply_grouping(PatternPtr& pattern) {
  if (select_star_offset_)
    tokens_.fail(*select_star_offset_, "a query that groups must list what it selects");
  std::set<Variable> ungrouped = scope_of(*pattern);
  for (const Variable& key : keys_) ungrouped.erase(key);
  for (const Item& selected : items_) ungrouped.erase(selected.variable);
  for (Expression& condition : having_) sample_ungrouped(condition, ungrouped);
  for (OrderCondition& condition : order_) sample_ungrouped(condition.expression, ungrouped);
  pattern = make_pattern(Group{pattern, keys_, aggregates_.list});
}

void SelectParser::sample_ungrouped(Expression& expression, const std::set<Variable>& ungrouped) {
  if (auto* variable = std::get_if<Variable>(&expression.node);
      variable != nullptr && ungrouped.contains(*variable)) {
    Aggregate sample{.function = SetFunction::sample, .argument = expression};
    *variable = aggregates_.list.emplace_back(terms_.hidden_variable("agg"), std::move(sample)).first;
  } else if (auto* call = std::get_if<Call>(&expression.node)) {
    for (Expression& argument : call->arguments) sample_ungrouped(argument, ungrouped);
  } else if (auto* cast = std::get_if<IriCall>(&expression.node)) {
    for (Expression& argument : cast->arguments) sample_ungrouped(argument, ungrouped);
  }
}

bool SelectParser::having_uses_alias() const {
  std::set<Variable> used;
  for (const Expression& condition : having_) {
    for (Variable& variable : mentioned_variables(condition)) used.insert(std::move(variable));
  }
  return std::ranges::any_of(
      items_, [&](const Item& selected) { return selected.expression && used.contains(selected.variable); });
}

void SelectParser::apply_having(PatternPtr& pattern) {
  if (!having_.empty()) pattern = make_pattern(Filter{pattern, all_of(std::exchange(having_, {}))});
}

void SelectParser::apply_items(PatternPtr& pattern) {
  std::set<Variable> scope = scope_of(*pattern);
  std::size_t extends = 0;
  for (Item& selected : items_) {
    if (grouped())
      check_grouped(selected.expression.value_or(Expression{selected.variable}), scope, selected.offset);
    if (!selected.expression) continue;
    if (!scope.insert(selected.variable).second)
      tokens_.fail(selected.offset, alias_in_use(selected.variable));
    tokens_.check_depth(++extends);
    pattern = make_pattern(Extend{pattern, selected.variable, std::move(*selected.expression)});
  }
}

void SelectParser::check_grouped(const Expression& expression, const std::set<Variable>& scope,
                                 std::size_t offset) const {
  if (const auto* variable = std::get_if<Variable>(&expression.node);
      variable != nullptr && !scope.contains(*variable)) {
    tokens_.fail(
        offset,
        fmt::format("?{0} is not grouped; add it to GROUP BY, or use an aggregate such as SAMPLE(?{0})",
                    variable->name));
  }
  for (const Expression& argument : arguments_of(expression)) check_grouped(argument, scope, offset);
}

}  // namespace roost::sparql
