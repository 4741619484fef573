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
  Merger merger(writer, nullptr);
  merger.admit_no_strays();
  merger.add(holders_of_overflow(rows, writer.tags()), {}, {});
  return writer.sees_postponed_values();
}

}  // namespace

void postpone_values_without_room(Connection& connection, const std::string& schema) {
  connection.execute(format_sql(
      "INSERT INTO {schema}.roost_postponed SELECT DISTINCT subject, predicate FROM {schema}.overflow "
      "WHERE cause = {cause} AND graph IS NULL ON CONFLICT DO NOTHING",
      arg<"schema">(Identifier(schema)), arg<"cause">(static_cast<int>(OverflowCause::no_room))));
}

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
