#include "indexes/facet/concept_table.h"

#include <fmt/core.h>

#include "indexes/definition/index_tables.h"
#include "indexes/patterns/class_membership.h"
#include "mapper/planning/names.h"
#include "mapper/storage/row_addresses.h"
#include "query/syntax/parser.h"

namespace roost::sparql {
namespace {

Sql column_name(std::string_view hint, SqlNames& names) {
  const Sql name = names.fresh(hint);
  return is_system_column(name.text()) ? names.fresh(hint) : name;
}

}  // namespace

ConceptTable::ConceptTable(const RelationWriter& writer, const MappedIndex& index)
    : writer_(&writer),
      index_name_(index.name),
      name_(facet_table(writer.mapping(), index)),
      tree_(read_concept_tree(parse_query(index.definition, {.name = index.name}), index.name)) {
  SqlNames names;
  ids_.emplace_back("node$0.id");
  add_columns(tree_.front(), resource_term(ids_.front()), names);
  for (std::size_t at = 1; at < tree_.size(); ++at) add_node(at, names);
  shape_ = name_hash(shape_);
}

// The node's values for one row of the nearest ancestor that has columns.
Relation ConceptTable::reached(std::size_t at, const Sql& anchor) const {
  Bgp path;
  std::size_t step = at;
  do {
    const ConceptNode& node = tree_[step];
    path.triples.push_back(node.link(node_variable(node.parent), node_variable(step)));
    for (const std::string& iri : node.classes) path.triples.push_back(type_triple(node_variable(step), iri));
    step = node.parent;
  } while (tree_[step].existential);
  const Relation start = relation_of_ids(node_variable(step), format_sql("SELECT {} AS id", anchor), true);
  return writer_->write(make_pattern(Join{{make_pattern(start), make_pattern(std::move(path))}}),
                        {node_variable(at)});
}

Sql ConceptTable::exists_sql(std::size_t at, const Sql& anchor) const {
  return "EXISTS " + nested_sql(reached(at, anchor).select);
}

void ConceptTable::add_node(std::size_t at, SqlNames& names) {
  const Sql anchor = ids_[anchor_of(tree_, at)];
  if (tree_[at].existential) {
    ids_.emplace_back();
    return add_columns(tree_[at], literal_term(Scalar::boolean, exists_sql(at, anchor), false), names);
  }
  const Relation values = reached(at, anchor);
  const Sql alias = format_sql("node${}", at);
  joins_ += format_sql("\nLEFT JOIN LATERAL {} ON true", from_item_of(values, alias));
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
    const Sql type = part_type_sql(source, part);
    const Sql name = column_name(snake_case(node.variable.name).append(part.suffix), names);
    values_.push_back(format_sql("({})::{}", source.*part.sql, type));
    term.*part.sql = name;
    columns_.push_back({name, type, type != "text" && type != "boolean"});
    shape_ += name.text() + ' ' + type.text();
  }
  term.nullable = true;
  terms_.push_back(std::move(term));
}

Sql ConceptTable::rows_sql() const {
  const Variable root{"id"};
  Bgp classes;
  for (const std::string& iri : tree_.front().classes) classes.triples.push_back(type_triple(root, iri));
  const Relation roots = writer_->write(make_pattern(std::move(classes)), {root});
  return format_sql("SELECT {values}\nFROM (SELECT {id} AS id FROM {roots}) AS node$0{joins}",
                    arg<"values">(joined(values_, ",\n       ")),
                    arg<"id">(writer_->terms().id(column_term(roots, root, "roots"))),
                    arg<"roots">(from_item_of(roots, "roots")), arg<"joins">(joins_));
}

Relation ConceptTable::scan(const std::map<std::size_t, Variable>& nodes) const {
  Relation relation{"Facet index " + index_name_ + " for"};
  std::vector<Sql> conditions;
  for (const auto& [at, variable] : nodes) {
    SqlTerm term = terms_[at];
    conditions.push_back(tree_[at].existential ? term.value : bound_sql(term));
    if (tree_[at].existential) continue;
    term.nullable = false;
    relation.columns[variable] = std::move(term);
    relation.description += " ?" + variable.name;
  }
  relation.select = format_sql("SELECT * FROM {} WHERE {}", name_, all_of_sql(conditions));
  return relation;
}

}  // namespace roost::sparql
