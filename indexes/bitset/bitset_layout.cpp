// NAME$bitmaps has a row for each feature and chunk of ids, and one with the predicate 0 for the stamp that
// sessions know their caches by. NAME$keys lists the keys of each member's features, so that a change finds
// the bitmaps that it has to leave. Bitmaps are bytea, so that a dump restores without the extension.
#include "indexes/bitset/bitset_layout.h"

#include "core/rdf/vocabulary.h"
#include "indexes/bitset/bitsets.h"
#include "indexes/patterns/class_membership.h"
#include "mapper/storage/row_addresses.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

// A change rewrites at most 32 kB for each feature. Smaller chunks would mean more rows to read.
constexpr int chunk_bits = 18;

// A SELECT of predicate, chunk, key, value and members, for the members of the class that `given` leaves.
Sql features_sql(const RelationWriter& writer, const Bitsets& bitsets, const PatternPtr& given) {
  const MappedIndex& index = bitsets.index();
  const Terms& terms = writer.terms();
  const Variable subject{"s"};
  const Variable any_predicate{"p"};
  const Variable object{"o"};
  std::vector<VarOrTerm> predicates = {index.properties.empty() ? VarOrTerm(any_predicate)
                                                                : make_iri(std::string(rdf::type))};
  for (const std::string& iri : index.properties) {
    if (iri != rdf::type) predicates.emplace_back(make_iri(iri));
  }
  std::vector<Sql> selects;
  for (const VarOrTerm& predicate : predicates) {
    PatternPtr pattern =
        make_pattern(Bgp{{type_triple(subject, index.definition), {subject, predicate, object}}});
    if (given) pattern = make_pattern(Join{{given, pattern}});
    const Relation facts = writer.write(pattern, {subject, any_predicate, object});
    const Term* constant = std::get_if<Term>(&predicate);
    const Sql predicate_id = constant != nullptr ? bitsets.predicate_id(constant->value)
                                                 : terms.id(column_term(facts, any_predicate, "fact"));
    const SqlTerm value = terms.as_mixed(column_term(facts, object, "fact"));
    selects.push_back(format_sql(
        "SELECT predicate, chunk, {value} AS value, members FROM (\n"
        "SELECT ({predicate})::bigint AS predicate, {subject} >> {chunk_bits} AS chunk, {object} AS object, "
        "{term} AS term, roost.bitmap_agg({subject}) AS members\n"
        "FROM {facts}\nGROUP BY 1, 2, 3, 4\n) grouped",
        arg<"value">(terms.text(mixed_term("grouped.object", "grouped.term", any_kind))),
        arg<"predicate">(predicate_id), arg<"subject">(terms.id(column_term(facts, subject, "fact"))),
        arg<"chunk_bits">(chunk_bits), arg<"object">(value.id), arg<"term">(value.text),
        arg<"facts">(from_item_of(facts, "fact"))));
  }
  return format_sql(
      "SELECT predicate, chunk, roost.feature_key(predicate, value) AS key, value, members\nFROM {} features",
      nested_sql(joined(selects, "\nUNION ALL\n")));
}

Sql keys_of_members(const Sql& features) {
  return format_sql(
      "SELECT id, array_agg(key) FROM (SELECT key, roost.unnest(members::roost.bitmap) AS id FROM {}) member "
      "GROUP BY id ORDER BY id",
      features);
}

// With --min-count, the features that have bitmaps keep them, and no others get one.
Sql kept_features(const RelationWriter& writer, const Bitsets& bitsets, const PatternPtr& given) {
  Sql all = features_sql(writer, bitsets, given);
  if (bitsets.stays_in_class()) return all;
  return format_sql(
      "SELECT * FROM {features} f WHERE predicate = {rdf_type} OR EXISTS (SELECT FROM {bitmaps} b "
      "WHERE b.key = f.key AND b.predicate = f.predicate AND b.value = f.value OFFSET 0)",
      arg<"features">(nested_sql(all)), arg<"rdf_type">(writer.mapping().type_id),
      arg<"bitmaps">(bitsets.tables().bitmaps));
}

Sql creating(const BitsetTables& tables) {
  return format_sql(R"(
CREATE TABLE {bitmaps} (predicate bigint NOT NULL, chunk bigint NOT NULL, key smallint NOT NULL, value text NOT NULL,
                  members bytea NOT NULL);
ALTER TABLE {bitmaps} ALTER members SET STORAGE EXTERNAL;
CREATE INDEX ON {bitmaps} (key, chunk);
CREATE INDEX ON {bitmaps} (predicate);
CREATE TABLE {keys} (id bigint NOT NULL, keys smallint[] NOT NULL);
CREATE INDEX ON {keys} (id);
COMMENT ON TABLE {bitmaps} IS 'Roost: the bitmaps of a bitset index';
COMMENT ON TABLE {keys} IS 'Roost: which bitmaps each member of a bitset index is in';)",
                    arg<"bitmaps">(tables.bitmaps), arg<"keys">(tables.keys));
}

