#include "query/sqlgen/constants.h"

#include <algorithm>

namespace roost::sparql {
namespace {

// A query with more, such as a long VALUES, is unlikely to come again in the same shape.
constexpr std::size_t max_parameters = 64;

}  // namespace

std::optional<Sql> QueryConstants::id(std::string_view uri) const {
  for (const ResourceIds* known :
       {style_.ids, style_.frequent != nullptr ? &style_.frequent->resources : nullptr}) {
    if (known == nullptr) continue;
    if (const auto found = known->find(uri); found != known->end())
      return found->second == 0 ? "NULL::bigint" : Sql(found->second) + "::bigint";
  }
  return std::nullopt;
}

Sql QueryConstants::value(const QueryParameter& parameter, const Sql& written) {
  if (style_.frequent == nullptr) return written;
  if (!parameter.is_bound && style_.frequent->values.contains(parameter.text)) return written;
  const std::size_t position = std::ranges::find(parameters_, parameter) - parameters_.begin();
  if (position == max_parameters) return written;
  if (position == parameters_.size()) parameters_.push_back(parameter);
  return style_.written_out.contains(position) ? written : "$" + Sql(position + 1);
}

}  // namespace roost::sparql
