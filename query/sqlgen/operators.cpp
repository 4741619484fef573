#include <algorithm>

#include "query/plan/filter_placement.h"
#include "query/sqlgen/expressions.h"
#include "query/sqlgen/joins.h"

namespace roost::sparql {
namespace {

// Whether each part is NULL in a row that an outer join makes up.
bool turns_null(const SqlTerm& term) {
  return std::ranges::all_of(parts_of(term),
                             [&](const TermPart& part) { return is_column_sql(term.*part.sql); });
}

class OperatorWriter {
 public:
  OperatorWriter(Generator& generator, const plan::Plan& plan, const Scope& scope)
      : generator_(generator), plan_(plan), scope_(scope) {}

  Block operator()(const plan::Nothing& /*node*/) const { return {.where = {"false"}}; }
  Block operator()(const plan::Sources& /*node*/) const {
    return tested(write_sources(generator_, plan_, scope_));
  }
  Block operator()(const plan::Closure& /*node*/) const {
    return tested(write_closure(generator_, plan_, scope_));
  }
  Block operator()(const Values& values) const {
    return tested(write_values(generator_, values, plan_.needed));
  }
  Block operator()(const Relation& relation) const {
    const Sql alias = generator_.aliases.fresh("supplied");
    Block block{.from = {{nested_sql(relation.select) + " AS " + alias}}};
    for (const auto& column : relation.columns)
      block.bindings[column.first] = column_term(relation, column.first, alias);
    return tested(std::move(block));
  }
  Block operator()(const plan::Union& /*node*/) const { return write_union(generator_, plan_, scope_); }
  Block operator()(const plan::Group& /*node*/) const {
    return tested(write_group(generator_, plan_, subquery_scope()));
  }
  Block operator()(const plan::Select& /*node*/) const {
    return tested(write_select(generator_, plan_, subquery_scope()));
  }

  template <typename Scan>
  Block operator()(const Scan& scan) const {
    return tested(write_scan(generator_, scan, scope_, {}));
  }

  Block operator()(const plan::Join& /*node*/) const {
    Block block;
    Scope scope = scope_;
    for (const plan::Plan& input : plan_.inputs) {
      Block next = write_plan(generator_, input, scope);
      scope.add_outer(next.bindings);
      join_blocks(generator_, block, std::move(next));
    }
    return block;
  }

  Block operator()(const plan::LeftJoin& join) const {
    Block left = first_input();
    Block right = second_input(left);
    const auto survives = [&](const auto& entry) {
      return !term_of(left.bindings, entry.first).nullable || turns_null(entry.second);
    };
    if (right.from.size() != 1 || !std::ranges::all_of(right.bindings, survives))
      right = nested_block(generator_, right, plan_.inputs.back().needed);
    if (left.from.empty()) left.from.push_back({"(SELECT) AS " + generator_.aliases.fresh("unit")});

    FromItem item{right.from.front().source, compatibility(generator_.terms, left.bindings, right.bindings),
                  true};
    item.on.insert(item.on.end(), right.where.begin(), right.where.end());
    if (join.condition) {
      Block pair{.bindings = overlaid(left.bindings, right.bindings)};
      item.on.push_back(write_condition(generator_, *join.condition, pair, scope_));
    }
    left.from.push_back(std::move(item));
    left.lateral = left.lateral || right.lateral;
    left.random_key = {};
    for (auto& [variable, term] : right.bindings) {
      term.nullable = true;
      SqlTerm& merged = left.bindings[variable];
      if (merged.nullable)
        merged =
            shortened(generator_, left.from, variable.name, generator_.terms.first_bound({merged, term}));
    }
    return left;
  }

  Block operator()(const plan::Minus& /*node*/) const {
    Block left = first_input();
    Block right = second_input(left);
    std::vector<Sql> overlaps;
    for (const auto& [variable, term] : right.bindings)
      overlaps.push_back(all_of_sql({bound_sql(term_of(left.bindings, variable)), bound_sql(term)}));
    const Sql overlap = any_of_sql(overlaps);
    if (overlap == "false") return left;
    for (Sql& condition : compatibility(generator_.terms, left.bindings, right.bindings))
      right.require(std::move(condition));
    right.require(overlap);
    left.require("NOT EXISTS " + nested_sql(right.select({})));
    return left;
  }

  Block operator()(const plan::Lateral& /*node*/) const {
    Block left = first_input();
    const plan::Plan& each = plan_.inputs.back();
    Scope scope{.graphs = scope_.graphs, .is_lateral = true};
    for (const Variable& variable : each.mentioned) {
      scope.tested[variable] = shortened(
          generator_, left.from, variable.name,
          generator_.terms.first_bound({term_of(left.bindings, variable), term_of(scope_.tested, variable)}));
    }
    scope.add_outer(scope.tested);
    Block right = write_plan(generator_, each, scope);
    right.lateral = true;
    join_blocks(generator_, left, nested_block(generator_, right, each.needed));
    return left;
  }

