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
  DatabaseError(const std::string& message, std::string sqlstate, std::string detail = {})
      : ClassifiedError(kind_of_sqlstate(sqlstate), message),
        sqlstate_(std::move(sqlstate)),
        detail_(std::move(detail)) {}
  const std::string& sqlstate() const { return sqlstate_; }
  const std::string& detail() const { return detail_; }

 private:
  std::string sqlstate_;
  std::string detail_;
};

}  // namespace roost
