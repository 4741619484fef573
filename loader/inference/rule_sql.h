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

// One way to evaluate a rule.
struct RulePass {
  const Rule& rule;
  JoinMethod method = JoinMethod::hash;

  // Only where this atom, the head or one of the body, matches these facts. If null, everywhere.
  const Atom* start = nullptr;
  FactSource start_facts;

  bool adds = true;                   // so it may leave out the conclusions that are asserted
  bool skips_asserted_start = false;  // a start that is a membership which the asserted classes imply
  bool reads_only_asserted = false;
  bool ignores_masks = false;  // a conclusion is new even if a narrower class is inferred
};

// A SELECT of the pass's distinct conclusions, like facts_sql. Empty if there can be none.
Sql head_facts_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass);

// Those of such facts that do not hold yet, with the columns of roost_inferred.
Sql conclusions_sql(const FactSources& sources, const RulePass& pass, const Sql& head_facts);

// Those of such facts that are in roost_inferred.
Sql stored_conclusions_sql(const FactSources& sources, const RulePass& pass, const Sql& head_facts);

// For a pass that probes from the head: up to `limit` instances for each start. A row has the conclusion, and
// then each premise with all columns of facts_sql. Empty if there can be none.
Sql instances_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass, int limit);

// For a pass that concludes links: one for each instance, like facts_sql. It counts as asserted if all of the
// premises are. Empty if there can be none.
Sql concluded_links_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass);

// A SELECT of the facts in any of the sources: s, p and o, for literals also datatype and lang, and asserted.
Sql facts_sql(const std::vector<FactSource>& sources);

}  // namespace roost
