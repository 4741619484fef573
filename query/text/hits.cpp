#include "query/text/hits.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/error.h"
#include "core/pg/quoting.h"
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
    throw Error(fmt::format("{0} has no text index. Make one with: roost index text --property '{0}'",
                            to_string(make_iri(*missing), mapping.prefixes)));
  }
  if (shares.empty()) throw Error("the store has no text index. Make one with: roost index text");
  return shares;
}

std::string predicate_ids(const Mapping& mapping, const std::vector<std::string>& iris) {
  std::vector<std::string> ids;
  for (const std::string& iri : iris) {
    const std::optional<PropertyIndex> known = mapping.find_property(iri);
    ids.push_back(known ? fmt::format("{} /* {} */", mapping.properties[*known].id,
                                      mapping.properties[*known].column_name)
                        : fmt::format("coalesce({}({}), 0)", mapping.qualified("id_of"), quote_literal(iri)));
  }
  return fmt::format("ARRAY[{}]::bigint[]", fmt::join(ids, ", "));
}

std::string search_call(const Mapping& mapping, const Share& share, const TextSearch& search,
                        const SearchScope& scope) {
  std::vector<std::string> arguments = {quote_literal(mapping.qualified(share.index->name + "$segments")),
                                        quote_literal(mapping.qualified(share.index->name + "$postings")),
                                        quote_literal(search.text)};
  if (search.dialect == text::Dialect::virtuoso) arguments.emplace_back("virtuoso => true");
  if (!share.only.empty()) arguments.push_back("predicates => " + predicate_ids(mapping, share.only));
  if (!share.excluded.empty()) arguments.push_back("excluded => " + predicate_ids(mapping, share.excluded));
  if (scope.named_graphs) arguments.emplace_back("named => true");
  if (search.language) arguments.push_back("lang => " + quote_literal(*search.language));
  if (search.limit) arguments.push_back(fmt::format("top => {}", *search.limit));
  if (search.threshold) arguments.push_back(fmt::format("threshold => '{}'", *search.threshold));
  return fmt::format("roost.text_hits({})", joined(arguments, ", "));
}

// Finds the literal of the row hit$ again, among its subject's values.
std::string literal_of_hit(const RelationWriter& writer, const Share& share, const SearchScope& scope) {
  const Terms& terms = writer.terms();
  const auto chosen = [](const std::string& values) {
    return fmt::format("(SELECT literal FROM {} v WHERE roost.text_digest(literal) = hit$.digest LIMIT 1)",
                       nested_sql(values + " OFFSET 0"));
  };
  if (scope.named_graphs) {
    return chosen(fmt::format(
        "SELECT {} AS literal FROM {} WHERE subject = hit$.subject AND predicate + 0 = hit$.predicate",
        terms.call("literal", {"lexical", "datatype", "lang"}), writer.mapping().qualified("overflow")));
  }
  const auto values_of = [&](const VarOrTerm& predicate) {
    const Relation values = writer.write(
        make_pattern(Join{{make_pattern(relation_of_ids({"s"}, "SELECT hit$.subject AS id", true)),
                           make_pattern(Bgp{{{Variable{"s"}, predicate, Variable{"o"}}}})}}),
        {{"o"}});
    return chosen(fmt::format("SELECT {} AS literal FROM {}",
                              terms.literal_text(column_term(values, {"o"}, "v")),
                              from_item_of(values, "v")));
  };
  if (share.only.size() <= 1)
    return values_of(share.only.empty() ? VarOrTerm(Variable{"p"}) : make_iri(share.only.front()));
  std::string cases;
  for (const std::string& iri : share.only)
    cases += fmt::format("\nWHEN hit$.predicate = ANY ({}) THEN {}", predicate_ids(writer.mapping(), {iri}),
                         values_of(make_iri(iri)));
  return "CASE" + cases + " END";
}

}  // namespace

std::string hits_sql(const RelationWriter& writer, const TextSearch& search, const SearchScope& scope) {
  text::parse_search(search.text, search.dialect);
  if (search.highlight) text::parse_snippet_style(*search.highlight);
  std::vector<std::string> selects;
  for (const Share& share : shares_of(writer.mapping(), search.properties)) {
    if (!share.index->is_usable() && !scope.for_later)
      throw Error(fmt::format("the text index {} cannot be used now; `roost index list` tells why",
                              share.index->name));
    const std::string literal = literal_of_hit(writer, share, scope);
    const std::string snippet =
        !search.highlight
            ? ""
            : fmt::format(",\nroost.text_snippet({}, {}, {}, {}, {}) AS snippet", literal,
                          quote_literal(search.text), search.dialect == text::Dialect::virtuoso,
                          quote_literal(share.index->definition), quote_literal(*search.highlight));
    selects.push_back(fmt::format("SELECT subject, uri, predicate, score,\n{} AS literal{}\nFROM {} AS hit$",
                                  literal, snippet, search_call(writer.mapping(), share, search, scope)));
  }
  const std::string all = joined(selects, "\nUNION ALL\n");
  return selects.size() > 1 && search.limit
             ? fmt::format("{}\nORDER BY score DESC, subject, predicate LIMIT {}", all, *search.limit)
             : all;
}

}  // namespace roost::sparql
