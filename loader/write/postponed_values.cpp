#include "loader/write/postponed_values.h"

#include "loader/write/merger.h"
#include "loader/write/overflow_holders.h"
#include "mapper/catalog/scripts.h"

namespace roost {
namespace {

struct TablesStillBusy {};

// Returns whether there were any. Adding a statement that the store has puts it where it belongs now.
bool place_some(SharedWriter& writer) {
  if (!writer.may_alter_tables()) throw TablesStillBusy();
  const Rows rows = writer.connection().execute(fixed_statement(writer.mapping().schema, "take_postponed"));
  Merger(writer, nullptr).add(holders_of_overflow(rows, writer.tags()), {}, {});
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
