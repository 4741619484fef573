// NAME$postings and NAME$segments are as in pgext/text/segment_format.h. NAME$literals says where each living
// literal is, so that a change finds it by its subject and digest. The texts themselves stay where they are.
#include "indexes/text/text_layout.h"

#include "indexes/definition/changes.h"
#include "indexes/definition/index_tables.h"
#include "mapper/storage/row_addresses.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

// This many segments of about one size are rewritten as one, until they have about 2 million words.
constexpr int segments_a_merge = 8;
constexpr int largest_merged_words = 2'000'000;

Sql creating(const TextTables& tables) {
  return format_sql(R"(
CREATE TABLE {postings} (segment bigint NOT NULL, word text COLLATE "C" NOT NULL, stem text COLLATE "C",
                  places bytea NOT NULL, positions bytea NOT NULL) WITH (toast_tuple_target = 512);
ALTER TABLE {postings} ALTER places SET STORAGE EXTERNAL, ALTER positions SET STORAGE EXTERNAL;
CREATE INDEX ON {postings} (word);
CREATE INDEX ON {postings} (stem) WHERE stem IS NOT NULL;
CREATE INDEX ON {postings} (segment);
CREATE TABLE {segments} (id bigint PRIMARY KEY, predicate bigint NOT NULL, living bigint NOT NULL, words bigint NOT NULL,
                  named boolean NOT NULL, tag text NOT NULL, stemmer text NOT NULL, dead integer[] NOT NULL,
                  entries bytea NOT NULL);
ALTER TABLE {segments} ALTER entries SET STORAGE EXTERNAL;
CREATE TABLE {literals} (subject bigint NOT NULL, predicate bigint NOT NULL, digest bigint NOT NULL, checksum bigint NOT NULL,
                  segment bigint NOT NULL, place integer NOT NULL, words integer NOT NULL, named boolean NOT NULL);
CREATE INDEX ON {literals} (segment);
COMMENT ON TABLE {postings} IS 'Roost: where each word of a text index occurs';
COMMENT ON TABLE {segments} IS 'Roost: the segments of a text index';
COMMENT ON TABLE {literals} IS 'Roost: the literals of a text index';)",
                    arg<"postings">(tables.postings), arg<"segments">(tables.segments),
                    arg<"literals">(tables.literals));
}

// A SELECT of subject, predicate, named and literal.
Sql stored_literals(const RelationWriter& writer, const MappedIndex& index) {
  const Terms& terms = writer.terms();
  const TriplePattern any{Variable{"s"}, Variable{"p"}, Variable{"o"}};
  std::vector<VarOrTerm> predicates;
  for (const std::string& iri : index.properties) predicates.emplace_back(make_iri(iri));
  if (predicates.empty()) predicates = {any.predicate};
  std::vector<Sql> selects;
  for (const VarOrTerm& predicate : predicates) {
    const PatternPtr pattern = make_pattern(Bgp{{{any.subject, predicate, any.object}}});
    const Relation facts = writer.write(pattern, {{"s"}, {"p"}, {"o"}});
    const SqlTerm object = column_term(facts, {"o"}, "fact");
    if (!object.may_be(literal_kinds)) continue;
    const Term* constant = std::get_if<Term>(&predicate);
    const SqlTerm property =
        constant != nullptr ? terms.constant(*constant) : column_term(facts, {"p"}, "fact");
    selects.push_back(format_sql(
        "SELECT {subject}, {predicate}, false, {literal} FROM {facts}",
        arg<"subject">(terms.id(column_term(facts, {"s"}, "fact"))), arg<"predicate">(terms.id(property)),
        arg<"literal">(terms.as_mixed(object).text), arg<"facts">(from_item_of(facts, "fact"))));
  }
  std::vector<Sql> wanted = {"graph IS NOT NULL", "object IS NULL"};
  if (!index.properties.empty()) wanted.push_back(terms.id_among("predicate", index.properties));
  selects.push_back(writer.mapping().sql(
      "SELECT DISTINCT subject, predicate, true, {literal} FROM {schema}.overflow WHERE {wanted}",
      arg<"literal">(terms.call("literal", {"lexical", "datatype", "lang"})),
      arg<"wanted">(all_of_sql(wanted))));
  return format_sql("SELECT * FROM {} stored(subject, predicate, named, literal) WHERE literal IS NOT NULL",
                    nested_sql(joined(selects, "\nUNION ALL\n")));
}

