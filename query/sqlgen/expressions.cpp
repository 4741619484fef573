#include "query/sqlgen/expressions.h"

#include <algorithm>

#include "query/plan/filter_placement.h"
#include "query/sqlgen/functions.h"
#include "query/sqlgen/joins.h"

namespace roost::sparql {
namespace {

bool is_between(Function function, Function first, Function last) {
  return function >= first && function <= last;
}

bool is_connective(Function function) {
  return is_between(function, Function::logical_or, Function::not_in) || function == Function::bound ||
         function == Function::same_term;
}

// The operands of ||, with the tests of one variable against several constants made one IN.
std::vector<Expression> with_lists(const std::vector<Expression>& disjuncts) {
  std::vector<Expression> result;
  std::map<Variable, std::size_t> lists;  // positions in `result`
  for (Expression disjunct : disjuncts) {
    auto* test = std::get_if<Call>(&disjunct.node);
    if (test != nullptr && test->function == Function::equal &&
        std::holds_alternative<Term>(test->arguments.front().node))
      std::swap(test->arguments.front(), test->arguments.back());
    const bool with_constant = test != nullptr && test->function == Function::equal &&
                               std::holds_alternative<Term>(test->arguments.back().node);
    const Variable* variable = with_constant ? std::get_if<Variable>(&test->arguments.front().node) : nullptr;
    if (variable == nullptr || lists.try_emplace(*variable, result.size()).second) {
      result.push_back(disjunct);
      continue;
    }
    auto& list = std::get<Call>(result[lists[*variable]].node);
    list.function = Function::in;
    list.arguments.push_back(test->arguments.back());
  }
  return result;
}

class ExpressionWriter {
 public:
  // Long subexpressions become items of `lets`.
  ExpressionWriter(Generator& generator, const Block& block, const Scope& scope, std::vector<FromItem>& lets)
      : generator_(generator), terms_(generator.terms), block_(block), scope_(scope), lets_(lets) {}

  Sql condition(const Expression& expression, Precision precision) {
    if (const auto* exists = std::get_if<Exists>(&expression.node)) return exists_sql(*exists);
    const auto* call = std::get_if<Call>(&expression.node);
    if (call != nullptr && is_connective(call->function)) return connective(*call, precision);
    return truth_sql(terms_, operand(expression));
  }

  SqlTerm value(const Expression& expression) {
    return std::visit(Overloaded{[&](const Variable& variable) { return variable_term(variable); },
                                 [&](const Term& term) { return terms_.constant(term); },
                                 [&](const IriCall& call) { return named_function(call); },
                                 [&](const Exists& exists) { return boolean_term(exists_sql(exists)); },
                                 [&](const Call& call) { return call_term(call); }},
                      expression.node);
  }

 private:
  SqlTerm operand(const Expression& expression) {
    return shortened(generator_, lets_, "operand", value(expression));
  }

  Arguments operands(const std::vector<Expression>& expressions) {
    Arguments result;
    result.reserve(expressions.size());
    for (const Expression& expression : expressions) result.push_back(operand(expression));
    return result;
  }

  SqlTerm named_function(const IriCall& call) {
    if (const std::optional<Expression> built_in = as_built_in(call)) return value(*built_in);
    const Arguments arguments = operands(call.arguments);
    std::optional<SqlTerm> result = xpath_function(terms_, call.iri, arguments);
    return result ? std::move(*result) : cast(terms_, call.iri, arguments);
  }

  // A faulty pattern that the query spells out is the query's fault, and would otherwise only give no rows.
  void require_valid_pattern(const Call& call, Arguments& arguments) const {
    const std::size_t flags_at = call.function == Function::regex ? 2 : 3;
    const auto is_spelt_out = [&](std::size_t at) {
      return at >= arguments.size() ||
             (std::holds_alternative<Term>(call.arguments[at].node) && arguments[at].is(Scalar::string));
    };
    if (!terms_.has_new_functions() || !is_spelt_out(1) || !is_spelt_out(flags_at)) return;
    arguments[1].value =
        terms_.call("valid_pattern",
                    {arguments[1].value, flags_at < arguments.size() ? arguments[flags_at].value : "''"});
  }

  SqlTerm variable_term(const Variable& variable) const {
    return terms_.first_bound({term_of(block_.bindings, variable), term_of(scope_.tested, variable)});
  }

  Sql exists_sql(const Exists& exists) {
    const plan::Plan& plan = generator_.query.exists.at(exists.pattern.get());
    Scope inside{.graphs = scope_.graphs};
    for (const Variable& variable : plan.mentioned)
      inside.tested[variable] = shortened(generator_, lets_, variable.name, variable_term(variable));
    inside.add_outer(inside.tested);
    return "EXISTS " + nested_sql(write_plan(generator_, plan, inside).select({}));
  }

