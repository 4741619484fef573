// What the extension's C++ sees of the PostgreSQL session that it runs in.
#pragma once

#include <charconv>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/error.h"
#include "core/sql/format.h"

namespace roost {

// A value as its text, or the bytes of a bytea.
using Cell = std::optional<std::string_view>;
using Cells = std::span<const Cell>;

// What the extension's C++ can ask of the session that it runs in. Any call may throw.
class Database {
 public:
  virtual ~Database() = default;

  // The parameters are text. `consume` gets the rows as they come, and must not select.
  virtual void select(const Sql& sql, const std::vector<Cell>& parameters,
                      const std::function<void(Cells)>& consume) = 0;

  // A row of the function's result. A boolean is a number.
  using Result = std::variant<Cell, std::int64_t, double>;
  virtual void emit(std::initializer_list<Result> row) = 0;

  virtual void check_for_cancel() = 0;
  virtual std::size_t cache_bytes() const = 0;
};

// The bytes of an index are not as Roost writes them.
class DamagedIndex : public InternalError {
 public:
  DamagedIndex()
      : InternalError("a text index is damaged; repeat the `roost index text` command that made it") {}
};

// The table in an argument of the type regclass, whose name PostgreSQL has quoted.
inline Sql table_in(const Cell& cell) { return Sql::trusted(std::string(cell.value())); }

// 0 for NULL.
template <typename Number = std::int64_t>
Number number_in(const Cell& cell) {
  Number number = 0;
  if (cell && std::from_chars(cell->data(), cell->data() + cell->size(), number).ec != std::errc())
    throw Error("'" + std::string(*cell) + "' is not a number in range");
  return number;
}

}  // namespace roost
