// What the extension's C++ needs of its session to keep things from one call to the next.
#pragma once

#include "pgext/text/database.h"

namespace roost {

class Backend : public Database {
 public:
  // A SELECT with a generic plan, which lasts until it is dropped. PostgreSQL makes the plan anew when a
  // table changes, and checks the caller's rights at each run.
  using Plan = std::uint64_t;
  virtual Plan keep_plan(const Sql& select, const std::vector<Cell>& parameter_types) = 0;
  virtual void drop_plan(Plan plan) = 0;

  virtual void select_by(Plan plan, const std::vector<Cell>& parameters,
                         const std::function<void(Cells)>& consume) = 0;
  // Its rows become the function's.
  virtual void emit_all(Plan plan, const std::vector<Cell>& parameters) = 0;

  virtual std::uint32_t role() const = 0;
  // It rises whenever what a role may see could have changed, also by a rollback.
  virtual std::uint64_t rights_version() const = 0;
};

}  // namespace roost
