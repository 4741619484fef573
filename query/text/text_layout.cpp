// NAME$postings and NAME$segments are as in pgext/text/segment_format.h. NAME$literals says where each living
// literal is, so that a change finds it by its subject. The texts themselves stay where they are.
#include <fmt/core.h>

#include "core/pg/quoting.h"
#include "query/index/index_layout.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

// This many segments of about one size are rewritten as one, until they have about 2 million words.
constexpr int segments_a_merge = 8;
constexpr int largest_merged_words = 2'000'000;

struct TextTables {
  TextTables(const Mapping& mapping, const MappedIndex& index)
      : postings(mapping.qualified(index.name + "$postings")),
        segments(mapping.qualified(index.name + "$segments")),
        literals(mapping.qualified(index.name + "$literals")) {}

  std::string postings;
  std::string segments;
  std::string literals;
};

// A SELECT of subject, predicate, named and literal; for the subjects in `ids`, a bigint[], unless that is
// empty.
std::string stored_literals(const RelationWriter& writer, const MappedIndex& index, const std::string& ids) {
  const Terms& terms = writer.terms();
  const TriplePattern any{Variable{"s"}, Variable{"p"}, Variable{"o"}};
  std::vector<VarOrTerm> predicates;
  for (const std::string& iri : index.properties) predicates.emplace_back(make_iri(iri));
  if (predicates.empty()) predicates = {any.predicate};
  std::vector<std::string> selects;
  for (const VarOrTerm& predicate : predicates) {
    PatternPtr pattern = make_pattern(Bgp{{{any.subject, predicate, any.object}}});
    if (!ids.empty())
      pattern = make_pattern(Join{
          {make_pattern(relation_of_ids({"s"}, fmt::format("SELECT id FROM unnest({}) AS id", ids), true)),
           pattern}});
    const Relation facts = writer.write(pattern, {{"s"}, {"p"}, {"o"}});
    const SqlTerm object = column_term(facts, {"o"}, "fact");
    if (!object.may_be(literal_kinds)) continue;
    const Term* constant = std::get_if<Term>(&predicate);
    selects.push_back(fmt::format(
        "SELECT {}, {}, false, {} FROM {}", terms.id(column_term(facts, {"s"}, "fact")),
        terms.id(constant != nullptr ? terms.constant(*constant) : column_term(facts, {"p"}, "fact")),
        terms.as_mixed(object).text, from_item_of(facts, "fact")));
  }
  selects.push_back(fmt::format(
      "SELECT DISTINCT subject, predicate, true, {} FROM {} WHERE {}",
      terms.call("literal", {"lexical", "datatype", "lang"}), writer.mapping().qualified("overflow"),
      all_of_sql({"graph IS NOT NULL", "object IS NULL",
                  ids.empty() ? "true" : fmt::format("subject = ANY ({})", ids),
                  index.properties.empty() ? "true" : terms.id_among("predicate", index.properties)})));
  return fmt::format("SELECT * FROM {} stored(subject, predicate, named, literal) WHERE literal IS NOT NULL",
                     nested_sql(joined(selects, "\nUNION ALL\n")));
}

std::string inverting(const Terms& terms, const TextTables& tables, const MappedIndex& index,
                      const std::string& literals, const std::string& parameter) {
  return fmt::format(R"(WITH made AS MATERIALIZED (SELECT * FROM roost.text_invert({}, {}, {})),
words AS (INSERT INTO {} SELECT segment, name, stem, bytes, positions FROM made WHERE kind = 'word'),
segments AS (
INSERT INTO {} SELECT segment, predicate, place, words, named, name, stem, '{{}}', bytes FROM made
WHERE kind = 'segment'
)
INSERT INTO {} SELECT subject, predicate, digest, checksum, segment, place, words, named FROM made
WHERE kind = 'literal')",
                     quote_literal(fmt::format("SELECT *, {} FROM {} l",
                                               terms.text(resource_term("l.subject")), nested_sql(literals))),
                     parameter, quote_literal(index.definition), tables.postings, tables.segments,
                     tables.literals);
}

constexpr const char* is_listed_literal =
    "(listed.subject, listed.predicate, listed.named, listed.digest) = (now.subject, now.predicate, "
    "now.named, now.digest)";

std::string with_digests(const std::string& literals) {
  return fmt::format("SELECT *, roost.text_digest(literal) AS digest FROM {} l", nested_sql(literals));
}

std::string burying(const TextTables& tables, const std::string& literals) {
  return fmt::format(R"(WITH now AS MATERIALIZED (SELECT subject, predicate, named, digest FROM {} l),
gone AS (
DELETE FROM {} listed WHERE subject = ANY ($1) AND NOT EXISTS (SELECT FROM now WHERE {})
RETURNING segment, place, words
)
UPDATE {} s SET dead = dead || g.places, living = living - cardinality(g.places), words = s.words - g.words
FROM (SELECT segment, array_agg(place) AS places, sum(words) AS words FROM gone GROUP BY segment) g
WHERE s.id = g.segment)",
                     nested_sql(with_digests(literals)), tables.literals, is_listed_literal, tables.segments);
}

