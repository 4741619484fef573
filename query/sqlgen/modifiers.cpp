#include <algorithm>

#include "query/algebra/traversal.h"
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
    return {terms.call("sort_key", {terms.text(term)})};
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
  return {std::move(block), std::move(tail), select.limit || select.offset > 0};
}

Block write_select(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  Selection selection = write_selection(generator, plan, scope);
  if (selection.tail.empty()) return std::move(selection.block);
  return nested_block(generator, selection.block, plan.needed, selection.tail);
}

}  // namespace roost::sparql
