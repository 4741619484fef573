#include "query/index/concept_table.h"

#include <fmt/core.h>

#include "mapper/planning/names.h"
#include "query/index/group_parts.h"
#include "query/syntax/parser.h"

namespace roost::sparql {
namespace {

Variable node_variable(std::size_t at) { return {fmt::format("n{}", at)}; }

}  // namespace

ConceptTable::ConceptTable(const RelationWriter& writer, const MappedIndex& index)
    : writer_(&writer),
      index_name_(index.name),
      name_(writer.mapping().qualified(index.name + "$rows")),
      tree_(read_concept_tree(parse_query(index.definition, {.name = index.name}), index.name)) {
  SqlNames names;
  for (const char* system_column : {"tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"})
    names.fresh(system_column);
  ids_.emplace_back("node$0.id");
  add_columns(tree_.front(), resource_term(ids_.front()), names);
  for (std::size_t at = 1; at < tree_.size(); ++at) add_node(at, names);
  shape_ = name_hash(shape_);
}

// The node's values for one row of the nearest ancestor that has columns.
Relation ConceptTable::reached(std::size_t at) const {
  Bgp path;
  std::size_t step = at;
  do {
    const ConceptNode& node = tree_[step];
    path.triples.push_back(node.link(node_variable(node.parent), node_variable(step)));
    for (const std::string& iri : node.classes) path.triples.push_back(type_triple(node_variable(step), iri));
    step = node.parent;
  } while (tree_[step].existential);
  const Relation start =
      relation_of_ids(node_variable(step), fmt::format("SELECT {} AS id", ids_[step]), true);
  return writer_->write(make_pattern(Join{{make_pattern(start), make_pattern(std::move(path))}}),
                        {node_variable(at)});
}

void ConceptTable::add_node(std::size_t at, SqlNames& names) {
  const Relation values = reached(at);
  if (tree_[at].existential) {
    ids_.emplace_back();
    return add_columns(tree_[at], literal_term(Scalar::boolean, "EXISTS " + nested_sql(values.select), false),
                       names);
  }
  const std::string alias = fmt::format("node${}", at);
  joins_ += fmt::format("\nLEFT JOIN LATERAL {} ON true", from_item_of(values, alias));
  const SqlTerm term = column_term(values, node_variable(at), alias);
  ids_.push_back(writer_->terms().id(term));
  add_columns(tree_[at], term.is(SqlTerm::Form::unbound) ? text_term("NULL::text", any_kind, true) : term,
              names);
}

void ConceptTable::add_columns(const ConceptNode& node, SqlTerm term, SqlNames& names) {
  shape_ += fmt::format("{} {} {} {};", static_cast<int>(term.form), static_cast<int>(term.type),
                        term.fixed_datatype, term.unmapped);
  const SqlTerm source = term;
  for (const TermPart& part : parts_of(source)) {
    const std::string type = null_part_sql(source, part).substr(std::string_view("NULL::").size());
    values_.push_back(fmt::format("({})::{}", source.*part.sql, type));
    term.*part.sql = names.fresh(snake_case(node.variable.name).append(part.suffix));
    columns_.push_back({term.*part.sql, type, type != "text" && type != "boolean"});
    shape_ += term.*part.sql + ' ' + type;
  }
  term.nullable = true;
  terms_.push_back(std::move(term));
}

std::string ConceptTable::rows_sql(const std::string& ids) const {
  const Variable root{"id"};
  Bgp classes;
  for (const std::string& iri : tree_.front().classes) classes.triples.push_back(type_triple(root, iri));
  PatternPtr pattern = make_pattern(std::move(classes));
  if (!ids.empty()) pattern = make_pattern(Join{{make_pattern(relation_of_ids(root, ids, true)), pattern}});
  const Relation roots = writer_->write(pattern, {root});
  return fmt::format("SELECT {}\nFROM (SELECT {} AS id FROM {}) AS node$0{}", joined(values_, ",\n       "),
                     writer_->terms().id(column_term(roots, root, "roots")), from_item_of(roots, "roots"),
                     joins_);
}

Relation ConceptTable::scan(const std::map<std::size_t, Variable>& nodes) const {
  Relation relation{"Facet index " + index_name_ + " for"};
  std::vector<std::string> conditions;
  for (const auto& [at, variable] : nodes) {
    SqlTerm term = terms_[at];
    conditions.push_back(tree_[at].existential ? term.value : bound_sql(term));
    if (tree_[at].existential) continue;
    term.nullable = false;
    relation.columns[variable] = std::move(term);
    relation.description += " ?" + variable.name;
  }
  relation.select = fmt::format("SELECT * FROM {} WHERE {}", name_, all_of_sql(conditions));
  return relation;
}

}  // namespace roost::sparql