std::vector<Sql> rebuilding(const RelationWriter& writer, const Bitsets& bitsets) {
  Sql features = features_sql(writer, bitsets, nullptr);
  if (!bitsets.stays_in_class()) {
    features = format_sql(
        "SELECT * FROM (SELECT *, sum(roost.cardinality(members)) OVER (PARTITION BY predicate, key, value) "
        "AS total FROM {features} f) f WHERE predicate = {rdf_type} OR total >= {min_count}",
        arg<"features">(nested_sql(features)), arg<"rdf_type">(writer.mapping().type_id),
        arg<"min_count">(bitsets.index().min_count));
  }
  const auto [bitmaps, keys] = bitsets.tables();
  return {"DELETE FROM " + bitmaps,
          "DELETE FROM " + keys,
          format_sql("INSERT INTO {} SELECT predicate, chunk, key, value, members::bytea FROM {} f", bitmaps,
                     nested_sql(features)),
          format_sql("INSERT INTO {} {}", keys, keys_of_members(bitmaps)),
          format_sql("INSERT INTO {} VALUES (0, 0, 0, gen_random_uuid()::text, '')", bitmaps),
          format_sql("ANALYZE {}, {}", bitmaps, keys)};
}

// Every bitmap that the resources were in, or are in now, loses them all and regains those that belong.
// NAME$bitmaps has no key, since a value may be too long for one, and so a row is known by its address.
Sql refreshing(const RelationWriter& writer, const Bitsets& bitsets) {
  const PatternPtr given = make_pattern(relation_of_ids({"s"}, "SELECT id FROM unnest($1) AS id", true));
  const BitsetTables tables = bitsets.tables();
  return format_sql(R"(WITH present AS MATERIALIZED {features},
past AS (DELETE FROM {keys} WHERE id = ANY ($1) RETURNING id, keys),
candidate AS (SELECT unnest(keys) AS key, id >> {chunk_bits} AS chunk FROM past UNION SELECT key, chunk FROM present),
stored AS MATERIALIZED (
SELECT b.* FROM candidate c, LATERAL ({addressed_rows}
  WHERE b.key = c.key AND b.chunk = c.chunk OFFSET 0) b WHERE b.predicate <> 0
),
revised AS MATERIALIZED (
SELECT place, predicate, chunk, key, value, s.members AS former,
  (coalesce(s.members::roost.bitmap, '{{}}') - (SELECT $1::roost.bitmap)) | coalesce(p.members, '{{}}') AS members
FROM stored s FULL JOIN present p USING (predicate, chunk, key, value)
),
changed AS MATERIALIZED (SELECT * FROM revised WHERE former IS NULL OR former::roost.bitmap <> members),
removal AS ({removal}),
addition AS (
INSERT INTO {bitmaps} SELECT predicate, chunk, key, value, members::bytea FROM changed
WHERE roost.cardinality(members) > 0
),
listing AS (INSERT INTO {keys} {present_keys})
UPDATE {bitmaps} SET value = gen_random_uuid()::text WHERE predicate = 0 AND EXISTS (TABLE changed))",
                    arg<"features">(nested_sql(kept_features(writer, bitsets, given))),
                    arg<"bitmaps">(tables.bitmaps), arg<"keys">(tables.keys),
                    arg<"addressed_rows">(addressed_rows_sql(tables.bitmaps, "b")),
                    arg<"removal">(delete_addressed_sql(tables.bitmaps, "SELECT place FROM changed", true)),
                    arg<"chunk_bits">(chunk_bits), arg<"present_keys">(keys_of_members("present")));
}

Sql bitset_faults(const RelationWriter& writer, const Bitsets& bitsets) {
  return format_sql(R"(WITH stored AS MATERIALIZED (SELECT * FROM {bitmaps} WHERE predicate <> 0)
SELECT (SELECT count(*) FROM stored s FULL JOIN {features} p USING (predicate, chunk, key, value)
        WHERE (s.members::roost.bitmap = p.members) IS NOT TRUE)
     + (SELECT count(*) FROM ({stored_keys}) wanted(id, keys) LEFT JOIN {keys} listed USING (id)
        WHERE (listed.keys @> wanted.keys) IS NOT TRUE)
     + (SELECT abs(count(*) - 1) FROM {bitmaps} WHERE predicate = 0))",
                    arg<"features">(nested_sql(kept_features(writer, bitsets, nullptr))),
                    arg<"bitmaps">(bitsets.tables().bitmaps), arg<"keys">(bitsets.tables().keys),
                    arg<"stored_keys">(keys_of_members("stored")));
}

}  // namespace

IndexLayout bitset_layout(const RelationWriter& writer, const MappedIndex& index) {
  const Bitsets bitsets(writer, index);
  IndexLayout layout{.create = creating(bitsets.tables()),
                     .rebuild = rebuilding(writer, bitsets),
                     .refresh = {refreshing(writer, bitsets)},
                     .count_of_faults = bitset_faults(writer, bitsets)};
  for (const MappedProperty& property : writer.mapping().properties) {
    if (property.entailed.reversed && bitsets.covers(make_iri(property.iri)))
      watch_links(layout, writer.layout(), property.iri, false);
  }
  return layout;
}

}  // namespace roost::sparql
