#include "query/syntax/self_contained.h"

#include <fmt/core.h>

namespace roost::sparql {

std::string self_contained(const std::string& query, const ParseOptions& syntax) {
  std::string text = syntax.base.empty() ? "" : "BASE <" + syntax.base + ">\n";
  for (const auto& [name, iri] : syntax.prefixes) {
    if (query.find(name + ':') != std::string::npos) text += fmt::format("PREFIX {}: <{}>\n", name, iri);
  }
  return text + query;
}

}  // namespace roost::sparql
