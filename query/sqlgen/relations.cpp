#include "query/sqlgen/relations.h"

#include "query/plan/arrangement.h"
#include "query/plan/planner.h"
#include "query/sqlgen/generator.h"

namespace roost::sparql {

Relation RelationWriter::write(const PatternPtr& pattern, const std::vector<Variable>& variables,
                               const std::optional<Dataset>& dataset) const {
  const Query query{
      .form = Select{variables}, .pattern = make_pattern(Project{pattern, variables}), .dataset = dataset};
  return write(plan::plan_query(query, layout_), variables);
}

Relation RelationWriter::write(plan::Plan plan, const std::vector<Variable>& variables) const {
  plan::QueryPlan query{plan::make_plan(plan::Select{.variables = variables}, std::move(plan))};
  plan::arrange(query, layout_);
  return write(query, variables);
}

Relation RelationWriter::write(const plan::QueryPlan& query, const std::vector<Variable>& variables) const {
  Generator generator{query, layout_, mapping(), base_, terms_};
  const Selection selection = write_selection(generator, query.root, {});
  SelectList list;
  Relation relation;
  for (const Variable& variable : variables) {
    SqlTerm term = term_of(selection.block.bindings, variable);
    term.uri = {};
    relation.columns[variable] = list.add(variable.name, std::move(term));
  }
  relation.select = selection.block.select(list.columns()) + selection.tail;
  return relation;
}

Relation relation_of_ids(const Variable& variable, Sql select, bool few) {
  return {"Given ?" + variable.name, std::move(select), {{variable, resource_term("id")}}, few};
}

Sql from_item_of(const Relation& relation, const Sql& alias) {
  return nested_sql(relation.select) + " AS " + alias;
}

}  // namespace roost::sparql
