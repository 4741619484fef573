#include "core/pg/database_error.h"

#include <array>
#include <utility>

namespace roost {

ErrorKind kind_of_sqlstate(std::string_view sqlstate) {
  // Codes before their classes. Roost writes the statements, so any other failure of one is its own fault.
  static constexpr auto kinds = std::to_array<std::pair<std::string_view, ErrorKind>>({
      {"57014", ErrorKind::timeout},      // query canceled
      {"55P03", ErrorKind::timeout},      // lock not available
      {"25P03", ErrorKind::timeout},      // idle in transaction
      {"25P04", ErrorKind::timeout},      // transaction timeout
      {"25006", ErrorKind::unavailable},  // read-only transaction
      {"42501", ErrorKind::unavailable},  // insufficient privilege
      {"53400", ErrorKind::limit},        // configuration limit exceeded
      {"42P07", ErrorKind::conflict},     // duplicate table
      {"42704", ErrorKind::not_found},    // undefined object
      {"3F000", ErrorKind::not_found},    // no such schema
      {"P0002", ErrorKind::not_found},    // no data found
      {"P0001", ErrorKind::bad_input},    // RAISE in a function or a user's trigger
      {"08", ErrorKind::unavailable},     // connection
      {"28", ErrorKind::unavailable},     // authorization
      {"53", ErrorKind::unavailable},     // disk full, out of memory
      {"57", ErrorKind::unavailable},     // shutdown
      {"58", ErrorKind::unavailable},     // I/O
      {"54", ErrorKind::limit},           // program limit
      {"23", ErrorKind::conflict},        // constraint
      {"2B", ErrorKind::conflict},        // dependent objects
      {"40", ErrorKind::conflict},        // serialization, deadlock
      {"55", ErrorKind::conflict},        // object not in prerequisite state
      {"0A", ErrorKind::bad_input},       // feature not supported
      {"22", ErrorKind::bad_input},       // data exception
  });
  for (const auto& [code, kind] : kinds) {
    if (sqlstate.starts_with(code)) return kind;
  }
  return ErrorKind::internal;
}

}  // namespace roost
