#include "indexes/upkeep/change_reading.h"

#include "core/sql/array_text.h"
#include "indexes/definition/changes.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/statement_keys.h"

namespace roost {
namespace {

// A constant, in which a key is found by binary search.
class Lookup {
 public:
  void add(std::string key, std::string value) {
    pairs_.push_back(std::move(key));
    pairs_.push_back(std::move(value));
  }
  Sql value_sql(const Sql& key) const {
    return format_sql("(jsonb_object({}::text[]) ->> {}::text)", Literal(text_array(pairs_)), key);
  }

 private:
  std::vector<std::string> pairs_;
};

// The ids of all classes that a subject may gain or lose with these.
std::vector<ResourceId> classes_shown_by(const Mapping& mapping, const std::vector<ClassIndex>& classes) {
  std::vector<ResourceId> ids;
  for (const ClassIndex index : mapping.visible_classes({.asserted = classes}))
    ids.push_back(mapping.classes[index].id);
  return ids;
}

// For each note, the rdf:type triples that its class or its property's domain may have brought or taken.
Sql doubted_classes_sql(const Mapping& mapping) {
  Lookup by_class;
  for (ClassIndex index = 0; index < mapping.classes.size(); ++index)
    by_class.add(std::to_string(mapping.classes[index].id), number_array(classes_shown_by(mapping, {index})));
  Lookup by_property;
  for (const MappedProperty& property : mapping.properties) {
    if (!property.declared.deduced.empty())
      by_property.add(std::to_string(property.id),
                      number_array(classes_shown_by(mapping, property.declared.deduced)));
  }
  return format_sql(
      "SELECT subject, {type}, unnest((CASE WHEN predicate IN ({type}, {member}) THEN {by_class} ELSE "
      "{by_property} "
      "END)::bigint[]), NULL, false, NULL FROM unnest(changes$) WHERE NOT named",
      arg<"type">(mapping.type_id), arg<"member">(member_of_class),
      arg<"by_class">(by_class.value_sql("object")), arg<"by_property">(by_property.value_sql("predicate")));
}

// Settles `holds` of the triple `c` by the writer's word and by look-ups in overflow and roost_inferred. It
// stays NULL where only the other tables can tell.
Sql settling_sql(const WatchedTriples& watched) {
  const Mapping& mapping = watched.mapping();
  const auto is_in = [&](std::string_view table, const Sql& condition) {
    return sparql::finds_row_sql(
        format_sql("SELECT FROM {} r WHERE {}", mapping.qualified(table), condition));
  };
  const Sql same_property = "r.subject = c.subject AND r.predicate = c.predicate";
  const Sql same_literal = format_sql("{} AND {} AND {} = c.literal", same_property,
                                      same_prefix_sql("r.lexical", "c.lexical"), watched.loose_literal_sql());
  const Sql is_inferred =
      mapping.inference != Inference::on
          ? "false"
          : format_sql("CASE WHEN c.object IS NULL THEN {} ELSE {} END",
                       is_in("roost_inferred", same_literal),
                       is_in("roost_inferred", same_property + " AND r.object = c.object"));
  return format_sql(
      "CASE WHEN c.holds THEN true WHEN c.named THEN {} WHEN {} THEN true WHEN NOT c.holds THEN false\n"
      "WHEN {} THEN true END",
      is_in("overflow", same_literal + " AND r.graph IS NOT NULL"), is_inferred,
      is_in("overflow", overflow_key_match_sql(mapping, "c")));
}

// Adds to `found$` what side tables hold of the triples in `doubts$`.
Sql probing_side_tables_sql(const WatchedTriples& watched) {
  const Mapping& mapping = watched.mapping();
  std::vector<ResourceId> ids;
  std::vector<Sql> branches;
  for (const PropertyIndex index : watched.side_tables()) {
    const MappedProperty& property = mapping.properties[index];
    // Any other literal may be one that the column's type cannot read.
    const Sql value = property.type == ValueType::resource ? "object"
                      : property.type == ValueType::text   ? mapping.sql("{schema}.roost_lexical(literal)")
                                                           : "NULL";
    const Sql condition =
        value == "NULL" ? "r.id = c.subject" : side_key_match_sql(mapping, property, "c.subject", "c.value");
    ids.push_back(property.id);
    branches.push_back(
        mapping.sql("found$ := found$ || ARRAY(SELECT ROW(t.*)::{schema}.roost_triple FROM (SELECT DISTINCT "
                    "subject, {} AS value "
                    "FROM unnest(doubts$) WHERE predicate = predicate$) c, LATERAL ({} OFFSET 0) t);\n",
                    value, watched.side_triples_sql(index, condition)));
  }
  return format_sql(
      "FOREACH predicate$ IN ARRAY wanted$ LOOP\nplace$ := array_position({}::bigint[], predicate$);\n{}END "
      "LOOP;\n",
      Literal(number_array(ids)), branch_sql(branches));
}

// A change to a link is also one to each property that is read as its own.
Sql adding_other_readings_sql(const WatchedTriples& watched) {
  const Mapping& mapping = watched.mapping();
  std::vector<Sql> readings;
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    const MappedProperty& property = mapping.properties[index];
    if (!property.entailed.read_as || !watched.has(index)) continue;
    readings.push_back(format_sql("({}, {}, {})", mapping.properties[*property.entailed.read_as].id,
                                  property.id, property.entailed.reversed));
  }
  if (readings.empty()) return {};
  return mapping.sql(R"(changes$ := changes$ || ARRAY(
SELECT (CASE WHEN reversed THEN object ELSE subject END, reading, CASE WHEN reversed THEN subject ELSE object END,
  NULL, false, holds, NULL)::{schema}.roost_triple
FROM unnest(changes$) JOIN (VALUES {}) r(predicate, reading, reversed) USING (predicate) WHERE object IS NOT NULL);
)",
                     joined(readings, ", "));
}

}  // namespace

