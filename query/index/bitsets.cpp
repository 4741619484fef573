#include "query/index/bitsets.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/pg/quoting.h"
#include "core/rdf/vocabulary.h"
#include "query/plan/row_planner.h"
#include "query/terms/sql_text.h"
#include "query/terms/term_text.h"

namespace roost::sparql {

std::string Bitsets::bitmaps_table() const { return writer_->mapping().qualified(index_->name + "$bitmaps"); }

std::string Bitsets::keys_table() const { return writer_->mapping().qualified(index_->name + "$keys"); }

bool Bitsets::covers(const VarOrTerm& predicate) const {
  const std::string_view iri = plan::constant_iri(predicate);
  return iri == rdf::type || index_->properties.empty() || std::ranges::count(index_->properties, iri) > 0;
}

bool Bitsets::has_all_values(const VarOrTerm& predicate) const {
  return plan::constant_iri(predicate) == rdf::type || (covers(predicate) && index_->min_count == 1);
}

std::string Bitsets::predicate_id(const std::string& iri) const {
  const Mapping& mapping = writer_->mapping();
  if (iri == rdf::type) return fmt::format("{} /* rdf:type */", mapping.type_id);
  if (const std::optional<PropertyIndex> known = mapping.find_property(iri))
    return fmt::format("{} /* {} */", mapping.properties[*known].id, mapping.properties[*known].column_name);
  return fmt::format("coalesce({}({}), -1)", mapping.qualified("id_of"), quote_literal(iri));
}

std::string Bitsets::feature(const Term& predicate, const Term& value) const {
  const std::string arguments =
      fmt::format("({}, {}, {})", quote_literal(bitmaps_table()), predicate_id(predicate.value),
                  quote_literal(to_term_text(value)));
  if (has_all_values(predicate)) return "roost.feature" + arguments;
  // A feature with no bitmap was rare, and so is quickly found in the tables.
  const Variable subject{"rare"};
  const Relation rare = writer_->write(make_pattern(Bgp{{{subject, predicate, value}}}), {subject});
  return fmt::format("coalesce(roost.stored_feature{}, (SELECT roost.bitmap_agg({}) FROM {}))", arguments,
                     writer_->terms().id(column_term(rare, subject, "rare")), from_item_of(rare, "rare"));
}

std::string Bitsets::whole_class() const {
  return feature(make_iri(std::string(rdf::type)), make_iri(index_->definition));
}

std::string Bitsets::value_counts(const VarOrTerm& predicate, const std::string& set,
                                  const std::vector<std::string>& excluded) const {
  const std::string table = bitmaps_table();
  if (const Term* constant = std::get_if<Term>(&predicate)) {
    return fmt::format("SELECT value, count FROM roost.value_counts({}, {},\n  {})", quote_literal(table),
                       predicate_id(constant->value), set);
  }
  std::vector<std::string> conditions = {"p.id IS NOT NULL"};
  for (const std::string& iri : excluded) conditions.push_back("p.id <> " + predicate_id(iri));
  return fmt::format(
      "WITH RECURSIVE step(id) AS (\nSELECT min(predicate) FROM {0} WHERE predicate > 0\n"
      "UNION ALL SELECT (SELECT min(predicate) FROM {0} WHERE predicate > step.id) FROM step WHERE id IS NOT "
      "NULL\n)\n"
      "SELECT value, count, id AS predicate\nFROM (SELECT id FROM step p WHERE {1} OFFSET 0) p, "
      "roost.value_counts({2}, id,\n  {3})",
      table, all_of_sql(conditions), quote_literal(table), set);
}

std::string ids_in(const std::string& set) { return fmt::format("SELECT roost.unnest({}) AS id", set); }

}  // namespace roost::sparql
