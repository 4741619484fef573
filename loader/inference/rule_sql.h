#pragma once

#include <optional>
#include <string>

#include "loader/inference/fact_sources.h"

namespace roost {

// PostgreSQL cannot estimate a join of unions, and the caller knows how many facts it starts from.
enum class JoinMethod : std::uint8_t { probe, hash };

// Statements that make the planner use the method, or with none, choose freely again, until the next commit.
std::string planner_settings(std::optional<JoinMethod> method);

// What follows JOIN, for a table under an alias. `key` is what an index is to serve, whatever the statistics
// say of `rest`. The rows have their ctid as the column `place`.
std::string join_sql(JoinMethod method, const std::string& table, std::string_view alias,
                     std::string_view key, std::string_view rest = "true");

// One way to evaluate a rule.
struct RulePass {
  const Rule& rule;
  JoinMethod method = JoinMethod::hash;

  // Only where this atom, the head or one of the body, matches these facts. If null, everywhere.
  const Atom* start = nullptr;
  FactSource start_facts;

  std::string gone;  // if not empty, the facts in this table count as if they still held
};

// A SELECT of the pass's distinct conclusions, like facts_sql. Empty if there can be none.
std::string head_facts_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass);

// Gives such facts the columns of roost_inferred. Unless the pass has `gone`, only those that do not hold
// yet.
std::string conclusions_sql(const FactSources& sources, const RulePass& pass, const std::string& head_facts);

// A SELECT of the facts in any of the sources: s, p and o, and for literals also datatype and lang.
std::string facts_sql(const std::vector<FactSource>& sources);

}  // namespace roost
