#include "indexes/text/hits.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "indexes/definition/index_tables.h"
#include "indexes/definition/predicate_id.h"
#include "query/algebra/printer.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

// The properties that one index is searched for: `only` those, or with none, all but `excluded`.
struct Share {
  const MappedIndex* index = nullptr;
  std::vector<std::string> only;
  std::vector<std::string> excluded;
};

// A property belongs to the first index that lists it, or else to the first that has all.
std::vector<Share> shares_of(const Mapping& mapping, const std::vector<std::string>& wanted) {
  std::vector<Share> shares;
  std::vector<std::string> taken;
  const auto is_taken = [&](const std::string& iri) { return std::ranges::count(taken, iri) > 0; };
  for (const bool has_all : {false, true}) {
    for (const MappedIndex& index : mapping.indexes) {
      if (index.kind != IndexKind::text || index.properties.empty() != has_all) continue;
      if (has_all && wanted.empty()) {
        shares.push_back({&index, {}, taken});
        return shares;
      }
      Share share{&index};
      for (const std::string& iri : has_all ? wanted : index.properties) {
        if (!is_taken(iri) && (wanted.empty() || std::ranges::count(wanted, iri) > 0))
          share.only.push_back(taken.emplace_back(iri));
      }
      if (!share.only.empty()) shares.push_back(std::move(share));
    }
  }
  if (const auto missing = std::ranges::find_if_not(wanted, is_taken); missing != wanted.end()) {
    throw NotFoundError(fmt::format("{0} has no text index. Make one with: roost index text --property '{0}'",
                                    to_string(make_iri(*missing), mapping.prefixes)));
  }
  if (shares.empty()) throw NotFoundError("the store has no text index. Make one with: roost index text");
  return shares;
}

Sql predicate_ids(const Mapping& mapping, const std::vector<std::string>& iris) {
  std::vector<Sql> ids;
  ids.reserve(iris.size());
  for (const std::string& iri : iris) ids.push_back(predicate_id_sql(mapping, iri, "0"));
  return format_sql("ARRAY[{}]::bigint[]", joined(ids, ", "));
}

Sql search_call(const Mapping& mapping, const Share& share, const TextSearch& search,
                const SearchScope& scope) {
  const TextTables tables(mapping, *share.index);
  std::vector<Sql> arguments = {Literal(tables.segments.text()), Literal(tables.postings.text()),
                                Literal(search.text)};
  if (search.dialect == text::Dialect::virtuoso) arguments.emplace_back("virtuoso => true");
  if (!share.only.empty()) arguments.push_back("predicates => " + predicate_ids(mapping, share.only));
  if (!share.excluded.empty()) arguments.push_back("excluded => " + predicate_ids(mapping, share.excluded));
  if (scope.named_graphs) arguments.emplace_back("named => true");
  if (search.language) arguments.push_back(format_sql("lang => {}", Literal(*search.language)));
  if (search.limit) arguments.push_back(format_sql("top => {}", *search.limit));
  if (search.threshold)
    arguments.push_back(format_sql("threshold => {}", Literal(fmt::format("{}", *search.threshold))));
  return format_sql("roost.text_hits({})", joined(arguments, ", "));
}

// Finds the literal of the row hit$ again, among its subject's values.
Sql literal_of_hit(const RelationWriter& writer, const Share& share, const SearchScope& scope) {
  const Terms& terms = writer.terms();
  const auto chosen = [](const Sql& values) {
    return format_sql("(SELECT literal FROM {} v WHERE roost.text_digest(literal) = hit$.digest LIMIT 1)",
                      nested_sql(values + " OFFSET 0"));
  };
  if (scope.named_graphs) {
    return chosen(
        writer.mapping().sql("SELECT {} AS literal FROM {schema}.overflow WHERE subject = hit$.subject AND "
                             "predicate + 0 = hit$.predicate",
                             terms.call("literal", {"lexical", "datatype", "lang"})));
  }
  const auto values_of = [&](const VarOrTerm& predicate) {
    const Relation values = writer.write(
        make_pattern(Join{{make_pattern(relation_of_ids({"s"}, "SELECT hit$.subject AS id", true)),
                           make_pattern(Bgp{{{Variable{"s"}, predicate, Variable{"o"}}}})}}),
        {{"o"}});
    return chosen(format_sql("SELECT {} AS literal FROM {}",
                             terms.literal_text(column_term(values, {"o"}, "v")), from_item_of(values, "v")));
  };
  if (share.only.size() <= 1)
    return values_of(share.only.empty() ? VarOrTerm(Variable{"p"}) : make_iri(share.only.front()));
  Sql cases;
  for (const std::string& iri : share.only)
    cases += format_sql("\nWHEN hit$.predicate = ANY ({}) THEN {}", predicate_ids(writer.mapping(), {iri}),
                        values_of(make_iri(iri)));
  return format_sql("CASE{} END", cases);
}

// A further item of the select list, or nothing if the search asks for none.
Sql snippet_column(const Sql& literal, const MappedIndex& index, const TextSearch& search) {
  if (!search.highlight) return {};
  return format_sql(",\nroost.text_snippet({literal}, {search}, {virtuoso}, {language}, {style}) AS snippet",
                    arg<"literal">(literal), arg<"search">(Literal(search.text)),
                    arg<"virtuoso">(search.dialect == text::Dialect::virtuoso),
                    arg<"language">(Literal(index.definition)), arg<"style">(Literal(*search.highlight)));
}

}  // namespace

Sql hits_sql(const RelationWriter& writer, const TextSearch& search, const SearchScope& scope) {
  text::parse_search(search.text, search.dialect);
  if (search.highlight) text::parse_snippet_style(*search.highlight);
  std::vector<Sql> selects;
  for (const Share& share : shares_of(writer.mapping(), search.properties)) {
    if (!share.index->is_usable() && !scope.for_later)
      throw UnavailableError(fmt::format("the text index {} cannot be used now; `roost index list` tells why",
                                         share.index->name));
    const Sql literal = literal_of_hit(writer, share, scope);
    selects.push_back(format_sql(
        "SELECT subject, uri, predicate, score,\n{literal} AS literal{snippet}\nFROM {hits} AS hit$",
        arg<"literal">(literal), arg<"snippet">(snippet_column(literal, *share.index, search)),
        arg<"hits">(search_call(writer.mapping(), share, search, scope))));
  }
  const Sql all = joined(selects, "\nUNION ALL\n");
  return selects.size() > 1 && search.limit
             ? format_sql("{}\nORDER BY score DESC, subject, predicate LIMIT {}", all, *search.limit)
             : all;
}

}  // namespace roost::sparql