// Adds the segments that `call` gives, of roost.text_invert or roost.text_merge.
Sql adding_segments(const TextTables& tables, const Sql& call) {
  return format_sql(R"(WITH made AS MATERIALIZED (SELECT * FROM {call}),
words AS (INSERT INTO {postings} SELECT segment, name, stem, bytes, positions FROM made WHERE kind = 'word'),
segments AS (
INSERT INTO {segments} SELECT segment, predicate, place, words, named, name, stem, '{{}}', bytes FROM made
WHERE kind = 'segment'
)
INSERT INTO {literals} SELECT subject, predicate, digest, checksum, segment, place, words, named FROM made
WHERE kind = 'literal')",
                    arg<"call">(call), arg<"postings">(tables.postings), arg<"segments">(tables.segments),
                    arg<"literals">(tables.literals));
}

// Adds segments for the literals, a SELECT in which `parameter` is $1.
Sql inverting(const Terms& terms, const TextTables& tables, const MappedIndex& index, const Sql& literals,
              const Sql& parameter) {
  const Sql source =
      format_sql("SELECT *, {} FROM {} l", terms.text(resource_term("l.subject")), nested_sql(literals));
  return adding_segments(tables, format_sql("roost.text_invert({}, {}, {})", Literal(source.text()),
                                            parameter, Literal(index.definition)));
}

Sql is_listed_literal() {
  return "(listed.subject, listed.predicate, listed.named, listed.digest) = (now.subject, now.predicate, "
         "now.named, now.digest)";
}

Sql with_digests(const Sql& literals) {
  return format_sql("SELECT *, roost.text_digest(literal) AS digest FROM {} l", nested_sql(literals));
}

// The rest of a SELECT of the changes to the index's literals.
Sql from_changed_literals(const Mapping& mapping, const MappedIndex& index) {
  Sql all = "FROM unnest(changes$) now WHERE literal IS NOT NULL";
  if (index.properties.empty()) return all;
  return format_sql("{} AND predicate = ANY ({})", all, predicates_sql(mapping, index.properties));
}

// A SELECT of the address, `row`, of the literal `now`, if it is listed.
Sql listing_of_literal(const TextTables& tables) {
  return format_sql(
      "SELECT row FROM ({} WHERE l.subject = now.subject AND l.digest = roost.text_digest(now.literal) "
      "OFFSET 0) l(row) "
      "WHERE l.predicate = now.predicate AND l.named = now.named",
      addressed_rows_sql(tables.literals, "l"));
}

Sql marking_dead(const TextTables& tables) {
  return format_sql(
      R"(WITH gone AS ({removal} RETURNING segment, place, words),
loss AS MATERIALIZED (SELECT segment, array_agg(place) AS places, sum(words) AS words FROM gone GROUP BY segment)
UPDATE {segments} s SET (dead, living, words) = (
  SELECT s.dead || places, s.living - cardinality(places), s.words - loss.words FROM loss WHERE segment = s.id)
WHERE s.id = ANY (ARRAY(SELECT segment FROM loss));
)",
      arg<"removal">(delete_addressed_sql(
          tables.literals,
          format_sql("SELECT row FROM unnest(edges$) now, LATERAL ({}) l", listing_of_literal(tables)),
          true)),
      arg<"segments">(tables.segments));
}

// Rewrites the segments of the changed properties that are mostly dead or have many peers.
Sql merging_segments(const TextTables& tables, const Sql& from_changes) {
  const Sql call = format_sql("roost.text_merge({}, {}, ids$)", Literal(tables.segments.text()),
                              Literal(tables.postings.text()));
  return format_sql(R"(ids$ := ARRAY(SELECT id FROM (
SELECT id, living < cardinality(dead) AS hollow, words + living AS size,
  count(*) OVER (PARTITION BY predicate, named, tag, floor(ln((words + living + 1)::float8) / ln({merged}::float8))) AS peers
FROM {segments} WHERE predicate = ANY (ARRAY(SELECT DISTINCT predicate {from_changes}))
) sized WHERE hollow OR (peers >= {merged} AND size < {largest} / {merged}));
IF cardinality(ids$) > 0 THEN
{adding};
DELETE FROM {segments} WHERE id = ANY (ids$);
DELETE FROM {postings} WHERE segment = ANY (ids$);
DELETE FROM {literals} WHERE segment = ANY (ids$);
END IF;
)",
                    arg<"merged">(segments_a_merge), arg<"largest">(largest_merged_words),
                    arg<"from_changes">(from_changes), arg<"adding">(adding_segments(tables, call)),
                    arg<"postings">(tables.postings), arg<"segments">(tables.segments),
                    arg<"literals">(tables.literals));
}

