#include "loader/inference/closure_sql.h"

#include <fmt/core.h>

#include <algorithm>

namespace roost {
namespace {

enum class End : std::uint8_t { last, first };

// The pairs of `table`, each made longer at one end by a stored link.
std::string extended_sql(const Mapping& mapping, const FactSources& sources, RulePass pass,
                         const std::string& table, End end) {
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

std::string paths_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass,
                      const std::string& changes) {
  // What was closed with the changes in it needs no recursion.
  const char* further =
      pass.gone.empty() ? " UNION SELECT r.s, r.p, e.o FROM reach r JOIN step e ON e.s = r.o" : "";
  return fmt::format(
      "WITH RECURSIVE change AS MATERIALIZED ({}),\nstep AS MATERIALIZED (TABLE change UNION {}),\n"
      "reach AS (TABLE step{})\nTABLE reach UNION {}",
      changes, extended_sql(mapping, sources, pass, "change", End::last), further,
      extended_sql(mapping, sources, pass, "reach", End::first));
}

// Each component is walked from the smallest neighbours of its changed nodes, which in a dense one are few.
std::string component_pairs_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass,
                                const std::string& changes) {
  const ResourceId predicate = pass.rule.head.predicate;
  return fmt::format(
      "WITH RECURSIVE node AS MATERIALIZED (SELECT DISTINCT s, p, s AS o FROM ({0}) change),\n"
      "root(id) AS (SELECT DISTINCT least(s, min(o)) FROM ({4}) neighbour GROUP BY s),\n"
      "walk(s, p, o) AS (SELECT id, {1}::bigint, id FROM root UNION {2}),\n"
      "member AS MATERIALIZED (SELECT o AS id, min(s) AS component FROM walk GROUP BY o)\n"
      "SELECT a.id AS s, {1}::bigint AS p, b.id AS o FROM member a JOIN member b USING (component){3}",
      changes, predicate, extended_sql(mapping, sources, pass, "walk", End::last),
      predicate == mapping.same_as_id ? " WHERE a.id <> b.id" : "",
      extended_sql(mapping, sources, pass, "node", End::last));
}

}  // namespace roost
