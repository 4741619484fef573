#include "loader/write/postponed_values.h"

#include "loader/write/merger.h"
#include "mapper/catalog/scripts.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

struct TablesStillBusy {};

// Returns whether there were any. Adding a statement that the store has puts it where it belongs now.
bool place_some(SharedWriter& writer) {
  if (!writer.may_alter_tables()) throw TablesStillBusy();
  const Rows rows = writer.connection().execute(fixed_statement(writer.mapping().schema, "take_postponed"));
  HolderBuffer buffer;
  for (int row = 0; row < rows.size(); ++row) {
    const std::string lexical = from_stored_text(rows.text(row, 3));
    std::string packed;
    pack_value(packed, {.predicate = rows.integer(row, 1),
                        .object = rows.integer(row, 2),
                        .tag = writer.tags().number(rows.text(row, 4), rows.text(row, 5)),
                        .lexical = lexical});
    buffer.add(rows.integer(row, 0), packed, 0);
  }
  Merger(writer, nullptr).add(buffer.take(100), {}, {});
  return writer.sees_postponed_values();
}

}  // namespace

bool place_postponed_values(SharedWriter& writer, std::chrono::milliseconds patience) {
  try {
    for (bool had_some = true; had_some;) {
      if (!writer.run({.patience = patience}, [&] { had_some = place_some(writer); })) return false;
    }
  } catch (const TablesStillBusy&) {
    return false;
  }
  return true;
}

}  // namespace roost
