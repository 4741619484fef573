#include "mapper/ddl/union_all.h"

#include <fmt/format.h>

namespace roost {

// In halves, since PostgreSQL recurses once for each link of a chain of unions.
std::string union_all_sql(std::span<const std::string> selects) {
  if (selects.size() <= 64) return fmt::to_string(fmt::join(selects, "\n  UNION ALL "));
  const std::size_t half = selects.size() / 2;
  return fmt::format("({})\n  UNION ALL ({})", union_all_sql(selects.first(half)),
                     union_all_sql(selects.subspan(half)));
}

}  // namespace roost
