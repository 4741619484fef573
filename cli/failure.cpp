#include "cli/failure.h"

#include <iostream>

#include "core/pg/database_error.h"

namespace roost {
namespace {

// Scripts rely on 1 for every kind. Only bad input that lies in the arguments has a status of its own.
int exit_status_of(const std::exception& error) {
  return dynamic_cast<const UsageError*>(&error) != nullptr ? 2 : 1;
}

std::string failure_text(const std::exception& error) {
  if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) return "out of memory";
  const auto* of_database = dynamic_cast<const DatabaseError*>(&error);
  return error.what() + (of_database != nullptr ? '\n' + of_database->detail() : "");
}

}  // namespace

int report_failure(const std::exception& error) {
  const std::string message = failure_text(error);
  std::cerr << "roost: " << message << (message.ends_with('\n') ? "" : "\n");
  return exit_status_of(error);
}

}  // namespace roost
