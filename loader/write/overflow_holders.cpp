#include "loader/write/overflow_holders.h"

#include "loader/holders/value.h"
#include "mapper/values/stored_text.h"

namespace roost {

std::vector<Holder> holders_of_overflow(const Rows& rows, TagTable& tags) {
  HolderBuffer buffer;
  for (int row = 0; row < rows.size(); ++row) {
    const std::string lexical = from_stored_text(rows.text(row, 3));
    std::string packed;
    pack_value(packed, {.predicate = rows.integer(row, 1),
                        .object = rows.integer(row, 2),
                        .tag = tags.number(rows.text(row, 4), rows.text(row, 5)),
                        .lexical = lexical});
    buffer.add(rows.integer(row, 0), packed, 0);
  }
  return buffer.take(100);
}

}  // namespace roost