// A writer's word is taken if all notes of the triple agree. A class may also hold for other reasons.
UpkeepFunction changes_function(const WatchedTriples& watched) {
  const Mapping& mapping = watched.mapping();
  const Sql triples = mapping.sql("{schema}.roost_triple[]");
  return {
      mapping.qualified("roost_index_changes"), "changes$ " + triples, triples,
      format_sql("doubts$ {triples}; found$ {triples}; wanted$ bigint[]; predicate$ bigint; place$ integer;",
                 arg<"triples">(triples)),
      mapping.sql(R"(changes$ := ARRAY(
SELECT (c.subject, c.predicate, c.object, c.literal, c.named, {settled}, NULL)::{schema}.roost_triple FROM (
SELECT subject, predicate, object, literal, named, NULL::bigint AS graph, {schema}.roost_lexical(literal) AS lexical,
  CASE WHEN right(literal, 1) = '>' THEN {schema}.roost_datatype(literal) END AS datatype,
  {schema}.roost_language(literal) AS lang,
  CASE WHEN every(holds IS TRUE) THEN true WHEN every(holds IS FALSE) THEN false END AS holds
FROM (SELECT subject, predicate, object, literal, named, holds FROM unnest(changes$) c WHERE {is_watched}{classes}) c
GROUP BY subject, predicate, object, literal, named) c);
doubts$ := ARRAY(SELECT c FROM unnest(changes$) c WHERE holds IS NULL);
IF cardinality(doubts$) > 0 THEN
wanted$ := ARRAY(SELECT DISTINCT predicate FROM unnest(doubts$));
found$ := ARRAY(SELECT t FROM {schema}.roost_index_rows(ARRAY(SELECT DISTINCT subject FROM unnest(doubts$)), wanted$) t);
{side_tables}changes$ := ARRAY(
SELECT (subject, predicate, object, literal, named, coalesce(holds, (subject, predicate, coalesce(object, 0), coalesce(literal, ''))
  IN (SELECT subject, predicate, coalesce(object, 0), coalesce(literal, '') FROM unnest(found$))), NULL)::{schema}.roost_triple
FROM unnest(changes$));
END IF;
{readings}RETURN changes$;
)",
                  arg<"settled">(settling_sql(watched)), arg<"is_watched">(watched.is_watched_sql()),
                  arg<"classes">(watched.has_classes() ? "\nUNION ALL " + doubted_classes_sql(mapping) : ""),
                  arg<"side_tables">(probing_side_tables_sql(watched)),
                  arg<"readings">(adding_other_readings_sql(watched)))};
}

UpkeepFunction triples_sql_function(const WatchedTriples& watched) {
  const Mapping& mapping = watched.mapping();
  Lookup selects;  // by the number of a property, and -1 for overflow
  Lookup tables;
  selects.add("-1", format_sql("SELECT r.subject, r.predicate, r.object, {}, r.graph IS NOT NULL",
                               watched.loose_literal_sql())
                        .text());
  tables.add("overflow", "{-1}");
  std::vector<PropertyIndex> noted;
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    const MappedProperty& property = mapping.properties[index];
    const bool brings_classes = watched.has_classes() && !property.declared.deduced.empty();
    if (!property.has_place() || !(watched.has(index) || brings_classes)) continue;
    noted.push_back(index);
    const RowValues values = property.several_in_row() ? values_in_row(property, "r", "e")
                                                       : RowValues{{}, value_columns(property, "r")};
    selects.add(
        std::to_string(index),
        format_sql("SELECT r.id, {predicate}::bigint, {value}, false{from} WHERE {column} IS NOT NULL",
                   arg<"predicate">(property.id), arg<"value">(watched.value_sql(property, values.columns)),
                   arg<"from">(values.from_item.empty() ? "" : " FROM " + values.from_item),
                   arg<"column">(values.columns.value))
            .text());
    if (property.in_side_table()) tables.add(property.table_name, number_array(std::vector{index}));
  }
  for (const ClassTable& table : mapping.tables) {
    std::vector<PropertyIndex> own = table.properties;
    std::erase_if(own, [&](PropertyIndex index) { return !has(noted, index); });
    if (!own.empty()) tables.add(table.name, number_array(own));
  }
  return {mapping.qualified("roost_index_triples_sql"),
          "table$ text",
          "text",
          {},
          format_sql("RETURN (SELECT string_agg({}, ' UNION ALL ') FROM unnest({}::integer[]) number);\n",
                     selects.value_sql("number"), tables.value_sql("table$"))};
}

}  // namespace roost