// It reads no text from the store.
Sql applying_changes(const RelationWriter& writer, const MappedIndex& index) {
  const Mapping& mapping = writer.mapping();
  const TextTables tables(mapping, index);
  const Sql from_changes = from_changed_literals(mapping, index);
  const Sql added =
      mapping.sql("SELECT subject, predicate, named, literal FROM unnest($1::{schema}.roost_triple[])");
  return format_sql(R"(IF NOT EXISTS (SELECT {from_changes}) THEN RETURN; END IF;
edges$ := ARRAY(SELECT now {from_changes} AND NOT holds);
IF cardinality(edges$) > 0 THEN
{marking_dead}END IF;
edges$ := ARRAY(SELECT now {from_changes} AND holds AND NOT {is_listed});
IF cardinality(edges$) > 0 THEN
{inverting};
END IF;
{merging})",
                    arg<"from_changes">(from_changes), arg<"marking_dead">(marking_dead(tables)),
                    arg<"is_listed">(finds_row_sql(listing_of_literal(tables))),
                    arg<"inverting">(inverting(writer.terms(), tables, index, added, "edges$::text")),
                    arg<"merging">(merging_segments(tables, from_changes)));
}

Sql text_faults(const Terms& terms, const TextTables& tables, const Sql& literals) {
  return format_sql(
      R"(SELECT (SELECT count(*) FROM (SELECT subject, predicate, named, digest FROM {now} l OFFSET 0) now
        FULL JOIN {literals} listed ON {is_listed} WHERE now.subject IS NULL OR listed.subject IS NULL)
     + (SELECT count(*) FROM roost.text_checksums({segments_name}, {postings_name}) found FULL JOIN {literals} listed
        USING (segment, place, subject, digest, words, checksum)
        WHERE listed.place IS NULL OR (found.uri = {uri}) IS NOT TRUE)
     + (SELECT count(*) FROM (SELECT * FROM {segments} WHERE living > 0) s FULL JOIN
          (SELECT segment AS id, predicate, named, count(*) AS living, sum(words) AS words FROM {literals} GROUP BY 1, 2, 3) l
        USING (id, predicate, named, living, words) WHERE s.id IS NULL OR l.id IS NULL))",
      arg<"now">(nested_sql(with_digests(literals))), arg<"literals">(tables.literals),
      arg<"is_listed">(is_listed_literal()), arg<"segments">(tables.segments),
      arg<"segments_name">(Literal(tables.segments.text())),
      arg<"postings_name">(Literal(tables.postings.text())),
      arg<"uri">(terms.text(resource_term("found.subject"))));
}

}  // namespace

IndexLayout text_layout(const RelationWriter& writer, const MappedIndex& index) {
  const Terms& terms = writer.terms();
  const TextTables tables(writer.mapping(), index);
  const Sql all = stored_literals(writer, index);
  return {.create = creating(tables),
          .keys = {{index.name + "$literals$key", tables.literals + " (subject, digest)"}},
          .watch = {.predicates = index.properties, .all_literals = index.properties.empty()},
          .rebuild = {"DELETE FROM " + tables.postings, "DELETE FROM " + tables.segments,
                      "DELETE FROM " + tables.literals, inverting(terms, tables, index, all, "NULL"),
                      format_sql("ANALYZE {} (segment, word, stem), {}, {} (id)", tables.postings,
                                 tables.literals, tables.segments)},
          .uses = format_sql("EXISTS (SELECT {})", from_changed_literals(writer.mapping(), index)),
          .apply = applying_changes(writer, index),
          .count_of_faults = text_faults(terms, tables, all)};
}

}  // namespace roost::sparql
