// The SQL that runs one search on the text indexes of a store.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "indexes/text/search_syntax.h"
#include "query/sqlgen/relations.h"

namespace roost::sparql {

struct TextSearch {
  std::string text;
  text::Dialect dialect = text::Dialect::lucene;
  std::vector<std::string> properties;  // empty for all that are indexed
  std::optional<std::string> language;
  std::optional<std::int64_t> limit;
  std::optional<double> threshold;
  std::optional<std::string> highlight;  // the style of snippets
};

struct SearchScope {
  bool named_graphs = false;  // all of them, in place of the default graph
  bool for_later = false;     // the SQL is saved, so the indexes need not be usable now
};

// A SELECT of subject, its uri, predicate, score, literal and, if asked for, snippet. The last two are term
// text, and cost nothing unless they are read. The writer's layout sees inference. Throws Error if the search
// is malformed, NotFoundError if it has no index, and UnavailableError if that cannot be used now.
Sql hits_sql(const RelationWriter& writer, const TextSearch& search, const SearchScope& scope);

}  // namespace roost::sparql
