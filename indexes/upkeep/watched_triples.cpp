#include "indexes/upkeep/watched_triples.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "core/sql/array_text.h"
#include "indexes/definition/changes.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/rows/row_locations.h"
#include "mapper/storage/table_scans.h"
#include "query/terms/sql_text.h"

namespace roost {

WatchedTriples::WatchedTriples(const sparql::RelationWriter& writer, sparql::Watch watch)
    : writer_(writer), watch_(std::move(watch)) {
  for (const MappedProperty& property : mapping().properties) {
    if (property.entailed.read_as && std::ranges::count(watch_.predicates, property.iri) > 0)
      watch_.predicates.push_back(mapping().properties[*property.entailed.read_as].iri);
  }
  sort_unique(watch_.predicates);
  const auto is_named = [&](std::string_view iri) {
    return watch_.everything || std::ranges::binary_search(watch_.predicates, iri);
  };
  has_classes_ = is_named(rdf::type);
  for (const MappedProperty& property : mapping().properties)
    watched_.push_back(is_named(property.iri) ||
                       (watch_.all_literals && property.type != ValueType::resource));
}

// A stored link of a property that is read as another is not what queries see of it.
Sql WatchedTriples::is_shadowed_sql(const Sql& row) const {
  std::vector<ResourceId> ids;
  for (const MappedProperty& property : mapping().properties) {
    if (property.entailed.read_as) ids.push_back(property.id);
  }
  if (ids.empty()) return "false";
  return format_sql("({row}.object IS NOT NULL AND {row}.predicate IN ({ids}))", arg<"row">(row),
                    arg<"ids">(joined(ids, ", ")));
}

Sql WatchedTriples::is_watched_sql() const {
  std::vector<Sql> reasons = {Sql(watch_.everything)};
  if (watch_.all_literals) reasons.emplace_back("c.literal IS NOT NULL");
  reasons.push_back(
      format_sql("c.predicate = ANY ({})", sparql::predicates_sql(mapping(), watch_.predicates)));
  return sparql::all_of_sql({format_sql("c.predicate <> {}", member_of_class),
                             "(c.literal IS NOT NULL OR NOT c.named)", sparql::not_sql(is_shadowed_sql("c")),
                             sparql::any_of_sql(reasons)});
}

bool WatchedTriples::is_read_from_tables(PropertyIndex property) const {
  const MappedProperty& mapped = mapping().properties[property];
  return has(property) && !(mapped.entailed.read_as && mapped.type == ValueType::resource);
}

Sql WatchedTriples::value_sql(const MappedProperty& property, const ValueColumns& columns) const {
  if (property.type == ValueType::resource) return columns.value + ", NULL::text";
  return "NULL::bigint, " + writer_.terms().text(writer_.terms().stored(property, columns));
}

Sql WatchedTriples::loose_literal_sql() const {
  return writer_.terms().call("literal", {"r.lexical", "r.datatype", "r.lang"});
}

Sql WatchedTriples::parts_sql(const MappedProperty& property, const ValueColumns& columns) const {
  const sparql::SqlTerm term = writer_.terms().stored(property, columns);
  if (!term.is(sparql::SqlTerm::Form::literal) || term.is(sparql::Scalar::string) ||
      !std::ranges::binary_search(watch_.predicates, property.iri))
    return "NULL::text[]";
  std::vector<Sql> parts;
  for (const sparql::TermPart& part : parts_of(term))
    parts.push_back(format_sql("({})::text", term.*part.sql));
  return format_sql("ARRAY[{}]", joined(parts, ", "));
}

Sql WatchedTriples::classes_sql(TableIndex table, const std::vector<TypeSetId>& type_sets) const {
  Sql cases;
  for (const TypeSetId type_set : type_sets) {
    if (mapping().type_sets[type_set].table != table) continue;
    std::vector<ResourceId> ids;
    for (const ClassIndex index : mapping().visible_classes(mapping().type_sets[type_set]))
      ids.push_back(mapping().classes[index].id);
    cases += format_sql(" WHEN {} THEN {}::bigint[]", type_set, Literal(number_array(ids)));
  }
  return format_sql(
      "SELECT {type}::bigint, unnest(CASE r.type_set{cases} END), NULL::text, NULL::text[] "
      "WHERE {type} = ANY (wanted$)",
      arg<"type">(mapping().type_id), arg<"cases">(cases));
}

// Empty if the table holds nothing that is watched.
Sql WatchedTriples::table_triples_sql(TableIndex table, const std::vector<TypeSetId>& type_sets) const {
  std::vector<Sql> selects;
  if (has_classes_ && !type_sets.empty()) selects.push_back(classes_sql(table, type_sets));
  std::vector<Sql> cells;
  for (const PropertyIndex index : mapping().tables[table].properties) {
    if (!is_read_from_tables(index)) continue;
    const MappedProperty& property = mapping().properties[index];
    const RowValues values = property.one_in_row() ? RowValues{{}, value_columns(property, "r")}
                                                   : values_in_row(property, "r", "e");
    const Sql row = format_sql("{}::bigint, {}, {}", property.id, value_sql(property, values.columns),
                               parts_sql(property, values.columns));
    if (property.one_in_row()) {
      cells.push_back("(" + row + ")");
    } else {
      selects.push_back(
          format_sql("SELECT {} FROM {} WHERE {} = ANY (wanted$)", row, values.from_item, property.id));
    }
  }
  if (!cells.empty()) {
    selects.push_back(
        format_sql("SELECT * FROM (VALUES {}) cell WHERE column1 = ANY (wanted$)", joined(cells, ",\n")));
  }
  if (selects.empty()) return {};
  return format_sql(
      "RETURN QUERY SELECT r.id, v.predicate, v.object, v.literal, false, true, v.parts FROM {} r,\n"
      "LATERAL ({} OFFSET 0) v(predicate, object, literal, parts)\n"
      "WHERE r.id = ANY (ids$) AND (v.object IS NOT NULL OR v.literal IS NOT NULL);\n",
      own_rows_sql(mapping(), table), joined(selects, "\nUNION ALL "));
}

UpkeepFunction WatchedTriples::rows_function() const {
  std::vector<std::vector<TypeSetId>> type_sets(mapping().tables.size());
  for (TypeSetId id = 0; id < mapping().type_sets.size(); ++id)
    type_sets[mapping().type_sets[id].table].push_back(id);
  std::vector<std::string> names;
  std::vector<Sql> branches;
  for (TableIndex table = 0; table < mapping().tables.size(); ++table) {
    if (!mapping().tables[table].populated) continue;
    Sql triples = table_triples_sql(table, type_sets[table]);
    if (triples.empty()) continue;
    names.push_back(mapping().tables[table].name);
    branches.push_back(std::move(triples));
  }
  return {mapping().qualified("roost_index_rows"), "subjects$ bigint[], wanted$ bigint[]",
          mapping().sql("SETOF {schema}.roost_triple"), "place$ integer; ids$ bigint[];",
          mapping().sql(R"(FOR place$, ids$ IN
SELECT array_position({names}::text[], (parse_ident(location::regclass::text))[2]), array_agg(id)
FROM (SELECT m.id, {location} AS location FROM {schema}.map m WHERE m.id = ANY (subjects$)) m GROUP BY location
LOOP
{branches}END LOOP;
)",
                        arg<"names">(Literal(text_array(names))), arg<"location">(location_sql("m")),
                        arg<"branches">(branch_sql(branches)))};
}

