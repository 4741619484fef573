#include <algorithm>
#include <utility>

#include "query/sqlgen/expressions.h"
#include "query/sqlgen/joins.h"

namespace roost::sparql {
namespace {

// Gives each needed variable one form in all rows. `cell` has a row's term for a variable.
template <typename Cell>
std::vector<std::vector<Sql>> unified_rows(const Terms& terms, std::size_t count,
                                           const plan::VariableSet& needed, const Cell& cell,
                                           SelectList& list, Bindings& bindings) {
  std::vector<std::vector<Sql>> rows(count);
  for (const Variable& variable : needed) {
    std::vector<SqlTerm> column;
    column.reserve(count);
    for (std::size_t row = 0; row < count; ++row) column.push_back(cell(row, variable));
    const SqlTerm shape = terms.unify(column);
    if (shape.is(SqlTerm::Form::unbound)) continue;
    bindings[variable] = list.add(variable.name, shape);
    for (std::size_t row = 0; row < count; ++row) append_parts(rows[row], column[row]);
  }
  return rows;
}

// With `conditions_outside`, each branch gives its WHERE as a column. PostgreSQL joins a UNION ALL by
// index only if its branches are bare scans, and it pushes the condition back into each of them.
Block union_all(Generator& generator, std::vector<Block> branches, const plan::VariableSet& needed,
                std::string_view name, bool conditions_outside) {
  SelectList list(generator.aliases.fresh(name));
  Bindings bindings;
  const auto cell = [&](std::size_t row, const Variable& variable) {
    return term_of(branches[row].bindings, variable);
  };
  auto rows = unified_rows(generator.terms, branches.size(), needed, cell, list, bindings);
  rows.front() = list.columns();
  std::vector<Sql> selects;
  for (std::size_t at = 0; at < branches.size(); ++at) {
    if (conditions_outside)
      rows[at].push_back(all_of_sql(std::exchange(branches[at].where, {})) + " AS matches");
    selects.push_back(branches[at].select(rows[at]));
  }
  const Block outside{.lateral = std::ranges::any_of(branches, &Block::lateral)};
  Block result = outside.around(joined(selects, "\nUNION ALL\n"), list.alias());
  result.bindings = std::move(bindings);
  if (conditions_outside) result.require(list.alias() + ".matches");
  return result;
}

bool are_bare(const std::vector<Block>& branches) {
  return std::ranges::all_of(branches,
                             [](const Block& branch) { return branch.from.size() == 1 && !branch.lateral; });
}

bool is_one_scan(const plan::Plan& plan) {
  const auto& node = plan.node;
  return std::holds_alternative<plan::RowScan>(node) || std::holds_alternative<plan::SideScan>(node) ||
         std::holds_alternative<plan::OverflowScan>(node) || std::holds_alternative<plan::Sources>(node);
}

// The end of the triple whose outer value lets each source be read by index.
Bindings probe_of(const Terms& terms, const TriplePattern& triple, const Bindings& outer) {
  const auto* subject = std::get_if<Variable>(&triple.subject);
  const auto* object = std::get_if<Variable>(&triple.object);
  if (subject == nullptr || object == nullptr) return {};
  if (outer.contains(*subject)) return {{*subject, resource_term(terms.id(outer.at(*subject)))}};
  if (outer.contains(*object) && !outer.at(*object).may_be(literal_kinds) &&
      std::holds_alternative<Variable>(triple.predicate)) {
    return {{*object, resource_term(terms.id(outer.at(*object)))}};
  }
  return {};
}

// A source is a scan, or a scan joined with its predicate.
Block write_source(Generator& generator, const plan::Plan& source, const Scope& scope, Block block) {
  for (const plan::Plan& input : source.inputs)
    block = write_source(generator, input, scope, std::move(block));
  std::visit(
      [&](const auto& node) {
        if constexpr (requires { write_scan(generator, node, scope, Block{}); })
          block = write_scan(generator, node, scope, std::move(block));
      },
      source.node);
  return block;
}

}  // namespace

Block write_union(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  std::vector<Block> branches;
  branches.reserve(plan.inputs.size());
  for (const plan::Plan& input : plan.inputs) branches.push_back(write_plan(generator, input, scope));
  const bool bare = are_bare(branches) && std::ranges::all_of(plan.inputs, is_one_scan) &&
                    std::ranges::any_of(plan.needed, [&](const Variable& variable) {
                      return scope.outer.contains(variable);
                    });
  return union_all(generator, std::move(branches), plan.needed, "alternatives", bare);
}

Block write_sources(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  const auto& sources = std::get<plan::Sources>(plan.node);
  const Bindings probe =
      sources.needs_probe ? probe_of(generator.terms, sources.triple, scope.outer) : Bindings{};
  std::vector<Block> branches;
  branches.reserve(plan.inputs.size());
  for (const plan::Plan& input : plan.inputs) {
    branches.push_back(
        write_source(generator, input, {.outer = probe}, {.bindings = probe, .lateral = !probe.empty()}));
    for (const Expression& test : sources.tests)
      branches.back().require(write_condition(generator, test, branches.back(), {}));
  }
  const bool bare = are_bare(branches);
  plan::VariableSet needed = plan.needed;
  for (const auto& entry : probe) needed.erase(entry.first);
  Block result = union_all(generator, std::move(branches), needed, "triple", bare);
  result.bindings.insert(probe.begin(), probe.end());
  return result;
}

Block write_values(Generator& generator, const Values& values, const plan::VariableSet& needed) {
  SelectList list(generator.aliases.fresh("given"));
  Block block;
  const auto cell = [&](std::size_t row, const Variable& variable) {
    const std::optional<Term>& term =
        values.rows[row][std::ranges::find(values.variables, variable) - values.variables.begin()];
    return term ? generator.terms.constant(*term) : SqlTerm{};
  };
  if (values.rows.size() == 1) {
    for (const Variable& variable : needed) block.bindings[variable] = cell(0, variable);
    return block;
  }
  std::vector<Sql> rows;
  for (const auto& row :
       unified_rows(generator.terms, values.rows.size(), needed, cell, list, block.bindings)) {
    rows.push_back("(" + joined(row, ", ") + ")");
  }
  block.from.push_back({list.names().empty()
                            ? format_sql("generate_series(1, {}) AS {}", rows.size(), list.alias())
                            : format_sql("{} AS {}({})", nested_sql("VALUES " + joined(rows, ",\n       ")),
                                         list.alias(), joined(list.names(), ", "))});
  return block;
}

}  // namespace roost::sparql
