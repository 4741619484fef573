#include "indexes/facet/concept_layout.h"

#include <algorithm>

#include "indexes/facet/concept_table.h"

namespace roost::sparql {
namespace {

Sql given_ids() { return "SELECT id FROM unnest($1) AS id"; }

// The roots that reach a touched resource now. Of a path that broke, the part before the first gap remains.
Sql touched_roots(const RelationWriter& writer, const ConceptTree& tree) {
  const Variable root = node_variable(0);
  std::vector<Sql> selects = {given_ids()};
  for (std::size_t at = 1; at < tree.size(); ++at) {
    if (tree[at].classes.empty() && std::ranges::count(tree, at, &ConceptNode::parent) == 0) continue;
    Bgp path;
    for (std::size_t step = at; step != 0; step = tree[step].parent)
      path.triples.push_back(tree[step].link(node_variable(tree[step].parent), node_variable(step)));
    const Relation touched = relation_of_ids(node_variable(at), given_ids(), true);
    const Relation roots =
        writer.write(make_pattern(Join{{make_pattern(touched), make_pattern(std::move(path))}}), {root});
    selects.push_back(format_sql("SELECT {} FROM {}", writer.terms().id(column_term(roots, root, "roots")),
                                 from_item_of(roots, "roots")));
  }
  return joined(selects, "\nUNION\n");
}

}  // namespace

IndexLayout concept_layout(const RelationWriter& writer, const MappedIndex& index) {
  const ConceptTable table(writer, index);
  std::vector<Sql> names;
  for (const ConceptTable::Column& column : table.columns()) names.push_back(column.name);
  const Sql columns = joined(names, ", ");
  const Sql insert = format_sql("INSERT INTO {} ({})\n", table.name(), columns);
  const Sql all_rows = table.rows_sql({});
  IndexLayout layout{
      // It gets its columns when it is first given a shape.
      .create = format_sql(
          "CREATE TABLE {table} (); COMMENT ON TABLE {table} IS 'Roost: the rows of a facet index';",
          arg<"table">(table.name())),
      .shape = table.shape(),
      .widen = "SELECT ARRAY" + nested_sql(touched_roots(writer, table.tree())),
      .rebuild = {"DELETE FROM " + table.name(), insert + all_rows, "ANALYZE " + table.name()},
      .refresh = {format_sql("DELETE FROM {} WHERE {} = ANY ($1)", table.name(), table.root_column()),
                  insert + table.rows_sql(given_ids())},
      .count_of_faults =
          format_sql("WITH wanted AS MATERIALIZED (SELECT ROW(w.*)::text FROM {rows} w), "
                     "stored AS MATERIALIZED (SELECT ROW({columns})::text FROM {table})\n"
                     "SELECT count(*) FROM ((TABLE wanted EXCEPT TABLE stored) UNION ALL "
                     "(TABLE stored EXCEPT TABLE wanted)) faults",
                     arg<"rows">(nested_sql(all_rows)), arg<"columns">(columns), arg<"table">(table.name()))};
  for (const ConceptNode& node : table.tree()) {
    if (!node.predicate.empty()) watch_links(layout, writer.layout(), node.predicate, node.incoming);
  }
  return layout;
}

}  // namespace roost::sparql
