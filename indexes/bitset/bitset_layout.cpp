// NAME$bitmaps has a row for each feature and chunk of ids, and one with the predicate 0 for the stamp that
// sessions know their caches by. Bitmaps are bytea, so that a dump restores without the extension.
#include "indexes/bitset/bitset_layout.h"

#include "core/rdf/vocabulary.h"
#include "indexes/bitset/bitsets.h"
#include "indexes/definition/changes.h"
#include "indexes/patterns/class_membership.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/row_addresses.h"
#include "query/terms/sql_text.h"
#include "query/terms/term_text.h"

namespace roost::sparql {
namespace {

// A change rewrites at most 32 kB for each feature. Smaller chunks would mean more rows to read.
constexpr int chunk_bits = 18;

// A SELECT of predicate, chunk, key, value and members.
Sql features_sql(const RelationWriter& writer, const Bitsets& bitsets) {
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
    const PatternPtr pattern =
        make_pattern(Bgp{{type_triple(subject, index.definition), {subject, predicate, object}}});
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

// With --min-count, the features `f` that have bitmaps keep them, and no others get one.
Sql is_kept(const RelationWriter& writer, const Bitsets& bitsets) {
  if (bitsets.stays_in_class()) return "true";
  return format_sql(
      "(f.predicate = {} OR EXISTS (SELECT FROM (SELECT * FROM {} b WHERE b.key = f.key OFFSET 0) b "
      "WHERE b.predicate = f.predicate AND b.value = f.value))",
      writer.mapping().type_id, bitsets.tables().bitmaps);
}

Sql creating(const BitsetTables& tables) {
  return format_sql(R"(
CREATE TABLE {bitmaps} (predicate bigint NOT NULL, chunk bigint NOT NULL, key smallint NOT NULL, value text NOT NULL,
                  members bytea NOT NULL);
ALTER TABLE {bitmaps} ALTER members SET STORAGE EXTERNAL;
CREATE INDEX ON {bitmaps} (key, chunk);
CREATE INDEX ON {bitmaps} (predicate);
COMMENT ON TABLE {bitmaps} IS 'Roost: the bitmaps of a bitset index';)",
                    arg<"bitmaps">(tables.bitmaps));
}

std::vector<Sql> rebuilding(const RelationWriter& writer, const Bitsets& bitsets) {
  Sql features = features_sql(writer, bitsets);
  if (!bitsets.stays_in_class()) {
    features = format_sql(
        "SELECT * FROM (SELECT *, sum(roost.cardinality(members)) OVER (PARTITION BY predicate, key, value) "
        "AS total FROM {features} f) f WHERE predicate = {rdf_type} OR total >= {min_count}",
        arg<"features">(nested_sql(features)), arg<"rdf_type">(writer.mapping().type_id),
        arg<"min_count">(bitsets.index().min_count));
  }
  const Sql bitmaps = bitsets.tables().bitmaps;
  return {"DELETE FROM " + bitmaps,
          format_sql("INSERT INTO {} SELECT predicate, chunk, key, value, members::bytea FROM {} f", bitmaps,
                     nested_sql(features)),
          format_sql("INSERT INTO {} VALUES (0, 0, 0, gen_random_uuid()::text, '')", bitmaps),
          "ANALYZE " + bitmaps};
}

// A SELECT of the row, if any, of a feature in a chunk. NAME$bitmaps has no key, since a value may be too
// long for one, and so a row is known by its address, `place`.
Sql stored_bitmap(const Bitsets& bitsets, const Sql& predicate, const Sql& value, const Sql& chunk) {
  return format_sql(
      "SELECT * FROM ({rows} WHERE b.key = roost.feature_key({predicate}, {value}) AND b.chunk = {chunk} "
      "OFFSET 0) b\n"
      "WHERE b.predicate = {predicate} AND b.value = {value}",
      arg<"rows">(addressed_rows_sql(bitsets.tables().bitmaps, "b")), arg<"predicate">(predicate),
      arg<"value">(value), arg<"chunk">(chunk));
}

// The SQL about the changes `c` that the index covers.
class CoveredChanges {
 public:
  CoveredChanges(const RelationWriter& writer, const Bitsets& bitsets)
      : writer_(writer),
        mapping_(writer.mapping()),
        bitsets_(bitsets),
        predicates_(bitsets.index().properties) {
    if (!predicates_.empty()) predicates_.emplace_back(rdf::type);
    sort_unique(predicates_);
  }

  Watch watch() const { return {.predicates = predicates_, .everything = predicates_.empty()}; }

  Sql uses() const {
    // Nothing locks the subject of a link that is read off another, so it may be becoming a member.
    std::vector<std::string> unlocked;
    for (const MappedProperty& property : mapping_.properties) {
      if (property.entailed.reversed) unlocked.push_back(property.iri);
    }
    return format_sql(R"(EXISTS (SELECT FROM ({changes}) c WHERE CASE WHEN is_class THEN holds <> was_member
  WHEN NOT was_member THEN predicate = ANY ({unlocked})
  WHEN predicate = {type} THEN holds <> EXISTS ({bitmap} AND b.members::roost.bitmap @> c.subject) ELSE true END)
OR NOT EXISTS (SELECT FROM {bitmaps} WHERE predicate = 0))",
                      arg<"changes">(changes()), arg<"unlocked">(predicates_sql(mapping_, unlocked)),
                      arg<"type">(mapping_.type_id), arg<"bitmaps">(bitsets_.tables().bitmaps),
                      arg<"bitmap">(stored_bitmap(bitsets_, "c.predicate", value_of("c"),
                                                  format_sql("c.subject >> {}", chunk_bits))));
  }