// Drops segments that are mostly dead or have many peers, and adds their subjects to those to be refreshed.
std::string dropping_segments(const TextTables& tables) {
  return fmt::format(R"(WITH sized AS (
SELECT id, living < cardinality(dead) AS hollow, words + living AS size,
  count(*) OVER (PARTITION BY predicate, named, tag, floor(log({0}, words + living + 1))) AS peers FROM {1}
),
doomed AS (
DELETE FROM {1} WHERE id IN (SELECT id FROM sized WHERE hollow OR (peers >= {0} AND size < {4} / {0})) RETURNING id
),
words AS (DELETE FROM {2} WHERE segment = ANY (ARRAY(TABLE doomed))),
freed AS (DELETE FROM {3} WHERE segment = ANY (ARRAY(TABLE doomed)) RETURNING subject)
SELECT ARRAY(TABLE freed UNION SELECT unnest($1)))",
                     segments_a_merge, tables.segments, tables.postings, tables.literals,
                     largest_merged_words);
}

std::string text_faults(const Terms& terms, const TextTables& tables, const std::string& literals) {
  return fmt::format(
      R"(SELECT (SELECT count(*) FROM (SELECT subject, predicate, named, digest FROM {0} l OFFSET 0) now
        FULL JOIN {1} listed ON {2} WHERE now.subject IS NULL OR listed.subject IS NULL)
     + (SELECT count(*) FROM roost.text_checksums({4}, {5}) found FULL JOIN {1} listed
        USING (segment, place, subject, digest, words, checksum)
        WHERE listed.place IS NULL OR (found.uri = {6}) IS NOT TRUE)
     + (SELECT count(*) FROM (SELECT * FROM {3} WHERE living > 0) s FULL JOIN
          (SELECT segment AS id, predicate, named, count(*) AS living, sum(words) AS words FROM {1} GROUP BY 1, 2, 3) l
        USING (id, predicate, named, living, words) WHERE s.id IS NULL OR l.id IS NULL))",
      nested_sql(with_digests(literals)), tables.literals, is_listed_literal, tables.segments,
      quote_literal(tables.segments), quote_literal(tables.postings),
      terms.text(resource_term("found.subject")));
}

}  // namespace

IndexLayout text_layout(const RelationWriter& writer, const MappedIndex& index) {
  const TextTables tables(writer.mapping(), index);
  const std::string all = stored_literals(writer, index, "");
  const std::string touched = stored_literals(writer, index, "$1::bigint[]");
  const std::string unlisted = fmt::format(
      "SELECT DISTINCT ON (subject, predicate, named, digest) subject, predicate, named, literal FROM {} "
      "now\n"
      "WHERE NOT EXISTS (SELECT FROM {} listed WHERE {} OFFSET 0)",
      nested_sql(with_digests(touched) + " OFFSET 0"), tables.literals, is_listed_literal);
  return {
      .widen = dropping_segments(tables),
      .rebuild = {"DELETE FROM " + tables.postings, "DELETE FROM " + tables.segments,
                  "DELETE FROM " + tables.literals, inverting(writer.terms(), tables, index, all, "NULL"),
                  fmt::format("ANALYZE {} (segment, word, stem), {}, {} (id)", tables.postings,
                              tables.literals, tables.segments)},
      .refresh = {burying(tables, touched), inverting(writer.terms(), tables, index, unlisted, "$1::text")},
      .count_of_faults = text_faults(writer.terms(), tables, all)};
}

std::string text_tables_sql(const RelationWriter& writer, const MappedIndex& index) {
  const TextTables tables(writer.mapping(), index);
  return fmt::format(R"(
CREATE TABLE {0} (segment bigint NOT NULL, word text COLLATE "C" NOT NULL, stem text COLLATE "C",
                  places bytea NOT NULL, positions bytea NOT NULL) WITH (toast_tuple_target = 512);
ALTER TABLE {0} ALTER places SET STORAGE EXTERNAL, ALTER positions SET STORAGE EXTERNAL;
CREATE INDEX ON {0} (word);
CREATE INDEX ON {0} (stem) WHERE stem IS NOT NULL;
CREATE INDEX ON {0} (segment);
CREATE TABLE {1} (id bigint PRIMARY KEY, predicate bigint NOT NULL, living bigint NOT NULL, words bigint NOT NULL,
                  named boolean NOT NULL, tag text NOT NULL, stemmer text NOT NULL, dead integer[] NOT NULL,
                  entries bytea NOT NULL);
ALTER TABLE {1} ALTER entries SET STORAGE EXTERNAL;
CREATE TABLE {2} (subject bigint NOT NULL, predicate bigint NOT NULL, digest bigint NOT NULL, checksum bigint NOT NULL,
                  segment bigint NOT NULL, place integer NOT NULL, words integer NOT NULL, named boolean NOT NULL);
CREATE INDEX ON {2} (subject);
CREATE INDEX ON {2} (segment);
COMMENT ON TABLE {0} IS 'Roost: where each word of a text index occurs';
COMMENT ON TABLE {1} IS 'Roost: the segments of a text index';
COMMENT ON TABLE {2} IS 'Roost: the literals of a text index';)",
                     tables.postings, tables.segments, tables.literals);
}

}  // namespace roost::sparql
