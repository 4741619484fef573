// NAME$bitmaps has a row for each feature and chunk of ids, and one with the predicate 0 for the stamp that
// sessions know their caches by. NAME$keys lists the keys of each member's features, so that a change finds
// the bitmaps that it has to leave. Bitmaps are bytea, so that a dump restores without the extension.
#include <fmt/core.h>

#include "core/pg/quoting.h"
#include "core/rdf/vocabulary.h"
#include "query/index/bitsets.h"
#include "query/index/group_parts.h"
#include "query/index/index_layout.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

// A change rewrites at most 32 kB for each feature. Smaller chunks would mean more rows to read.
constexpr int chunk_bits = 18;

// A SELECT of predicate, chunk, value and members, for the members of the class that `given` leaves.
std::string features_sql(const RelationWriter& writer, const MappedIndex& index, const PatternPtr& given) {
  const Terms& terms = writer.terms();
  const Variable subject{"s"};
  const Variable any_predicate{"p"};
  const Variable object{"o"};
  std::vector<VarOrTerm> predicates = {index.properties.empty() ? VarOrTerm(any_predicate)
                                                                : make_iri(std::string(rdf::type))};
  for (const std::string& iri : index.properties) {
    if (iri != rdf::type) predicates.emplace_back(make_iri(iri));
  }
  std::vector<std::string> selects;
  for (const VarOrTerm& predicate : predicates) {
    PatternPtr pattern =
        make_pattern(Bgp{{type_triple(subject, index.definition), {subject, predicate, object}}});
    if (given) pattern = make_pattern(Join{{given, pattern}});
    const Relation facts = writer.write(pattern, {subject, any_predicate, object});
    const Term* constant = std::get_if<Term>(&predicate);
    const SqlTerm value = terms.as_mixed(column_term(facts, object, "fact"));
    selects.push_back(
        fmt::format("SELECT predicate, chunk, {0} AS value, members FROM (\n"
                    "SELECT ({1})::bigint AS predicate, {2} >> {3} AS chunk, {4} AS object, {5} AS term, "
                    "roost.bitmap_agg({2}) AS members\nFROM {6}\nGROUP BY 1, 2, 3, 4\n) grouped",
                    terms.text(mixed_term("grouped.object", "grouped.term", any_kind)),
                    constant != nullptr ? Bitsets(writer, index).predicate_id(constant->value)
                                        : terms.id(column_term(facts, any_predicate, "fact")),
                    terms.id(column_term(facts, subject, "fact")), chunk_bits, value.id, value.text,
                    from_item_of(facts, "fact")));
  }
  return fmt::format(
      "SELECT predicate, chunk, roost.feature_key(predicate, value) AS key, value, members\nFROM {} features",
      nested_sql(joined(selects, "\nUNION ALL\n")));
}

std::string keys_of_members(const std::string& features) {
  return fmt::format(
      "SELECT id, array_agg(key) FROM (SELECT key, roost.unnest(members::roost.bitmap) AS id FROM {}) member "
      "GROUP BY id ORDER BY id",
      features);
}

// With --min-count, the features that have bitmaps keep them, and no others get one.
std::string kept_features(const RelationWriter& writer, const Bitsets& bitsets, const PatternPtr& given) {
  std::string all = features_sql(writer, bitsets.index(), given);
  if (bitsets.stays_in_class()) return all;
  return fmt::format(
      "SELECT * FROM {} f WHERE predicate = {} OR EXISTS (SELECT FROM {} b "
      "WHERE b.key = f.key AND b.predicate = f.predicate AND b.value = f.value OFFSET 0)",
      nested_sql(all), writer.mapping().type_id, bitsets.bitmaps_table());
}

std::vector<std::string> rebuilding(const RelationWriter& writer, const Bitsets& bitsets) {
  std::string features = features_sql(writer, bitsets.index(), nullptr);
  if (!bitsets.stays_in_class()) {
    features = fmt::format(
        "SELECT * FROM (SELECT *, sum(roost.cardinality(members)) OVER (PARTITION BY predicate, key, value) "
        "AS total "
        "FROM {} f) f WHERE predicate = {} OR total >= {}",
        nested_sql(features), writer.mapping().type_id, bitsets.index().min_count);
  }
  const std::string table = bitsets.bitmaps_table();
  return {fmt::format("DELETE FROM {}", table),
          "DELETE FROM " + bitsets.keys_table(),
          fmt::format("INSERT INTO {} SELECT predicate, chunk, key, value, members::bytea FROM {} f", table,
                      nested_sql(features)),
          fmt::format("INSERT INTO {} {}", bitsets.keys_table(), keys_of_members(table)),
          fmt::format("INSERT INTO {} VALUES (0, 0, 0, gen_random_uuid()::text, '')", table),
          fmt::format("ANALYZE {}, {}", table, bitsets.keys_table())};
}

