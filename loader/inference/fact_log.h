// The facts that one change brings or takes.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "loader/inference/fact_sources.h"

namespace roost {

// A temporary table of facts, each with the round of inference and the rule that brought it. Round 0 has
// asserted facts.
class FactLog {
 public:
  enum class Indexes : std::uint8_t { by_round, by_resource_too };
  FactLog(Connection& connection, const Mapping& mapping, const Sql& name, Indexes indexes);

  const Sql& table() const { return table_; }

  struct Kind {
    ResourceId predicate = 0;
    bool is_literal = false;
    ResourceId class_id = 0;  // of a membership
    std::uint64_t count = 0;
  };

  // The facts of some rounds.
  struct Slice {
    Sql table;
    Sql condition;
    std::vector<Kind> kinds;

    std::uint64_t count() const;
    std::uint64_t count(const FactSources& sources, const Atom& atom) const;
    FactSource facts(const FactSources& sources, const Atom& atom) const;
  };
  Slice round(int number) const;
  Slice all() const;

  // Not left to a destructor, since after a failure the rollback does it.
  void drop() const;

 private:
  Slice slice(Sql condition) const;

  Connection& connection_;
  Sql table_;
};

}  // namespace roost
