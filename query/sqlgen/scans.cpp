
#include "core/rdf/vocabulary.h"
#include "core/sql/format.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/any_predicate.h"
#include "mapper/storage/table_families.h"
#include "mapper/storage/table_scans.h"
#include "query/plan/row_formulas.h"
#include "query/sqlgen/joins.h"

namespace roost::sparql {
namespace {

constexpr std::size_t most_listed_type_sets = 16;

Sql alias_for(Generator& generator, const VarOrTerm& subject) {
  const auto* variable = std::get_if<Variable>(&subject);
  return generator.aliases.fresh(variable != nullptr ? variable->name : "t");
}

SqlTerm predicate_term(const Mapping& mapping, std::optional<PropertyIndex> index) {
  const ResourceId id = index ? mapping.properties[*index].id : mapping.type_id;
  SqlTerm term =
      resource_term(format_sql("{}::bigint /* {} */", id,
                               index ? Identifier(mapping.properties[*index].column_name) : Sql("rdf:type")));
  term.kinds = iri_kind;
  return term;
}

FromItem rows_item(const Generator& generator, const plan::Rows& rows, std::vector<PropertyIndex> properties,
                   bool with_type_set, const Sql& alias) {
  return {rows_sql(generator.mapping, rows.reads, std::move(properties), with_type_set) + " AS " + alias};
}

void skip_empty_tables(const Generator& generator, Block& block, const plan::Rows& rows, const Sql& alias) {
  if (!rows.probed || rows.are_packed() || rows.reads.front().alone) return;
  const Sql condition = generator.layout.families().without_empty_tables_sql(rows.reads, rows.tables, alias);
  if (!condition.empty()) block.require(condition);
}

ConstantWriter parameter_writer(const Generator& generator) {
  return [&generator](const std::string& text, ValueType type, const Sql& written) {
    return generator.terms.constants().value({text, type_sql(type)}, written);
  };
}

// The planner has made sure that the property can hold the constant.
Sql holds_constant(const Generator& generator, const MappedProperty& property, const ValueColumns& columns,
                   const Term& constant) {
  if (constant.kind == TermKind::literal)
    return literal_match_sql(property, columns, view_of(constant), parameter_writer(generator))
        .value_or("false");
  return generator.terms.same(resource_term(columns.value), generator.terms.constant(constant));
}

void bind_value(const Generator& generator, Block& block, const MappedProperty& property,
                const ValueColumns& columns, const VarOrTerm& object) {
  if (const Term* constant = std::get_if<Term>(&object))
    return block.require(holds_constant(generator, property, columns, *constant));
  bind_part(generator, block, object, generator.terms.stored(property, columns));
}

const SqlTerm& bound_part(const Bindings& bindings, const VarOrTerm& part) {
  const auto* variable = std::get_if<Variable>(&part);
  return term_of(bindings, variable != nullptr ? *variable : Variable{});
}

void bind_several(Generator& generator, Block& block, const Scope& scope, const plan::RowScan& scan,
                  const plan::RowColumn& column, const Sql& alias) {
  const MappedProperty& property = generator.mapping.properties[column.property];
  const bool of_resources = property.type == ValueType::resource;
  const auto must_contain = [&](const Sql& value) {
    block.require(may_hold_sql(generator.mapping, property, alias, value));
  };
  if (const Term* constant = std::get_if<Term>(&column.object)) {
    if (of_resources) return must_contain(generator.terms.id(generator.terms.constant(*constant)));
    must_contain(
        literal_constant_sql(property, view_of(*constant), parameter_writer(generator)).value_or("NULL"));
  } else if (const SqlTerm& outer = bound_part(scope.outer, column.object);
             of_resources && !outer.id.empty() && std::holds_alternative<Variable>(scan.subject) &&
             bound_part(scope.outer, scan.subject).nullable) {
    must_contain(outer.id);  // lets the join use the index
    block.lateral = true;
  }
  const RowValues values = values_in_row(property, alias, generator.aliases.fresh(property.column_name));
  block.from.push_back({values.from_item});
  bind_value(generator, block, property, values.columns, column.object);
}

void bind_classes(Generator& generator, Block& block, const plan::RowScan& scan, const Variable& variable,
                  const Sql& alias) {
  const Mapping& mapping = generator.mapping;
  const std::vector<TypeSetId> type_sets =
      scan.type_sets ? *scan.type_sets : generator.layout.type_sets_in(scan.rows.tables);
  if (generator.layout.shortcuts().store_functions && type_sets.size() > most_listed_type_sets) {
    const Sql classes = generator.aliases.fresh(variable.name);
    const Identifier ids(generator.layout.sees_only_asserted() ? "asserted_ids" : "visible_ids");
    // For many rows it is quicker to hash all type sets than to look up each row's.
    if (!scan.rows.probed && !block.lateral && std::holds_alternative<Variable>(scan.subject) &&
        std::ranges::none_of(scan.columns, [](const plan::RowColumn& column) {
          return std::holds_alternative<Term>(column.object);
        })) {
      block.from.push_back(
          {mapping.sql("(SELECT number, unnest({}) FROM {schema}.roost_type_set) AS {}(type_set, id)", ids,
                       classes),
           {format_sql("{}.type_set = {}.type_set", classes, alias)}});
    } else {
      block.from.push_back({mapping.sql(
          "LATERAL (SELECT unnest({}) FROM {schema}.roost_type_set WHERE number = {}.type_set) AS {}(id)",
          ids, alias, classes)});
    }
    return bind_part(generator, block, variable, resource_term(classes + ".id"));
  }
  std::vector<Sql> rows;
  for (const TypeSetId id : type_sets) {
    for (const ClassIndex index : generator.layout.classes_of(mapping.type_sets[id])) {
      rows.push_back(format_sql("({}, {}::bigint, {})", id, mapping.classes[index].id,
                                Literal(mapping.classes[index].iri)));
    }
  }
  if (rows.empty()) {
    block.require("false");
    rows.emplace_back("(0, 0::bigint, '')");
  }
  const Sql classes = generator.aliases.fresh(variable.name);
  block.from.push_back(
      {format_sql("{} AS {}(type_set, id, uri)", nested_sql("VALUES " + joined(rows, ",\n       ")), classes),
       {format_sql("{}.type_set = {}.type_set", classes, alias)}});
  bind_part(generator, block, variable, resource_term(classes + ".id", classes + ".uri"));
}

// In the packed copy, queries about different classes can share a plan, unless a class has many type sets.
Sql type_set_test(const Generator& generator, const plan::Rows& rows, const std::vector<TypeSetId>& type_sets,
                  const Sql& alias) {
  const Sql list = joined(type_sets, ", ");
  if (!rows.are_packed() || type_sets.size() > most_listed_type_sets)
    return format_sql("{}.type_set IN ({})", alias, list);
  QueryConstants& constants = generator.terms.constants();
  if (type_sets.size() == 1)
    return format_sql("{}.type_set = {}", alias, constants.value({list.text(), "integer"}, list));
  return format_sql("{}.type_set = ANY ({})", alias,
                    constants.value({"{" + list.text() + "}", "integer[]"}, "ARRAY[" + list + "]"));
}

Sql source_item(const Generator& generator, const plan::OverflowScan& scan, const Block& probe,
                bool& has_only_links) {
  using Source = plan::OverflowScan::Source;
  if (scan.source != Source::tables)
    return generator.mapping.qualified(scan.source == Source::inferred ? "roost_inferred" : "overflow");
  const auto is_known = [&](const VarOrTerm& part) {
    return std::holds_alternative<Term>(part) || !bound_part(probe.bindings, part).nullable;
  };
  const VarOrTerm& subject = scan.triple.subject;
  AnyValues wanted{.by_object = !is_known(subject) && (is_known(scan.triple.object) || scan.resource_object),
                   .may_read_packed = generator.layout.shortcuts().packed_copy};
  if (generator.layout.knows_row_of(subject)) wanted.tables = generator.layout.tables_for(subject);
  has_only_links = has_only_links || wanted.by_object;
  return any_values_sql(generator.mapping, wanted);
}

// The id of rdf:type or of a property of the mapping needs no look-up.
std::optional<SqlTerm> known_predicate(const Mapping& mapping, const VarOrTerm& predicate) {
  const Term* term = std::get_if<Term>(&predicate);
  if (term == nullptr || term->kind != TermKind::iri) return std::nullopt;
  const std::optional<PropertyIndex> index = mapping.find_property(term->value);
  return index || term->value == rdf::type ? std::optional(predicate_term(mapping, index)) : std::nullopt;
}

void bind_graph(const Generator& generator, Block& block, const plan::OverflowScan& scan, const Scope& scope,
                const Sql& graph) {
  if (!scan.graph_variable)
    return block.require(scan.graphs.empty() ? graph + " IS NULL"
                                             : generator.terms.id_among(graph, scan.graphs));
  if (scope.graphs.contains(*scan.graph_variable))
    return block.require(graph + " = " + scope.graphs.at(*scan.graph_variable).id);
  block.require(graph + " IS NOT NULL");
  bind_part(generator, block, *scan.graph_variable, resource_term(graph));
}

}  // namespace

Block write_scan(Generator& generator, const plan::RowScan& scan, const Scope& scope, Block block) {
  const Sql alias = alias_for(generator, scan.subject);
  if (scan.from_counts) {
    block = write_row_counts(generator, scan, alias, std::move(block));
    for (const Variable& variable : scan.class_variables)
      bind_classes(generator, block, scan, variable, alias);
    return block;
  }
  const bool reads_type_set =
      scan.type_sets || !scan.class_variables.empty() || !scan.factors.empty() || scan.type_set_variable;
  block.from.push_back(rows_item(generator, scan.rows, plan::columns_read_by(scan), reads_type_set, alias));
  // A subject has one row, so the other tables need no probe once that is found.
  const SqlTerm& known = bound_part(scope.outer, scan.subject);
  const bool is_looked_up =
      scan.rows.looked_up && scan.rows.reads.size() > 1 && known.is(SqlTerm::Form::resource);
  if (is_looked_up) {
    block.from.back().source =
        format_sql("LATERAL (SELECT * FROM {rows} WHERE {alias}.id = {id} LIMIT 1) AS {alias}",
                   arg<"rows">(block.from.back().source), arg<"alias">(alias), arg<"id">(known.id));
    block.lateral = true;
  }
  if (scan.type_set_variable)
    block.bindings[*scan.type_set_variable] = literal_term(Scalar::integer, alias + ".type_set", false);
  if (!scan.factors.empty()) apply_factors(generator, scan, alias, block);
  bind_part(generator, block, scan.subject,
            resource_term(is_looked_up ? known.id : alias + ".id", alias + ".uri"));
  skip_empty_tables(generator, block, scan.rows, alias);
  if (scan.type_sets) block.require(type_set_test(generator, scan.rows, *scan.type_sets, alias));
  for (const plan::RowColumn& column : scan.columns) {
    const MappedProperty& property = generator.mapping.properties[column.property];
    const ValueColumns columns = value_columns(property, alias);
    if (property.several_in_row()) {
      bind_several(generator, block, scope, scan, column, alias);
    } else if (column.optional) {
      SqlTerm& term = block.bindings[std::get<Variable>(column.object)] =
          generator.terms.stored(property, columns);
      term.nullable = true;
    } else {
      if (std::holds_alternative<Variable>(column.object)) block.require(columns.value + " IS NOT NULL");
      bind_value(generator, block, property, columns, column.object);
    }
  }
  for (const Variable& variable : scan.class_variables) bind_classes(generator, block, scan, variable, alias);
  return block;
}

Block write_scan(Generator& generator, const plan::CellScan& scan, const Scope& /*scope*/, Block block) {
  const Terms& terms = generator.terms;
  const Sql alias = alias_for(generator, scan.triple.subject);
  const Sql cell = generator.aliases.fresh("cell");
  const Term* constant = std::get_if<Term>(&scan.triple.object);
  const SqlTerm probe = bound_part(block.bindings, scan.triple.object);
  const bool object_known = constant != nullptr || !probe.nullable;

  std::vector<Sql> tests;
  std::vector<SqlTerm> values;
  for (const PropertyIndex index : scan.properties) {
    const MappedProperty& property = generator.mapping.properties[index];
    const ValueColumns columns = value_columns(property, alias);
    values.push_back(terms.stored(property, columns));
    tests.push_back(constant != nullptr ? holds_constant(generator, property, columns, *constant)
                    : object_known      ? terms.same(values.back(), probe)
                                        : columns.value + " IS NOT NULL");
  }
  SelectList list(cell);
  SqlTerm predicate = list.add("predicate", predicate_term(generator.mapping, std::nullopt));
  const Sql present = list.add_value("present", "true");
  const SqlTerm object = object_known ? SqlTerm{} : list.add("object", terms.unify(values));
  std::vector<Sql> rows;
  for (std::size_t at = 0; at < values.size(); ++at) {
    std::vector<Sql> row = {predicate_term(generator.mapping, scan.properties[at]).id, tests[at]};
    if (!object_known) append_parts(row, values[at]);
    rows.push_back("(" + joined(row, ", ") + ")");
  }

  block.from.push_back(rows_item(generator, scan.rows, scan.properties, false, alias));
  block.from.push_back({format_sql("LATERAL {} AS {}({})", nested_sql("VALUES " + joined(rows, ",\n       ")),
                                   cell, joined(list.names(), ", ")),
                        {present}});
  skip_empty_tables(generator, block, scan.rows, alias);
  if (object_known) block.require(any_of_sql(tests));  // for the indexes
  bind_part(generator, block, scan.triple.subject, resource_term(alias + ".id", alias + ".uri"));
  bind_part(generator, block, scan.triple.predicate, predicate);
  if (!object_known) bind_part(generator, block, scan.triple.object, object);
  return block;
}

Block write_scan(Generator& generator, const plan::SideScan& scan, const Scope& /*scope*/, Block block) {
  const MappedProperty& property = generator.mapping.properties[scan.property];
  const Sql alias = generator.aliases.fresh(property.table_name);
  Sql rows = side_rows_sql(generator.mapping, property);
  // To count runs in an index takes half the time of hashing, which PostgreSQL would choose.
  if (scan.sorted_by)
    rows = format_sql("(SELECT * FROM {} ORDER BY {})", rows,
                      scan.subject == VarOrTerm(*scan.sorted_by) ? Sql("id") : "value");
  block.from.push_back({rows + " AS " + alias});
  bind_part(generator, block, scan.subject, resource_term(alias + ".id"));
  bind_value(generator, block, property, value_columns(property, alias), scan.object);
  return block;
}

Block write_scan(Generator& generator, const plan::OverflowScan& scan, const Scope& scope, Block block) {
  const Terms& terms = generator.terms;
  using Source = plan::OverflowScan::Source;
  constexpr std::array names = {"overflow", "inferred", "stored"};
  const Sql alias = generator.aliases.fresh(names.at(static_cast<std::size_t>(scan.source)));
  const auto column = [&](const Sql& name) { return alias + "." + name; };
  bool has_only_links = scan.resource_object;
  block.from.push_back({source_item(generator, scan, block, has_only_links) + " AS " + alias});
  bind_part(generator, block, scan.triple.subject, resource_term(column("subject")));

  SqlTerm predicate = resource_term(column("predicate"));
  predicate.kinds = iri_kind;
  if (const std::optional<SqlTerm> known = known_predicate(generator.mapping, scan.triple.predicate)) {
    block.require(terms.same(predicate, *known));
  } else {
    bind_part(generator, block, scan.triple.predicate, predicate);
  }
  if (!scan.excluded_predicates.empty())
    block.require("(" + terms.id_among(predicate.id, scan.excluded_predicates) + ") IS NOT TRUE");
  if (scan.source == Source::inferred && std::holds_alternative<Variable>(scan.triple.predicate))
    block.require(format_sql("{} <> {}", predicate.id, member_of_class));
  for (const PropertyIndex index : scan.without_links) {
    block.require(format_sql("({} IS NULL OR {} <> {})", column("object"), predicate.id,
                             predicate_term(generator.mapping, index).id));
  }

  const Term* constant = std::get_if<Term>(&scan.triple.object);
  if (constant != nullptr && constant->kind == TermKind::literal) {
    block.require(overflow_literal_match_sql(alias, view_of(*constant), parameter_writer(generator)));
  } else if (constant != nullptr || has_only_links) {
    if (constant == nullptr) block.require(column("object") + " IS NOT NULL");
    bind_part(generator, block, scan.triple.object, resource_term(column("object")));
  } else {
    const Sql literal = terms.call("literal", {column("lexical"), column("datatype"), column("lang")});
    bind_part(generator, block, scan.triple.object, mixed_term(column("object"), literal, any_kind));
  }
  if (scan.source == Source::overflow) bind_graph(generator, block, scan, scope, column("graph"));
  return block;
}

Block write_scan(Generator& generator, const plan::KnownPredicate& known, const Scope& /*scope*/,
                 Block block) {
  bind_part(generator, block, known.variable, predicate_term(generator.mapping, known.property));
  return block;
}

}  // namespace roost::sparql