  // Only a resource that joins or leaves the class is read.
  Sql apply() const {
    const Sql bitmaps = bitsets_.tables().bitmaps;
    return format_sql(R"(WITH change AS MATERIALIZED ({changes}),
mover AS MATERIALIZED (SELECT subject, holds FROM change WHERE is_class AND holds <> was_member),
edit AS (
SELECT subject, predicate, object, literal, holds AND NOT {has_moved} AS holds FROM change WHERE was_member
UNION ALL SELECT subject, predicate, object, literal, {has_joined} FROM {triples_of_movers}
),
feature AS MATERIALIZED (
SELECT predicate, subject >> {chunk_bits} AS chunk, {value} AS value, roost.bitmap_agg(subject) AS touched,
  roost.bitmap_agg(subject) FILTER (WHERE holds) AS present
FROM edit GROUP BY predicate, chunk, object, literal
),
revised AS MATERIALIZED (
SELECT s.place, f.predicate, f.chunk, roost.feature_key(f.predicate, f.value) AS key, f.value, s.members::roost.bitmap AS former,
  (coalesce(s.members::roost.bitmap, '{{}}') - touched) | coalesce(present, '{{}}') AS members
FROM feature f LEFT JOIN LATERAL ({stored}) s ON true
),
changed AS MATERIALIZED (SELECT * FROM revised f WHERE coalesce(former, '{{}}') <> members AND {is_kept}),
removal AS ({removal}),
addition AS (
INSERT INTO {bitmaps} SELECT predicate, chunk, key, value, members::bytea FROM changed
WHERE roost.cardinality(members) > 0
)
UPDATE {bitmaps} SET value = gen_random_uuid()::text WHERE predicate = 0 AND EXISTS (TABLE changed);
)",
                      arg<"changes">(changes()),
                      arg<"has_moved">(is_among_sql("subject", "SELECT subject FROM mover")),
                      arg<"has_joined">(is_among_sql("subject", "SELECT subject FROM mover WHERE holds")),
                      arg<"triples_of_movers">(triples_of_sql(
                          mapping_, "ARRAY(SELECT subject FROM mover)",
                          predicates_.empty() ? "NULL" : predicates_sql(mapping_, predicates_))),
                      arg<"chunk_bits">(chunk_bits), arg<"value">(value_of("edit")),
                      arg<"stored">(stored_bitmap(bitsets_, "f.predicate", "f.value", "f.chunk")),
                      arg<"is_kept">(is_kept(writer_, bitsets_)), arg<"bitmaps">(bitmaps),
                      arg<"removal">(delete_addressed_sql(bitmaps, "SELECT place FROM changed", true)));
  }

 private:
  Sql value_of(const Sql& triple) const {
    return writer_.terms().text(mixed_term(triple + ".object", triple + ".literal", any_kind));
  }

  // With `is_class`, for the triple that makes a member, and `was_member`, as the index has it.
  Sql changes() const {
    const std::string& class_iri = bitsets_.index().definition;
    const Sql members = format_sql(
        "SELECT roost.unnest(b.members::roost.bitmap & t.subjects) FROM (SELECT subject >> {} AS chunk, "
        "roost.bitmap_agg(subject) AS subjects FROM unnest(changes$) GROUP BY 1) t, LATERAL ({}) b",
        chunk_bits,
        stored_bitmap(bitsets_, Sql(mapping_.type_id), Literal(to_term_text(make_iri(class_iri))),
                      "t.chunk"));
    return format_sql(
        "SELECT *, (predicate = {type} AND object = {class}) IS TRUE AS is_class, {was_member} AS "
        "was_member\n"
        "FROM unnest(changes$) WHERE NOT named AND {is_covered} OFFSET 0",
        arg<"type">(mapping_.type_id), arg<"class">(class_sql(mapping_, class_iri)),
        arg<"was_member">(is_among_sql("subject", format_sql("SELECT unnest(ARRAY({}))", members))),
        arg<"is_covered">(predicates_.empty()
                              ? "true"
                              : format_sql("predicate = ANY ({})", predicates_sql(mapping_, predicates_))));
  }

  const RelationWriter& writer_;
  const Mapping& mapping_;
  const Bitsets& bitsets_;
  std::vector<std::string> predicates_;  // empty for all
};

Sql bitset_faults(const RelationWriter& writer, const Bitsets& bitsets) {
  return format_sql(R"(SELECT (
  SELECT count(*) FROM (SELECT * FROM {bitmaps} WHERE predicate <> 0) s
  FULL JOIN (SELECT * FROM {features} f WHERE {is_kept}) p USING (predicate, chunk, key, value)
  WHERE (s.members::roost.bitmap = p.members) IS NOT TRUE
) + (SELECT abs(count(*) - 1) FROM {bitmaps} WHERE predicate = 0))",
                    arg<"features">(nested_sql(features_sql(writer, bitsets))),
                    arg<"is_kept">(is_kept(writer, bitsets)), arg<"bitmaps">(bitsets.tables().bitmaps));
}

}  // namespace

IndexLayout bitset_layout(const RelationWriter& writer, const MappedIndex& index) {
  const Bitsets bitsets(writer, index);
  const CoveredChanges changes(writer, bitsets);
  return {.create = creating(bitsets.tables()),
          .watch = changes.watch(),
          .rebuild = rebuilding(writer, bitsets),
          .uses = changes.uses(),
          .apply = changes.apply(),
          .count_of_faults = bitset_faults(writer, bitsets)};
}

}  // namespace roost::sparql
