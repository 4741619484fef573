#include "indexes/bitset/bitsets.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "indexes/definition/predicate_id.h"
#include "query/plan/row_planner.h"
#include "query/terms/sql_text.h"
#include "query/terms/term_text.h"

namespace roost::sparql {

bool Bitsets::covers(const VarOrTerm& predicate) const {
  const std::string_view iri = plan::constant_iri(predicate);
  return iri == rdf::type || index_->properties.empty() || std::ranges::count(index_->properties, iri) > 0;
}

bool Bitsets::has_all_values(const VarOrTerm& predicate) const {
  return plan::constant_iri(predicate) == rdf::type || (covers(predicate) && index_->min_count == 1);
}

Sql Bitsets::predicate_id(const std::string& iri) const {
  const Mapping& mapping = writer_->mapping();
  if (iri == rdf::type) return format_sql("{} /* rdf:type */", mapping.type_id);
  return predicate_id_sql(mapping, iri, "-1");  // 0 is the predicate of the stamp
}

Sql Bitsets::feature(const Term& predicate, const Term& value) const {
  const Sql arguments = format_sql("({}, {}, {})", Literal(tables().bitmaps.text()),
                                   predicate_id(predicate.value), Literal(to_term_text(value)));
  if (has_all_values(predicate)) return "roost.feature" + arguments;
  // A feature with no bitmap was rare, and so is quickly found in the tables.
  const Variable subject{"rare"};
  const Relation rare = writer_->write(make_pattern(Bgp{{{subject, predicate, value}}}), {subject});
  return format_sql("coalesce(roost.stored_feature{arguments}, (SELECT roost.bitmap_agg({id}) FROM {rare}))",
                    arg<"arguments">(arguments),
                    arg<"id">(writer_->terms().id(column_term(rare, subject, "rare"))),
                    arg<"rare">(from_item_of(rare, "rare")));
}

Sql Bitsets::whole_class() const {
  return feature(make_iri(std::string(rdf::type)), make_iri(index_->definition));
}

Sql Bitsets::value_counts(const VarOrTerm& predicate, const Sql& set,
                          const std::vector<std::string>& excluded) const {
  const Sql table = tables().bitmaps;
  if (const Term* constant = std::get_if<Term>(&predicate)) {
    return format_sql("SELECT value, count FROM roost.value_counts({}, {},\n  {})", Literal(table.text()),
                      predicate_id(constant->value), set);
  }
  std::vector<Sql> conditions = {"p.id IS NOT NULL"};
  for (const std::string& iri : excluded) conditions.push_back("p.id <> " + predicate_id(iri));
  return format_sql(
      "WITH RECURSIVE step(id) AS (\n"
      "SELECT min(predicate) FROM {table} WHERE predicate > 0\n"
      "UNION ALL SELECT (SELECT min(predicate) FROM {table} WHERE predicate > step.id) FROM step "
      "WHERE id IS NOT NULL\n)\n"
      "SELECT value, count, id AS predicate\n"
      "FROM (SELECT id FROM step p WHERE {wanted} OFFSET 0) p, roost.value_counts({table_name}, id,\n  "
      "{set})",
      arg<"table">(table), arg<"wanted">(all_of_sql(conditions)), arg<"table_name">(Literal(table.text())),
      arg<"set">(set));
}

Sql ids_in(const Sql& set) { return format_sql("SELECT roost.unnest({}) AS id", set); }

}  // namespace roost::sparql