// Every bitmap that the resources were in, or are in now, loses them all and regains those that belong.
std::string refreshing(const RelationWriter& writer, const Bitsets& bitsets) {
  const PatternPtr given = make_pattern(relation_of_ids({"s"}, "SELECT id FROM unnest($1) AS id", true));
  return fmt::format(R"(WITH present AS MATERIALIZED {0},
past AS (DELETE FROM {2} WHERE id = ANY ($1) RETURNING id, keys),
candidate AS (SELECT unnest(keys) AS key, id >> {3} AS chunk FROM past UNION SELECT key, chunk FROM present),
stored AS MATERIALIZED (
SELECT b.* FROM candidate c, LATERAL (SELECT ctid AS place, * FROM {1} b
  WHERE b.key = c.key AND b.chunk = c.chunk OFFSET 0) b WHERE b.predicate <> 0
),
revised AS MATERIALIZED (
SELECT place, predicate, chunk, key, value, s.members AS former,
  (coalesce(s.members::roost.bitmap, '{{}}') - (SELECT $1::roost.bitmap)) | coalesce(p.members, '{{}}') AS members
FROM stored s FULL JOIN present p USING (predicate, chunk, key, value)
),
changed AS MATERIALIZED (SELECT * FROM revised WHERE former IS NULL OR former::roost.bitmap <> members),
removal AS (DELETE FROM {1} WHERE ctid = ANY (ARRAY(SELECT place FROM changed))),
addition AS (
INSERT INTO {1} SELECT predicate, chunk, key, value, members::bytea FROM changed
WHERE roost.cardinality(members) > 0
),
listing AS (INSERT INTO {2} {4})
UPDATE {1} SET value = gen_random_uuid()::text WHERE predicate = 0 AND EXISTS (TABLE changed))",
                     nested_sql(kept_features(writer, bitsets, given)), bitsets.bitmaps_table(),
                     bitsets.keys_table(), chunk_bits, keys_of_members("present"));
}

std::string bitset_faults(const RelationWriter& writer, const Bitsets& bitsets) {
  return fmt::format(R"(WITH stored AS MATERIALIZED (SELECT * FROM {1} WHERE predicate <> 0)
SELECT (SELECT count(*) FROM stored s FULL JOIN {0} p USING (predicate, chunk, key, value)
        WHERE (s.members::roost.bitmap = p.members) IS NOT TRUE)
     + (SELECT count(*) FROM ({3}) wanted(id, keys) LEFT JOIN {2} listed USING (id)
        WHERE (listed.keys @> wanted.keys) IS NOT TRUE)
     + (SELECT abs(count(*) - 1) FROM {1} WHERE predicate = 0))",
                     nested_sql(kept_features(writer, bitsets, nullptr)), bitsets.bitmaps_table(),
                     bitsets.keys_table(), keys_of_members("stored"));
}

}  // namespace

IndexLayout bitset_layout(const RelationWriter& writer, const MappedIndex& index) {
  const Bitsets bitsets(writer, index);
  IndexLayout layout{.rebuild = rebuilding(writer, bitsets),
                     .refresh = {refreshing(writer, bitsets)},
                     .count_of_faults = bitset_faults(writer, bitsets)};
  for (const MappedProperty& property : writer.mapping().properties) {
    if (property.entailed.reversed && bitsets.covers(make_iri(property.iri)))
      watch_links(layout, writer.layout(), property.iri, false);
  }
  return layout;
}

std::string bitset_tables_sql(const RelationWriter& writer, const MappedIndex& index) {
  const Bitsets bitsets(writer, index);
  return fmt::format(R"(
CREATE TABLE {0} (predicate bigint NOT NULL, chunk bigint NOT NULL, key smallint NOT NULL, value text NOT NULL,
                  members bytea NOT NULL);
ALTER TABLE {0} ALTER members SET STORAGE EXTERNAL;
CREATE INDEX ON {0} (key, chunk);
CREATE INDEX ON {0} (predicate);
CREATE TABLE {1} (id bigint NOT NULL, keys smallint[] NOT NULL);
CREATE INDEX ON {1} (id);
COMMENT ON TABLE {0} IS 'Roost: the bitmaps of a bitset index';
COMMENT ON TABLE {1} IS 'Roost: which bitmaps each member of a bitset index is in';)",
                     bitsets.bitmaps_table(), bitsets.keys_table());
}

}  // namespace roost::sparql
