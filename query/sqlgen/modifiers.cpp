#include <algorithm>

#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"
#include "query/plan/variable_use.h"
#include "query/sqlgen/expressions.h"
#include "query/sqlgen/joins.h"

namespace roost::sparql {
namespace {

std::vector<Sql> sort_values(const Terms& terms, const SqlTerm& term) {
  // A bare constant would be read as the position of a column, or refused.
  const auto key = [](const Sql& value) { return is_column_sql(value) ? value : "coalesce(" + value + ")"; };
  if (term.is(SqlTerm::Form::unbound) || term.constant) return {};
  if (!term.may_be(literal_kinds)) {
    return {terms.collated(term.may_be(blank_kind) ? terms.call("blanks_first", {terms.text(term)})
                                                   : key(terms.text(term)))};
  }
  if (term.is(Scalar::string)) {
    if (term.language.empty()) return {terms.collated(key(term.value))};
    return {terms.collated(key(term.value)),
            terms.collated("coalesce(" + with_identity(term).language + ", '')")};
  }
  if (!term.is(SqlTerm::Form::literal) || (term.is(Scalar::date) && !term.lexical.empty()))
    return {terms.shortcuts().extension ? terms.call("sort_key_of", {terms.parsed(terms.text(term))})
                                        : terms.call("sort_key", {terms.text(term)})};
  return {key(term.value)};
}

Sql order_list(Generator& generator, const plan::Select& select, Block& block, const Scope& scope) {
  for (const OrderCondition& condition : select.order) prepare_block(generator, condition.expression, block);
  std::vector<Sql> keys;
  for (const OrderCondition& condition : select.order) {
    const SqlTerm term = write_value(generator, condition.expression, "key", block, scope);
    for (Sql& key : sort_keys(generator.terms, term, condition.descending)) keys.push_back(std::move(key));
  }
  return joined(keys, ", ");
}

// Sorting by a resource looks up its IRI. If earlier keys decide which solutions can be within the limit,
// only those are looked up.
Block within_reach_of_limit(Generator& generator, const plan::Plan& plan, Block block, const Scope& scope) {
  constexpr std::uint64_t few_solutions = 10'000;
  plan::Select leading = std::get<plan::Select>(plan.node);
  const auto is_looked_up = [&](const OrderCondition& condition) {
    const auto* variable = std::get_if<Variable>(&condition.expression.node);
    return variable != nullptr && !term_of(block.bindings, *variable).id.empty() &&
           term_of(block.bindings, *variable).uri.empty();
  };
  const auto costly = std::ranges::find_if(leading.order, is_looked_up);
  if (!leading.limit || *leading.limit + leading.offset > few_solutions || costly == leading.order.end() ||
      std::ranges::any_of(leading.order, plan::is_random, &OrderCondition::expression))
    return block;
  leading.order.erase(costly, leading.order.end());
  const Sql order = order_list(generator, leading, block, scope);
  if (order.empty()) return block;
  return nested_block(
      generator, block, plan::own_variables(plan),
      format_sql("\nORDER BY {}\nFETCH FIRST {} ROWS WITH TIES", order, *leading.limit + leading.offset));
}

bool sorts_by_result_only(const plan::Select& select) {
  const auto is_projected = [&](const Variable& variable) {
    return std::ranges::count(select.variables, variable) > 0;
  };
  return std::ranges::all_of(select.order, [&](const OrderCondition& condition) {
    return std::ranges::all_of(mentioned_variables(condition.expression), is_projected);
  });
}

Bindings add_identities(SelectList& list, const plan::Select& select, const Block& block) {
  Bindings bindings;
  for (const Variable& variable : select.variables)
    bindings[variable] = list.add(variable.name, with_identity(term_of(block.bindings, variable)));
  return bindings;
}

Block distinct_block(Generator& generator, const plan::Select& select, const Block& block) {
  SelectList list(generator.aliases.fresh("different"));
  Bindings bindings = add_identities(list, select, block);
  Block result = block.around(block.select(list.columns(), true), list.alias());
  result.bindings = std::move(bindings);
  return result;
}

// Of equal results, the first in the order counts. `order` becomes the order of what is left.
Block first_of_each(Generator& generator, const plan::Select& select, const Block& block, Sql& order) {
  SelectList list(generator.aliases.fresh("ranked"));
  Bindings bindings = add_identities(list, select, block);
  if (list.names().empty()) list.add_value("unit", "true");
  const Sql keys = joined(list.names(), ", ");
  order = list.add_value("place", format_sql("row_number() OVER (ORDER BY {})", order));
  Block result = block.around(
      format_sql("SELECT {keys}, min({place}) AS {name}\nFROM {rows} AS {alias}\nGROUP BY {keys}",
                 arg<"keys">(keys), arg<"place">(order), arg<"name">(list.names().back()),
                 arg<"rows">(nested_sql(block.select(list.columns()))), arg<"alias">(list.alias())),
      list.alias());
  result.bindings = std::move(bindings);
  return result;
}

}  // namespace

std::vector<Sql> sort_keys(const Terms& terms, const SqlTerm& term, bool descending) {
  std::vector<Sql> keys = sort_values(terms, term);
  for (Sql& key : keys) {
    if (descending) key += " DESC";
    if (term.nullable) key += descending ? Sql(" NULLS LAST") : " NULLS FIRST";
  }
  return keys;
}

Selection write_selection(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  const auto& select = std::get<plan::Select>(plan.node);
  Block block = write_plan(generator, plan.inputs.front(), scope);
  const bool distinct_first = select.distinct && sorts_by_result_only(select);
  if (distinct_first) block = distinct_block(generator, select, block);
  if (generator.layout.shortcuts().late_terms && distinct_first == select.distinct)
    block = within_reach_of_limit(generator, plan, std::move(block), scope);
  Sql order = order_list(generator, select, block, scope);
  if (select.distinct && !distinct_first) {
    block = order.empty() ? distinct_block(generator, select, block)
                          : first_of_each(generator, select, block, order);
  }
  std::erase_if(block.bindings, [&](const auto& entry) { return !plan.mentioned.contains(entry.first); });
  block.random_key = {};

  Sql tail = order.empty() ? "" : "\nORDER BY " + order;
  if (select.limit) tail += format_sql("\nLIMIT {}", *select.limit);
  if (select.offset > 0) tail += format_sql("\nOFFSET {}", select.offset);
  return {std::move(block), std::move(tail), select.limit || select.offset > 0, std::move(order)};
}

Block write_select(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  Selection selection = write_selection(generator, plan, scope);
  if (selection.tail.empty()) return std::move(selection.block);
  const bool is_ranked = scope.wants_rank && !selection.order.empty();
  return nested_block(generator, selection.block, plan.needed, selection.tail,
                      is_ranked ? "row_number() OVER (ORDER BY " + selection.order + ")" : Sql());
}

}  // namespace roost::sparql
