#include "indexes/definition/changes.h"

#include "core/rdf/vocabulary.h"
#include "indexes/definition/predicate_id.h"

namespace roost::sparql {

Sql predicate_sql(const Mapping& mapping, const std::string& iri) {
  return iri == rdf::type ? Sql(mapping.type_id) : predicate_id_sql(mapping, iri, "-1");
}

Sql class_sql(const Mapping& mapping, const std::string& iri) {
  const std::optional<ClassIndex> known = mapping.find_class(iri);
  return known ? Sql(mapping.classes[*known].id)
               : mapping.sql("coalesce({schema}.id_of({}), -1)", Literal(iri));
}

Sql predicates_sql(const Mapping& mapping, const std::vector<std::string>& iris) {
  std::vector<Sql> ids;
  ids.reserve(iris.size());
  for (const std::string& iri : iris) ids.push_back(predicate_sql(mapping, iri));
  return format_sql("(SELECT ARRAY[{}]::bigint[])::bigint[]", joined(ids, ", "));
}

Sql triples_of_sql(const Mapping& mapping, const Sql& ids, const Sql& predicates) {
  return mapping.sql("{schema}.roost_index_values({}, {})", ids, predicates);
}

Sql compiled_links_sql(const RelationWriter& writer, const std::string& predicate, bool incoming,
                       const Sql& ids) {
  const Variable near{"near"};
  const Variable far{"far"};
  const Relation given = relation_of_ids(near, "SELECT given$.id", true);
  const Bgp link{{{incoming ? far : near, make_iri(predicate), incoming ? near : far}}};
  const Relation links = writer.write(make_pattern(Join{{make_pattern(given), make_pattern(link)}}), {far});
  return format_sql(
      "SELECT given$.id AS subject, link$.object FROM unnest({ids}) AS given$(id),\n"
      "LATERAL (SELECT {far} AS object FROM {links} OFFSET 0) link$ WHERE link$.object IS NOT NULL",
      arg<"ids">(ids), arg<"far">(writer.terms().id(column_term(links, far, "links"))),
      arg<"links">(from_item_of(links, "links")));
}

Sql is_among_sql(const Sql& value, const Sql& select) {
  return format_sql("(({} IN ({})) IS TRUE)", value, select);
}

Sql finds_row_sql(const Sql& select) { return format_sql("EXISTS ({} OFFSET 0)", select); }

bool is_read_as_another(const Mapping& mapping, const std::string& predicate) {
  const std::optional<PropertyIndex> known = mapping.find_property(predicate);
  return known && mapping.properties[*known].entailed.read_as;
}

}  // namespace roost::sparql