  Block operator()(const plan::Filter& filter) const {
    Block block = first_input();
    prepare_block(generator_, filter.condition, block);
    block.require(write_condition(generator_, filter.condition, block, scope_));
    for (const Variable& variable : plan::required_variables(filter.condition)) {
      const bool own = term_of(scope_.tested, variable).is(SqlTerm::Form::unbound) &&
                       !term_of(block.bindings, variable).is(SqlTerm::Form::unbound);
      if (own) block.bindings[variable].nullable = false;
    }
    return block;
  }

  Block operator()(const plan::Extend& extend) const {
    Block block = first_input();
    prepare_block(generator_, extend.expression, block);
    SqlTerm term = write_value(generator_, extend.expression, extend.variable.name, block, scope_);
    const SqlTerm& outside = term_of(scope_.tested, extend.variable);
    block.require(generator_.terms.compatible(term, outside));
    if (outside.nullable) block.bindings[extend.variable] = std::move(term);
    return block;
  }

  Block operator()(const plan::InGraph& graph) const {
    const Sql overflow = generator_.mapping.qualified("overflow");
    if (const Term* name = std::get_if<Term>(&graph.name)) {
      Block block = first_input();
      if (!graph.scans_suffice) {
        block.require(format_sql("EXISTS (SELECT FROM {} WHERE {})", overflow,
                                 generator_.terms.id_among("graph", {name->value})));
      }
      return block;
    }
    Block block = graph.scans_suffice ? first_input() : in_each_graph(graph.active);
    const SqlTerm active = term_of(block.bindings, graph.active);
    block.bindings.erase(graph.active);
    if (graph.allowed) block.require(generator_.terms.id_among(generator_.terms.id(active), *graph.allowed));
    join_blocks(generator_, block, tested({.bindings = {{std::get<Variable>(graph.name), active}}}));
    return block;
  }

 private:
  Block first_input() const { return write_plan(generator_, plan_.inputs.front(), scope_); }

  Scope subquery_scope() const {
    Scope scope{.graphs = scope_.graphs, .is_lateral = scope_.is_lateral, .wants_rank = scope_.wants_rank};
    for (const auto& [variable, term] : scope_.tested) {
      if (scope_.is_lateral && plan_.mentioned.contains(variable)) scope.tested[variable] = term;
    }
    scope.add_outer(scope.tested);
    return scope;
  }

  // The outer values from above do not hold for the right side of OPTIONAL and MINUS.
  Block second_input(const Block& left) const {
    Scope scope{.tested = scope_.tested, .graphs = scope_.graphs, .is_lateral = scope_.is_lateral};
    scope.add_outer(scope_.tested);
    scope.add_outer(left.bindings);
    return write_plan(generator_, plan_.inputs.back(), scope);
  }

  Bindings overlaid(Bindings left, const Bindings& right) const {
    for (const auto& [variable, term] : right) {
      SqlTerm& merged = left[variable];
      if (merged.nullable) merged = term.nullable ? generator_.terms.first_bound({merged, term}) : term;
    }
    return left;
  }

  Block in_each_graph(const Variable& active) const {
    const Sql alias = generator_.aliases.fresh("graph");
    Scope scope = scope_;
    scope.graphs[active] = resource_term(alias + ".id");
    Block inside = write_plan(generator_, plan_.inputs.front(), scope);
    inside.lateral = true;
    Block block = nested_block(generator_, inside, plan_.inputs.front().needed);
    block.from.insert(block.from.begin(),
                      {format_sql("{} AS {}(id)", generator_.terms.call("named_graphs", {}), alias)});
    block.bindings[active] = scope.graphs[active];
    return block;
  }

  // Inside EXISTS, puts the values of the tested solution in the place of their variables.
  Block tested(Block block) const {
    for (Sql& condition : compatibility(generator_.terms, scope_.tested, block.bindings))
      block.require(std::move(condition));
    std::erase_if(block.bindings,
                  [&](const auto& entry) { return !term_of(scope_.tested, entry.first).nullable; });
    return block;
  }

  Generator& generator_;
  const plan::Plan& plan_;
  const Scope& scope_;
};

}  // namespace

void Scope::add_outer(const Bindings& bindings) {
  for (const auto& [variable, term] : bindings) {
    if (term.nullable) continue;
    SqlTerm& known = outer[variable];
    if (term.form < known.form) known = term;
  }
}

Block write_plan(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  return std::visit(OperatorWriter(generator, plan, scope), plan.node);
}

}  // namespace roost::sparql