  Sql connective(const Call& call, Precision precision) {
    if (call.function == Function::logical_not)
      return not_sql(condition(call.arguments.front(), Precision::exact));
    if (call.function == Function::logical_or || call.function == Function::logical_and) {
      const bool is_or = call.function == Function::logical_or;
      std::vector<Sql> conditions;
      for (const Expression& argument : is_or ? with_lists(call.arguments) : call.arguments)
        conditions.push_back(condition(argument, precision));
      return is_or ? any_of_sql(conditions) : all_of_sql(conditions);
    }
    const Arguments arguments = operands(call.arguments);
    const SqlTerm& first = arguments.front();
    switch (call.function) {
      case Function::bound:
        return bound_sql(first);
      case Function::same_term:
        return precision == Precision::exact ? terms_.same_or_error(first, arguments.back())
                                             : terms_.same(first, arguments.back());
      case Function::in:
        return membership_sql(terms_, first, {arguments.begin() + 1, arguments.end()}, precision);
      case Function::not_in:
        return not_sql(
            membership_sql(terms_, first, {arguments.begin() + 1, arguments.end()}, Precision::exact));
      default:
        return comparison_sql(terms_, call.function, first, arguments.back(), precision);
    }
  }

  SqlTerm choice(const Call& call) {
    const SqlTerm test =
        shortened(generator_, lets_, "test", boolean_term(condition(call.arguments[0], Precision::exact)));
    Arguments branches = {operand(call.arguments[1]), operand(call.arguments[2])};
    SqlTerm result = terms_.unify(branches);
    result.nullable = true;
    for (const TermPart& part : parts_of(result)) {
      result.*part.sql = format_sql("CASE {} WHEN true THEN {} WHEN false THEN {} END", test.value,
                                    branches[0].*part.sql, branches[1].*part.sql);
    }
    return result;
  }

  // Random values are hashes of the solution's random key, so they stay the same wherever SQL repeats them.
  SqlTerm random_term(Function function, const Arguments& arguments) {
    const Sql key = block_.random_key.empty() ? "gen_random_uuid()::text" : block_.random_key;
    if (!arguments.empty()) {
      return text_term(
          format_sql("('_:n' || md5({} || ' ' || {}))", key, plain_string_sql(terms_, arguments.front())),
          blank_kind, true);
    }
    const Sql hash = format_sql("md5({} || '{}')", key, ++generator_.random_calls);
    switch (function) {
      case Function::rand:
        return literal_term(Scalar::real, terms_.call("fraction", {hash}), false);
      case Function::struuid:
        return literal_term(Scalar::string, terms_.call("uuid", {hash}), false);
      case Function::uuid:
        return text_term("('urn:uuid:' || " + terms_.call("uuid", {hash}) + ")", iri_kind, false);
      default:
        return text_term("('_:n' || " + hash + ")", blank_kind, false);
    }
  }

  SqlTerm call_term(const Call& call) {
    const Function function = call.function;
    if (is_connective(function)) return boolean_term(connective(call, Precision::exact));
    if (function == Function::if_then_else) return choice(call);
    Arguments arguments = operands(call.arguments);
    if (function == Function::regex || function == Function::replace) require_valid_pattern(call, arguments);
    if (function == Function::coalesce) return terms_.first_bound(arguments);
    if (std::ranges::any_of(arguments,
                            [](const SqlTerm& argument) { return argument.is(SqlTerm::Form::unbound); }))
      return {};
    if (plan::draws_randomly(function)) return random_term(function, arguments);
    if (function == Function::now) return literal_term(Scalar::date_time, "statement_timestamp()", false);
    if (is_between(function, Function::add, Function::divide))
      return arithmetic(terms_, function, arguments[0], arguments[1]);
    if (is_between(function, Function::unary_plus, Function::unary_minus) ||
        is_between(function, Function::abs, Function::floor)) {
      return unary_arithmetic(terms_, function, arguments[0]);
    }
    if (function == Function::adjust) return adjusted(terms_, arguments[0], arguments[1]);
    if (is_between(function, Function::year, Function::tz))
      return date_function(terms_, function, arguments[0]);
    if (is_between(function, Function::is_iri, Function::strlang))
      return term_function(terms_, function, arguments, generator_.base);
    return string_function(terms_, function, arguments);
  }

  Generator& generator_;
  const Terms& terms_;
  const Block& block_;
  const Scope& scope_;
  std::vector<FromItem>& lets_;
};

}  // namespace

void prepare_block(Generator& generator, const Expression& expression, Block& block) {
  if (plan::is_random(expression)) add_random_key(generator, block);
}

Sql write_condition(Generator& generator, const Expression& expression, const Block& block,
                    const Scope& scope) {
  // Each conjunct gets its own sub-select, if it needs one, so that PostgreSQL can place the others freely.
  const auto* call = std::get_if<Call>(&expression.node);
  if (call != nullptr && call->function == Function::logical_and) {
    std::vector<Sql> conjuncts;
    conjuncts.reserve(call->arguments.size());
    for (const Expression& argument : call->arguments)
      conjuncts.push_back(write_condition(generator, argument, block, scope));
    return all_of_sql(conjuncts);
  }
  Block lets;
  Sql condition =
      ExpressionWriter(generator, block, scope, lets.from).condition(expression, Precision::truth_only);
  return lets.from.empty() ? condition : nested_sql(lets.select({condition}));
}

SqlTerm write_value(Generator& generator, const Expression& expression, std::string_view name, Block& block,
                    const Scope& scope) {
  return shortened(generator, block.from, name,
                   ExpressionWriter(generator, block, scope, block.from).value(expression));
}

}  // namespace roost::sparql
