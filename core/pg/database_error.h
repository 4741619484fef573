// Errors of PostgreSQL, with the kind that their SQLSTATE gives them.
#pragma once

#include <string>
#include <string_view>

#include "core/error.h"

namespace roost {

ErrorKind kind_of_sqlstate(std::string_view sqlstate);

// An error that the server reported, or a lost connection (SQLSTATE class 08).
class DatabaseError : public ClassifiedError {
 public:
  DatabaseError(const std::string& message, std::string sqlstate, std::string detail = {},
                std::string constraint = {})
      : ClassifiedError(kind_of_sqlstate(sqlstate), message),
        sqlstate_(std::move(sqlstate)),
        detail_(std::move(detail)),
        constraint_(std::move(constraint)) {}
  const std::string& sqlstate() const { return sqlstate_; }
  const std::string& detail() const { return detail_; }

  const std::string& constraint() const { return constraint_; }  // that was violated

 private:
  std::string sqlstate_;
  std::string detail_;
  std::string constraint_;
};

// Whether the session has ended, or never began.
inline bool is_lost_connection(const DatabaseError& error) {
  return error.sqlstate().starts_with("08") || error.sqlstate().starts_with("57P");
}

}  // namespace roost