std::vector<PropertyIndex> WatchedTriples::side_tables() const {
  std::vector<PropertyIndex> found;
  for (PropertyIndex index = 0; index < mapping().properties.size(); ++index) {
    if (mapping().properties[index].populated && is_read_from_tables(index)) found.push_back(index);
  }
  return found;
}

Sql WatchedTriples::side_triples_sql(PropertyIndex property, const Sql& condition) const {
  const MappedProperty& mapped = mapping().properties[property];
  const ValueColumns columns = value_columns(mapped, "r");
  return format_sql(
      "SELECT r.id, {predicate}::bigint, {value}, false, true, {parts} FROM {rows} r "
      "WHERE {condition} AND r.value IS NOT NULL",
      arg<"predicate">(mapped.id), arg<"value">(value_sql(mapped, columns)),
      arg<"parts">(parts_sql(mapped, columns)), arg<"rows">(side_rows_sql(mapping(), mapped)),
      arg<"condition">(condition));
}

Sql WatchedTriples::loose_triples_sql(const Sql& rows, const Sql& wanted) const {
  const Sql select =
      format_sql("SELECT r.subject, r.predicate, r.object, {}, false, true, NULL::text[] FROM {} r WHERE {}",
                 loose_literal_sql(), rows,
                 sparql::all_of_sql({"r.subject = s.id", wanted, sparql::not_sql(is_shadowed_sql("r"))}));
  return format_sql(R"(IF wanted$ IS NULL THEN
RETURN QUERY SELECT t.* FROM unnest(ids$) s(id), LATERAL ({select} OFFSET 0) t;
ELSE
RETURN QUERY SELECT t.* FROM unnest(ids$) s(id), unnest(wanted$) p(id), LATERAL ({select} AND r.predicate = p.id OFFSET 0) t;
END IF;
)",
                    arg<"select">(select));
}

