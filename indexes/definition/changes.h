// The SQL by which the upkeep of an index reads what has changed, and what the store now holds.
#pragma once

#include <string>
#include <vector>

#include "query/sqlgen/relations.h"

// `changes$` is an array of roost_triple, with each triple once that may have come or gone since the index
// was last right, and `holds` set. They are triples as queries see them: inferred ones and superclasses too.
// The names of variables end in a dollar sign, as no column's does.
namespace roost::sparql {

// The id of any predicate or class, or -1 while the store lacks it.
Sql predicate_sql(const Mapping& mapping, const std::string& iri);
Sql class_sql(const Mapping& mapping, const std::string& iri);

// A bigint[].
Sql predicates_sql(const Mapping& mapping, const std::vector<std::string>& iris);

// A FROM item of roost_triple: the default graph's triples of the subjects in `ids`, a bigint[] without
// repeats, whose predicate is in `predicates`, or any if that is NULL. It knows only watched predicates.
Sql triples_of_sql(const Mapping& mapping, const Sql& ids, const Sql& predicates);

// A SELECT of subject and object: the links that lead from, or else to, each of the resources in `ids`, a
// bigint[], which is then `subject`. Unlike the above, it opens every table that may hold the predicate.
Sql compiled_links_sql(const RelationWriter& writer, const std::string& predicate, bool incoming,
                       const Sql& ids);

// Always answered from a hash table. As a join, it could be planned as a nested loop.
Sql is_among_sql(const Sql& value, const Sql& select);

// Always answered by running `select`, never by hashing its whole table.
Sql finds_row_sql(const Sql& select);

// Whether the predicate's links are read off those of another, whose subjects may be its objects.
bool is_read_as_another(const Mapping& mapping, const std::string& predicate);

}  // namespace roost::sparql
