#include "mapper/storage/union_all.h"

#include "core/sql/format.h"

namespace roost {

// In halves, since PostgreSQL recurses once for each link of a chain of unions.
Sql union_all_sql(std::span<const Sql> selects) {
  if (selects.size() <= 64) return joined(selects, "\n  UNION ALL ");
  const std::size_t half = selects.size() / 2;
  return format_sql("({})\n  UNION ALL ({})", union_all_sql(selects.first(half)),
                    union_all_sql(selects.subspan(half)));
}

}  // namespace roost