UpkeepFunction WatchedTriples::values_function() const {
  std::vector<ResourceId> in_rows = {mapping().type_id};
  std::vector<ResourceId> elsewhere;
  std::vector<Sql> branches;
  for (const PropertyIndex index : side_tables()) {
    elsewhere.push_back(mapping().properties[index].id);
    branches.push_back(format_sql("RETURN QUERY {};\n", side_triples_sql(index, "r.id = ANY (ids$)")));
  }
  Sql links_of_others;
  for (PropertyIndex index = 0; index < mapping().properties.size(); ++index) {
    const MappedProperty& property = mapping().properties[index];
    if (has(index) && property.in_row()) in_rows.push_back(property.id);
    if (!has(index) || !property.entailed.read_as) continue;
    links_of_others += format_sql(
        "IF wanted$ IS NULL OR {predicate} = ANY (wanted$) THEN\nRETURN QUERY SELECT subject, "
        "{predicate}::bigint, "
        "object, NULL::text, false, true, NULL::text[] FROM ({links}) l;\nEND IF;\n",
        arg<"predicate">(property.id),
        arg<"links">(sparql::compiled_links_sql(writer_, property.iri, false, "ids$")));
  }
  Sql loose = loose_triples_sql(mapping().qualified("overflow"), "r.graph IS NULL");
  if (mapping().inference == Inference::on)
    loose += loose_triples_sql(mapping().qualified("roost_inferred"),
                               format_sql("r.predicate <> {}", member_of_class));
  return {mapping().qualified("roost_index_values"), "ids$ bigint[], wanted$ bigint[]",
          mapping().sql("SETOF {schema}.roost_triple"), "place$ integer; predicate$ bigint;",
          mapping().sql(R"(IF cardinality(ids$) = 0 THEN RETURN; END IF;
IF wanted$ IS NULL OR wanted$ && {in_rows}::bigint[] THEN
RETURN QUERY SELECT * FROM {schema}.roost_index_rows(ids$, coalesce(wanted$, {in_rows}));
END IF;
FOREACH predicate$ IN ARRAY coalesce(wanted$, {elsewhere}) LOOP
place$ := array_position({elsewhere}::bigint[], predicate$);
{branches}END LOOP;
{rest})",
                        arg<"in_rows">(Literal(number_array(in_rows))),
                        arg<"elsewhere">(Literal(number_array(elsewhere))),
                        arg<"branches">(branch_sql(branches)), arg<"rest">(links_of_others + loose))};
}

}  // namespace roost
