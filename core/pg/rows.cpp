#include <libpq-fe.h>

#include <charconv>

#include "core/pg/connection.h"

namespace roost {
namespace {

std::int64_t integer_or_zero(std::string_view text) {
  std::int64_t value = 0;
  if (text.empty()) return value;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (problem != std::errc() || end != text.data() + text.size()) {
    throw InternalError("PostgreSQL returned \"" + std::string(text) +
                        "\" where a 64-bit integer was expected");
  }
  return value;
}

}  // namespace

Rows::Rows(pg_result* result) : result_(result, PQclear) {}

int Rows::size() const { return PQntuples(result_.get()); }

int Rows::columns() const { return PQnfields(result_.get()); }

bool Rows::is_null(int row, int column) const { return PQgetisnull(result_.get(), row, column) != 0; }

std::string_view Rows::text(int row, int column) const {
  const char* value = PQgetvalue(result_.get(), row, column);
  if (value == nullptr) {
    throw InternalError("PostgreSQL's answer has no row " + std::to_string(row) + ", column " +
                        std::to_string(column));
  }
  return {value, static_cast<std::size_t>(PQgetlength(result_.get(), row, column))};
}

std::int64_t Rows::integer(int row, int column) const { return integer_or_zero(text(row, column)); }

bool Rows::boolean(int row, int column) const { return text(row, column) == "t"; }

std::int64_t Rows::affected() const { return integer_or_zero(PQcmdTuples(result_.get())); }

}  // namespace roost
