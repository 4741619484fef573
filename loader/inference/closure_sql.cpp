#include "loader/inference/closure_sql.h"

#include <algorithm>
#include "core/sql/format.h"

namespace roost {
namespace {

enum class End : std::uint8_t { last, first };

// The pairs of `table`, each made longer at one end by a stored link.
Sql extended_sql(const Mapping& mapping, const FactSources& sources, RulePass pass, const Sql& table,
                 End end) {
  pass.start = end == End::last ? &pass.rule.body.front() : &pass.rule.body.back();
  pass.start_facts = {table + " r", {}, "r.s", "r.p", {"r.o"}};
  return head_facts_sql(mapping, sources, pass);
}

}  // namespace

Rule transitivity_of(ResourceId predicate) {
  return {{predicate, variable_slot(0), variable_slot(1)},
          {{predicate, variable_slot(0), variable_slot(2)}, {predicate, variable_slot(2), variable_slot(1)}}};
}

Rule symmetry_of(ResourceId predicate) {
  return {{predicate, variable_slot(0), variable_slot(1)}, {{predicate, variable_slot(1), variable_slot(0)}}};
}

bool is_transitivity(const Rule& rule) {
  const Rule model = transitivity_of(rule.head.predicate);
  return rule.head == model.head && std::ranges::is_permutation(rule.body, model.body);
}

Sql paths_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass, const Sql& changes) {
  // What was closed with the changes in it needs no recursion.
  const Sql further =
      pass.gone.empty() ? " UNION SELECT r.s, r.p, e.o FROM reach r JOIN step e ON e.s = r.o" : Sql();
  return format_sql(
      "WITH RECURSIVE change AS MATERIALIZED ({changes}),\nstep AS MATERIALIZED (TABLE change UNION "
      "{appended}),\n"
      "reach AS (TABLE step{further})\nTABLE reach UNION {prepended}",
      arg<"changes">(changes), arg<"appended">(extended_sql(mapping, sources, pass, "change", End::last)),
      arg<"further">(further), arg<"prepended">(extended_sql(mapping, sources, pass, "reach", End::first)));
}

// Each component is walked from the smallest neighbours of its changed nodes, which in a dense one are few.
Sql component_pairs_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass,
                        const Sql& changes) {
  const ResourceId predicate = pass.rule.head.predicate;
  return format_sql(
      "WITH RECURSIVE node AS MATERIALIZED (SELECT DISTINCT s, p, s AS o FROM ({changes}) change),\n"
      "root(id) AS (SELECT DISTINCT least(s, min(o)) FROM ({neighbours}) neighbour GROUP BY s),\n"
      "walk(s, p, o) AS (SELECT id, {predicate}::bigint, id FROM root UNION {extended}),\n"
      "member AS MATERIALIZED (SELECT o AS id, min(s) AS component FROM walk GROUP BY o)\n"
      "SELECT a.id AS s, {predicate}::bigint AS p, b.id AS o FROM member a JOIN member b USING "
      "(component){without_loops}",
      arg<"changes">(changes), arg<"predicate">(predicate),
      arg<"extended">(extended_sql(mapping, sources, pass, "walk", End::last)),
      arg<"without_loops">(predicate == mapping.same_as_id ? Sql(" WHERE a.id <> b.id") : ""),
      arg<"neighbours">(extended_sql(mapping, sources, pass, "node", End::last)));
}

}  // namespace roost
