#include <fmt/core.h>

#include <algorithm>

#include "query/index/concept_table.h"
#include "query/index/index_layout.h"

namespace roost::sparql {
namespace {

// The roots that reach a touched resource now. Of a path that broke, the part before the first gap remains.
std::string touched_roots(const RelationWriter& writer, const ConceptTree& tree) {
  const std::string touched = "SELECT id FROM unnest($1) AS id";
  std::vector<std::string> selects = {touched};
  const auto variable = [](std::size_t at) { return Variable{fmt::format("n{}", at)}; };
  for (std::size_t at = 1; at < tree.size(); ++at) {
    if (tree[at].classes.empty() && std::ranges::count(tree, at, &ConceptNode::parent) == 0) continue;
    Bgp path;
    for (std::size_t step = at; step != 0; step = tree[step].parent)
      path.triples.push_back(tree[step].link(variable(tree[step].parent), variable(step)));
    const Relation roots =
        writer.write(make_pattern(Join{{make_pattern(relation_of_ids(variable(at), touched, true)),
                                        make_pattern(std::move(path))}}),
                     {variable(0)});
    selects.push_back(fmt::format("SELECT {} FROM {}",
                                  writer.terms().id(column_term(roots, variable(0), "roots")),
                                  from_item_of(roots, "roots")));
  }
  return joined(selects, "\nUNION\n");
}

}  // namespace

IndexLayout concept_layout(const RelationWriter& writer, const MappedIndex& index) {
  const ConceptTable table(writer, index);
  std::vector<std::string> names;
  for (const ConceptTable::Column& column : table.columns()) names.push_back(column.name);
  const std::string insert = fmt::format("INSERT INTO {} ({})\n", table.name(), joined(names, ", "));
  const std::string all_rows = table.rows_sql("");
  IndexLayout layout{
      .shape = table.shape(),
      .widen = fmt::format("SELECT ARRAY{}", nested_sql(touched_roots(writer, table.tree()))),
      .rebuild = {"DELETE FROM " + table.name(), insert + all_rows, "ANALYZE " + table.name()},
      .refresh = {fmt::format("DELETE FROM {} WHERE {} = ANY ($1)", table.name(), table.root_column()),
                  insert + table.rows_sql("SELECT id FROM unnest($1) AS id")},
      .count_of_faults = fmt::format("WITH wanted AS MATERIALIZED (SELECT ROW(w.*)::text FROM {} w), stored "
                                     "AS MATERIALIZED (SELECT ROW({})::text FROM {})\n"
                                     "SELECT count(*) FROM ((TABLE wanted EXCEPT TABLE stored) UNION ALL "
                                     "(TABLE stored EXCEPT TABLE wanted)) faults",
                                     nested_sql(all_rows), joined(names, ", "), table.name())};
  for (const ConceptNode& node : table.tree()) {
    if (!node.predicate.empty()) watch_links(layout, writer.layout(), node.predicate, node.incoming);
  }
  return layout;
}

}  // namespace roost::sparql
