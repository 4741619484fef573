#include "query/sqlgen/statement.h"

#include <algorithm>

#include "query/plan/arrangement.h"
#include "query/sqlgen/joins.h"

namespace roost::sparql {
namespace {

// A join with `map` can hash all of it, which pays off only for a large result. Many are slow to plan.
constexpr int max_decoding_joins = 6;

// Gives terms that need `map` the text form.
void decode(Generator& generator, Selection& selection) {
  const bool in_bulk =
      !selection.sliced && !selection.block.from.empty() && plan::reads_in_bulk(generator.query.root);
  int joins = 0;
  for (auto& [variable, term] : selection.block.bindings) {
    if (term.id.empty() || !term.uri.empty()) continue;
    if (!in_bulk || ++joins > max_decoding_joins) {
      term = generator.terms.as_text(term);
      continue;
    }
    const Sql alias = generator.aliases.fresh(variable.name + "_map");
    selection.block.from.push_back(
        {generator.mapping.qualified("map") + " AS " + alias, {alias + ".id = " + term.id}, true});
    term =
        text_term(term.text.empty() ? alias + ".uri" : format_sql("coalesce({}.uri, {})", alias, term.text),
                  term.kinds, term.nullable);
  }
}

Selection decoded_selection(Generator& generator) {
  Selection selection = write_selection(generator, generator.query.root, {});
  decode(generator, selection);
  return selection;
}

CompiledQuery select_statement(Generator& generator, const Select& select) {
  const Selection selection = decoded_selection(generator);
  CompiledQuery result;
  std::vector<Sql> columns;
  for (const Variable& variable : select.variables) {
    const SqlTerm& term = term_of(selection.block.bindings, variable);
    const bool has_one_datatype =
        term.is(SqlTerm::Form::literal) && term.datatype.empty() && term.language.empty();
    Sql value = generator.terms.text(term);
    if (has_one_datatype)
      value = term.is_exact_number() && term.lexical.empty() ? term.value : lexical_part_sql(term);
    columns.push_back(named_sql(value, Identifier(variable.name)));
    result.columns.push_back(
        {variable.name, has_one_datatype ? std::optional(term.fixed_datatype) : std::nullopt});
  }
  result.sql = selection.block.select(columns) + selection.tail;
  return result;
}

CompiledQuery graph_statement(Generator& generator) {
  const Terms& terms = generator.terms;
  Selection selection = decoded_selection(generator);
  for (auto& [variable, term] : selection.block.bindings) term = terms.as_text(term);
  Block block = nested_block(generator, selection.block, generator.query.root.mentioned, selection.tail);

  const std::vector<TriplePattern>& triples = generator.query.triples;
  const auto is_blank = [](const VarOrTerm& part) {
    return std::holds_alternative<Term>(part) && std::get<Term>(part).kind == TermKind::blank;
  };
  if (std::ranges::any_of(triples, [&](const TriplePattern& triple) {
        return is_blank(triple.subject) || is_blank(triple.object);
      }))
    add_random_key(generator, block);
  const auto text = [&](const VarOrTerm& part) {
    if (const auto* variable = std::get_if<Variable>(&part))
      return terms.text(term_of(block.bindings, *variable));
    const Term& term = std::get<Term>(part);
    return is_blank(part) ? format_sql("'_:n' || md5({} || {})", block.random_key, Literal(term.value))
                          : terms.text(terms.constant(term));
  };
  std::vector<Sql> rows;
  rows.reserve(triples.size());
  for (const TriplePattern& triple : triples)
    rows.push_back(
        format_sql("({}, {}, {})", text(triple.subject), text(triple.predicate), text(triple.object)));
  if (rows.empty()) rows.emplace_back("(NULL, NULL, NULL)");

  const Sql alias = generator.aliases.fresh("made");
  block.from.push_back({format_sql("LATERAL {} AS {}(subject, predicate, object)",
                                   nested_sql("VALUES " + joined(rows, ",\n       ")), alias)});
  block.require("NOT " + terms.call("is_literal", {alias + ".subject"}));
  block.require(terms.call("is_iri", {alias + ".predicate"}));
  block.require(alias + ".object IS NOT NULL");
  CompiledQuery result{CompiledQuery::Form::graph};
  std::vector<Sql> columns;
  for (const char* part : {"subject", "predicate", "object"}) {
    columns.push_back(format_sql("{made}.{part} COLLATE \"C\" AS {part}", arg<"made">(alias),
                                 arg<"part">(Identifier(part))));
    result.columns.push_back({part});
  }
  result.sql = block.select(columns, true) + "\nORDER BY 1, 2, 3";
  return result;
}

Sql typed_value(const Terms& terms, const SqlTerm& term, const Sql& type) {
  if (type.empty() && term.is(SqlTerm::Form::literal) && !term.is(Scalar::string)) return term.value;
  if (type.empty() && term.kinds == number_kind) return terms.call("number", {terms.text(term)});
  if (type.empty() && term.is_likely_number)
    return terms.call("fit", {terms.text(term), "'numeric'"}) + "::numeric";
  if (!type.empty() && type != "text")
    return terms.call("fit", {terms.text(term), Literal(type.text())}) + "::" + type;
  Sql text = terms.text(term);
  if (term.may_be(literal_kinds))
    text = term.is(SqlTerm::Form::literal) ? lexical_part_sql(term) : terms.call("readable", {text});
  // A view cannot change the collation of a column, which MIN and MAX would give it.
  return text + " COLLATE \"default\"";
}

}  // namespace

CompiledQuery write_statement(const Query& query, const plan::QueryPlan& plan,
                              const plan::StoreLayout& layout, bool c_locale, const ConstantStyle& style) {
  Generator generator{plan, layout, layout.mapping(), query.base,
                      Terms(layout.mapping(), c_locale, style, layout.shortcuts())};
  CompiledQuery result;
  if (const auto* select = std::get_if<Select>(&query.form)) {
    result = select_statement(generator, *select);
  } else if (std::holds_alternative<Ask>(query.form)) {
    const Selection selection = write_selection(generator, plan.root, {});
    result = {CompiledQuery::Form::boolean,
              "SELECT EXISTS " + nested_sql(selection.block.select({}) + selection.tail)};
  } else {
    result = graph_statement(generator);
  }
  result.sql = indented(result.sql);
  result.parameters = generator.terms.constants().parameters();
  return result;
}

TypedSelect write_typed_select(const Query& query, const plan::QueryPlan& plan,
                               const plan::StoreLayout& layout, const std::vector<ViewColumn>& columns,
                               const ConstantStyle& style) {
  Generator generator{plan, layout, layout.mapping(), query.base,
                      Terms(layout.mapping(), false, style, layout.shortcuts())};
  const Selection selection = decoded_selection(generator);
  TypedSelect result;
  std::vector<Sql> values;
  for (const Variable& variable : std::get<Select>(query.form).variables) {
    const ViewColumn& column = columns.at(values.size());
    const SqlTerm& term = term_of(selection.block.bindings, variable);
    values.push_back(named_sql(typed_value(generator.terms, term, column.type), Identifier(column.name)));
    result.type_is_fixed.push_back(term.is(SqlTerm::Form::literal) ||
                                   (term.may_be(resource_kinds) && !term.may_be(literal_kinds)));
  }
  result.sql = indented(selection.block.select(values) + selection.tail);
  result.parameters = generator.terms.constants().parameters();
  return result;
}

}  // namespace roost::sparql
