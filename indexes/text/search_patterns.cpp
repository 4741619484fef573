#include "indexes/text/search_patterns.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "core/error.h"
#include "core/io/utf8.h"
#include "core/rdf/vocabulary.h"
#include "query/algebra/printer.h"
#include "query/plan/row_planner.h"
#include "query/syntax/text_vocabulary.h"

namespace roost::sparql {
namespace {

// Removes the first triple of that subject and predicate, and returns its object.
std::optional<VarOrTerm> take_object(std::vector<TriplePattern>& triples, const VarOrTerm& subject,
                                     std::string_view predicate) {
  const auto found = std::ranges::find_if(triples, [&](const TriplePattern& triple) {
    return triple.subject == subject && plan::constant_iri(triple.predicate) == predicate;
  });
  if (found == triples.end()) return std::nullopt;
  VarOrTerm object = found->object;
  triples.erase(found);
  return object;
}

// The items of a list in round brackets. Anything else is its own only item.
std::vector<VarOrTerm> take_list(std::vector<TriplePattern>& triples, const VarOrTerm& head) {
  std::vector<VarOrTerm> items;
  for (std::optional<VarOrTerm> cell = head;
       cell && std::holds_alternative<Variable>(*cell) && std::get<Variable>(*cell).hidden();) {
    const std::optional<VarOrTerm> item = take_object(triples, *cell, rdf::first);
    if (!item) break;
    items.push_back(*item);
    cell = take_object(triples, *cell, rdf::rest);
  }
  return items.empty() ? std::vector{head} : items;
}

bool is_search_string(const VarOrTerm& part) {
  return plan::is_literal_term(part) && std::get<Term>(part).datatype.empty();
}

template <typename Number>
bool read_option_number(std::string_view digits, std::optional<Number>& target) {
  Number number = 0;
  if (target || std::from_chars(digits.begin(), digits.end(), number).ptr != digits.end() || !(number >= 0))
    return false;
  target = number;
  return true;
}

bool read_jena_option(const Term& option, TextSearch& search) {
  if (option.datatype == xsd::integer)
    return option.value.size() < 19 && read_option_number(option.value, search.limit);
  if (option.datatype == xsd::decimal || option.datatype == xsd::double_precision)
    return read_option_number(option.value, search.threshold);
  const std::string_view name = std::string_view(option.value).substr(0, option.value.find(':') + 1);
  if (name == "lang:") search.language = ascii_lower_case(option.value.substr(name.size()));
  if (name == "highlight:") search.highlight = option.value.substr(name.size());
  return name == "lang:" || name == "highlight:";
}

SearchPattern jena_search(const TriplePattern& triple, std::vector<TriplePattern>& triples) {
  const std::vector<VarOrTerm> results = take_list(triples, triple.subject);
  const std::vector<VarOrTerm> arguments = take_list(triples, triple.object);
  if (results.size() > 5) throw Error("text:query gives at most (?subject ?score ?literal ?graph ?property)");
  const auto result = [&](std::size_t at) {
    return at < results.size() ? std::optional(results[at]) : std::nullopt;
  };
  SearchPattern pattern{
      .subject = results.front(), .predicate = result(4), .score = result(1), .literal = result(2)};
  auto argument = arguments.begin();
  for (; argument != arguments.end() && !plan::constant_iri(*argument).empty(); ++argument)
    pattern.search.properties.emplace_back(plan::constant_iri(*argument));
  if (argument == arguments.end() || !is_search_string(*argument))
    throw Error(
        "text:query needs its search as a string in the query: ?s text:query (PROPERTY \"words\" LIMIT)");
  const Term& words = std::get<Term>(*argument);
  pattern.search.text = words.value;
  if (!words.language.empty()) pattern.search.language = words.language;
  while (++argument != arguments.end()) {
    if (!plan::is_literal_term(*argument) || !read_jena_option(std::get<Term>(*argument), pattern.search)) {
      throw Error(
          fmt::format("text:query cannot take {} after its search, only a limit, a least score, \"lang:TAG\" "
                      "and \"highlight:\"",
                      to_string(*argument)));
    }
  }
  return pattern;
}

// `earlier` has the searches that have already taken a triple.
SearchPattern virtuoso_search(const TriplePattern& triple, std::vector<TriplePattern>& triples,
                              const std::vector<SearchPattern>& earlier) {
  if (!is_search_string(triple.object)) throw Error("bif:contains needs its search as a string in the query");
  SearchPattern pattern{{std::get<Term>(triple.object).value, text::Dialect::virtuoso}};
  pattern.score = take_object(triples, triple.subject, text::virtuoso_score);
  pattern.literal = triple.subject;
  const auto source = std::ranges::find_if(triples, [&](const TriplePattern& other) {
    return other.object == triple.subject && !is_search_triple(other);
  });
  const auto sibling = std::ranges::find(earlier, pattern.literal, &SearchPattern::literal);
  if (source != triples.end()) {
    pattern.subject = source->subject;
    if (!plan::constant_iri(source->predicate).empty()) {
      pattern.search.properties = {std::get<Term>(source->predicate).value};
    } else {
      pattern.predicate = source->predicate;
    }
    triples.erase(source);
  } else if (sibling != earlier.end()) {
    pattern.subject = sibling->subject;
    pattern.predicate = sibling->predicate;
    pattern.search.properties = sibling->search.properties;
  } else {
    throw Error(fmt::format("bif:contains needs a triple in the same group whose object is {}",
                            to_string(triple.subject)));
  }
  return pattern;
}

}  // namespace

bool is_search_triple(const TriplePattern& triple) {
  const std::string_view predicate = plan::constant_iri(triple.predicate);
  return predicate == text::jena_query || text::is_virtuoso_contains(predicate);
}

std::vector<SearchPattern> take_searches(std::vector<TriplePattern>& triples) {
  std::vector<SearchPattern> searches;
  // Jena's first, so that its lists are gone and its literals can be searched again.
  for (const bool is_jena : {true, false}) {
    const auto is_next = [&](const TriplePattern& triple) {
      return is_search_triple(triple) &&
             (plan::constant_iri(triple.predicate) == text::jena_query) == is_jena;
    };
    for (auto found = std::ranges::find_if(triples, is_next); found != triples.end();
         found = std::ranges::find_if(triples, is_next)) {
      const TriplePattern triple = *found;
      triples.erase(found);
      searches.push_back(is_jena ? jena_search(triple, triples) : virtuoso_search(triple, triples, searches));
    }
  }
  return searches;
}

}  // namespace roost::sparql
