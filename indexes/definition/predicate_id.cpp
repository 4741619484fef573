#include "indexes/definition/predicate_id.h"

namespace roost::sparql {

Sql predicate_id_sql(const Mapping& mapping, const std::string& iri, const Sql& absent) {
  const std::optional<PropertyIndex> known = mapping.find_property(iri);
  if (!known) return mapping.sql("coalesce({schema}.id_of({}), {})", Literal(iri), absent);
  const MappedProperty& property = mapping.properties[*known];
  return format_sql("{} /* {} */", property.id, Identifier(property.column_name));
}

}  // namespace roost::sparql
