// Turns a rule into SQL.
#pragma once

#include <optional>
#include <string>

#include "loader/inference/fact_sources.h"

namespace roost {

// PostgreSQL cannot estimate a join of unions, and the caller knows how many facts it starts from.
enum class JoinMethod : std::uint8_t { probe, hash };

// Statements that make the planner use the method, or with none, choose freely again, until the next commit.
Sql planner_settings(std::optional<JoinMethod> method);

// What follows JOIN, for a table under an alias. `key` is what an index is to serve, whatever the statistics
// say of `rest`. The rows have their address as the column `place`.
Sql join_sql(JoinMethod method, const Sql& table, const Sql& alias, const Sql& key, const Sql& rest = "true");

// One way to evaluate a rule.
struct RulePass {
  const Rule& rule;
  JoinMethod method = JoinMethod::hash;

  // Only where this atom, the head or one of the body, matches these facts. If null, everywhere.
  const Atom* start = nullptr;
  FactSource start_facts;

  Sql gone;  // if not empty, the facts in this table count as if they still held
};

// A SELECT of the pass's distinct conclusions, like facts_sql. Empty if there can be none.
Sql head_facts_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass);

// Gives such facts the columns of roost_inferred. Unless the pass has `gone`, only those that do not hold
// yet.
Sql conclusions_sql(const FactSources& sources, const RulePass& pass, const Sql& head_facts);

// A SELECT of the facts in any of the sources: s, p and o, and for literals also datatype and lang.
Sql facts_sql(const std::vector<FactSource>& sources);

}  // namespace roost
