#include "loader/inference/closure_sql.h"

#include <algorithm>

#include "core/sql/format.h"
#include "mapper/storage/union_all.h"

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

// Adds a SELECT for each way in which a base link may have the node n.id at one end.
void add_base_links(const Mapping& mapping, const FactSources& sources, ResourceId predicate,
                    const std::vector<const Rule*>& rules, End end, std::vector<Sql>& selects) {
  const auto add = [&](const Sql& links) {
    if (!links.empty()) selects.push_back(format_sql("SELECT s, o, asserted FROM ({}) link", links));
  };
  const Sql node = format_sql("(SELECT n.id AS subject, {}::bigint AS predicate, n.id AS object)", predicate);
  constexpr int unused_variable = -2;
  const auto add_rule = [&](const Rule& rule, bool only_asserted) {
    const Atom start{predicate, end == End::first ? rule.head.subject : rule.head.object,
                     variable_slot(unused_variable)};
    add(concluded_links_sql(mapping, sources,
                            {.rule = rule,
                             .method = JoinMethod::probe,
                             .start = &start,
                             .start_facts = given_source(node, start),
                             .reads_only_asserted = only_asserted}));
  };
  const Atom link{predicate, variable_slot(0), variable_slot(1)};
  add_rule({link, {link}}, true);
  for (const Rule* rule : rules) add_rule(*rule, false);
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
  return format_sql(
      "WITH RECURSIVE change AS MATERIALIZED (SELECT s, p, o FROM ({changes}) given),\nstep AS MATERIALIZED "
      "(TABLE change UNION "
      "{appended}),\n"
      "reach AS (TABLE step UNION SELECT r.s, r.p, e.o FROM reach r JOIN step e ON e.s = r.o)\n"
      "TABLE reach UNION {prepended}",
      arg<"changes">(changes), arg<"appended">(extended_sql(mapping, sources, pass, "change", End::last)),
      arg<"prepended">(extended_sql(mapping, sources, pass, "reach", End::first)));
}

Sql base_walk_sql(const Mapping& mapping, const FactSources& sources, ResourceId predicate,
                  const std::vector<const Rule*>& rules, Direction direction) {
  std::vector<Sql> selects;
  if (direction != Direction::backwards)
    add_base_links(mapping, sources, predicate, rules, End::first, selects);
  if (direction != Direction::forwards)
    add_base_links(mapping, sources, predicate, rules, End::last, selects);
  if (selects.empty()) return {};
  return format_sql(
      "WITH RECURSIVE node(id) AS (SELECT unnest($1::bigint[]) UNION SELECT CASE l.s WHEN n.id THEN l.o ELSE "
      "l.s "
      "END FROM node n, LATERAL ({links} OFFSET 0) l)\n"
      "SELECT l.* FROM node n, LATERAL ({links} OFFSET 0) l LIMIT $2::bigint",
      arg<"links">(union_all_sql(selects)));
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
