// NAME$postings and NAME$segments are as in pgext/text/segment_format.h. NAME$literals says where each living
// literal is, so that a change finds it by its subject. The texts themselves stay where they are.
#include "indexes/text/text_layout.h"

#include "indexes/definition/index_tables.h"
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
CREATE INDEX ON {literals} (subject);
CREATE INDEX ON {literals} (segment);
COMMENT ON TABLE {postings} IS 'Roost: where each word of a text index occurs';
COMMENT ON TABLE {segments} IS 'Roost: the segments of a text index';
COMMENT ON TABLE {literals} IS 'Roost: the literals of a text index';)",
                    arg<"postings">(tables.postings), arg<"segments">(tables.segments),
                    arg<"literals">(tables.literals));
}

// A SELECT of subject, predicate, named and literal; for the subjects in `ids`, a bigint[], unless that is
// empty.
Sql stored_literals(const RelationWriter& writer, const MappedIndex& index, const Sql& ids) {
  const Terms& terms = writer.terms();
  const TriplePattern any{Variable{"s"}, Variable{"p"}, Variable{"o"}};
  std::vector<VarOrTerm> predicates;
  for (const std::string& iri : index.properties) predicates.emplace_back(make_iri(iri));
  if (predicates.empty()) predicates = {any.predicate};
  std::vector<Sql> selects;
  for (const VarOrTerm& predicate : predicates) {
    PatternPtr pattern = make_pattern(Bgp{{{any.subject, predicate, any.object}}});
    if (!ids.empty()) {
      const Relation subjects =
          relation_of_ids({"s"}, format_sql("SELECT id FROM unnest({}) AS id", ids), true);
      pattern = make_pattern(Join{{make_pattern(subjects), pattern}});
    }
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
  if (!ids.empty()) wanted.push_back(format_sql("subject = ANY ({})", ids));
  if (!index.properties.empty()) wanted.push_back(terms.id_among("predicate", index.properties));
  selects.push_back(writer.mapping().sql(
      "SELECT DISTINCT subject, predicate, true, {literal} FROM {schema}.overflow WHERE {wanted}",
      arg<"literal">(terms.call("literal", {"lexical", "datatype", "lang"})),
      arg<"wanted">(all_of_sql(wanted))));
  return format_sql("SELECT * FROM {} stored(subject, predicate, named, literal) WHERE literal IS NOT NULL",
                    nested_sql(joined(selects, "\nUNION ALL\n")));
}

// Adds segments for the literals, a SELECT in which `parameter` is $1.
Sql inverting(const Terms& terms, const TextTables& tables, const MappedIndex& index, const Sql& literals,
              const Sql& parameter) {
  const Sql source =
      format_sql("SELECT *, {} FROM {} l", terms.text(resource_term("l.subject")), nested_sql(literals));
  return format_sql(
      R"(WITH made AS MATERIALIZED (SELECT * FROM roost.text_invert({source}, {parameter}, {language})),
words AS (INSERT INTO {postings} SELECT segment, name, stem, bytes, positions FROM made WHERE kind = 'word'),
segments AS (
INSERT INTO {segments} SELECT segment, predicate, place, words, named, name, stem, '{{}}', bytes FROM made
WHERE kind = 'segment'
)
INSERT INTO {literals} SELECT subject, predicate, digest, checksum, segment, place, words, named FROM made
WHERE kind = 'literal')",
      arg<"source">(Literal(source.text())), arg<"parameter">(parameter),
      arg<"language">(Literal(index.definition)), arg<"postings">(tables.postings),
      arg<"segments">(tables.segments), arg<"literals">(tables.literals));
}

Sql is_listed_literal() {
  return "(listed.subject, listed.predicate, listed.named, listed.digest) = (now.subject, now.predicate, "
         "now.named, now.digest)";
}

Sql with_digests(const Sql& literals) {
  return format_sql("SELECT *, roost.text_digest(literal) AS digest FROM {} l", nested_sql(literals));
}

Sql unlisted_literals(const TextTables& tables, const Sql& literals) {
  return format_sql(
      "SELECT DISTINCT ON (subject, predicate, named, digest) subject, predicate, named, literal FROM {now} "
      "now\n"
      "WHERE NOT EXISTS (SELECT FROM {literals} listed WHERE {is_listed} OFFSET 0)",
      arg<"now">(nested_sql(with_digests(literals) + " OFFSET 0")), arg<"literals">(tables.literals),
      arg<"is_listed">(is_listed_literal()));
}

// Marks as dead each listed literal of the subjects in $1 that is no longer among `literals`.
Sql marking_dead(const TextTables& tables, const Sql& literals) {
  return format_sql(R"(WITH now AS MATERIALIZED (SELECT subject, predicate, named, digest FROM {now} l),
gone AS (
DELETE FROM {literals} listed WHERE subject = ANY ($1) AND NOT EXISTS (SELECT FROM now WHERE {is_listed})
RETURNING segment, place, words
)
UPDATE {segments} s SET dead = dead || g.places, living = living - cardinality(g.places), words = s.words - g.words
FROM (SELECT segment, array_agg(place) AS places, sum(words) AS words FROM gone GROUP BY segment) g
WHERE s.id = g.segment)",
                    arg<"now">(nested_sql(with_digests(literals))), arg<"literals">(tables.literals),
                    arg<"is_listed">(is_listed_literal()), arg<"segments">(tables.segments));
}

// Drops segments that are mostly dead or have many peers, and adds their subjects to those to be refreshed.
Sql dropping_segments(const TextTables& tables) {
  return format_sql(R"(WITH sized AS (
SELECT id, living < cardinality(dead) AS hollow, words + living AS size,
  count(*) OVER (PARTITION BY predicate, named, tag, floor(log({merged}, words + living + 1))) AS peers FROM {segments}
),
doomed AS (
DELETE FROM {segments} WHERE id IN (SELECT id FROM sized WHERE hollow OR (peers >= {merged} AND size < {largest} / {merged})) RETURNING id
),
words AS (DELETE FROM {postings} WHERE segment = ANY (ARRAY(TABLE doomed))),
freed AS (DELETE FROM {literals} WHERE segment = ANY (ARRAY(TABLE doomed)) RETURNING subject)
SELECT ARRAY(TABLE freed UNION SELECT unnest($1)))",
                    arg<"merged">(segments_a_merge), arg<"largest">(largest_merged_words),
                    arg<"postings">(tables.postings), arg<"segments">(tables.segments),
                    arg<"literals">(tables.literals));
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
  const Sql all = stored_literals(writer, index, {});
  const Sql touched = stored_literals(writer, index, "$1::bigint[]");
  return {.create = creating(tables),
          .widen = dropping_segments(tables),
          .rebuild = {"DELETE FROM " + tables.postings, "DELETE FROM " + tables.segments,
                      "DELETE FROM " + tables.literals, inverting(terms, tables, index, all, "NULL"),
                      format_sql("ANALYZE {} (segment, word, stem), {}, {} (id)", tables.postings,
                                 tables.literals, tables.segments)},
          .refresh = {marking_dead(tables, touched),
                      inverting(terms, tables, index, unlisted_literals(tables, touched), "$1::text")},
          .count_of_faults = text_faults(terms, tables, all)};
}

}  // namespace roost::sparql
