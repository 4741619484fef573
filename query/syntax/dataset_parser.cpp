#include "query/syntax/dataset_parser.h"

#include <set>
#include <utility>

namespace roost::sparql {

std::optional<Dataset> parse_dataset(TokenStream& tokens, TermParser& terms, std::string_view keyword) {
  if (!tokens.at(keyword)) return std::nullopt;
  std::set<std::string> merged;
  std::set<std::string> named;
  while (tokens.accept(keyword)) {
    auto& graphs = tokens.accept("NAMED") ? named : merged;
    graphs.insert(terms.iri());
  }
  return Dataset{{merged.begin(), merged.end()}, std::vector<std::string>(named.begin(), named.end())};
}

}  // namespace roost::sparql
