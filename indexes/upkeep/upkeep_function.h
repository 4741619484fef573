// A function of PL/pgSQL that is written for the indexes of one mapping.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/pg/connection.h"

namespace roost {

struct UpkeepFunction {
  // With `once`, a session keeps the plans, which find every row by a key whatever the statistics say.
  enum class Planning : std::uint8_t { once, each_time };

  Sql name;
  Sql arguments;
  Sql result;
  Sql variables;
  Sql statements;
  Planning planning = Planning::once;
};

// Creates or replaces it, unless the store has it with the same body and settings.
void put_in_place(Connection& connection, const UpkeepFunction& function);

// Runs the branch whose number, from 1, is in `place$`, or none if that is NULL. It takes few comparisons,
// and only the statements that run are ever planned.
Sql branch_sql(std::span<const Sql> branches);

}  // namespace roost
