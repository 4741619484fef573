#include "pgext/bridge/sqlstate.h"

#include "pgext/text/segment_format.h"
#include "query/syntax/parser.h"

namespace roost {

const char* sqlstate_of(const std::exception& error) {
  // These have codes of their own, which say more than their kind does.
  if (dynamic_cast<const sparql::SyntaxError*>(&error) != nullptr) return "42601";  // syntax_error
  if (dynamic_cast<const DamagedIndex*>(&error) != nullptr) return "22P03";  // invalid_binary_representation
  if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) return "53200";  // out_of_memory

  switch (kind_of(error)) {
    case ErrorKind::bad_input:
      return "22023";  // invalid_parameter_value
    case ErrorKind::not_found:
      return "42704";  // undefined_object
    case ErrorKind::conflict:
      return "55000";  // object_not_in_prerequisite_state
    case ErrorKind::limit:
      return "54000";  // program_limit_exceeded
    case ErrorKind::timeout:
      return "57014";  // query_canceled
    case ErrorKind::unavailable:
      return "53000";  // insufficient_resources
    case ErrorKind::internal:
      break;
  }
  return "XX000";  // internal_error
}

}  // namespace roost
