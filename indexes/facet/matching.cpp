#include "indexes/facet/matching.h"

#include <fmt/core.h>

#include "core/error.h"
#include "indexes/bitset/bitset_rewriting.h"
#include "indexes/facet/concept_matching.h"

namespace roost::sparql {
namespace {

// Leaves out the modifiers that do not change which values a projected variable has.
PatternPtr innermost_group(PatternPtr pattern) {
  if (const auto* distinct = std::get_if<Distinct>(&pattern->node)) pattern = PatternPtr(distinct->input);
  if (const auto* reduced = std::get_if<Reduced>(&pattern->node)) pattern = PatternPtr(reduced->input);
  if (const auto* project = std::get_if<Project>(&pattern->node)) pattern = PatternPtr(project->input);
  if (const auto* order = std::get_if<OrderBy>(&pattern->node)) pattern = PatternPtr(order->input);
  return pattern;
}

// Returns the best match, and notes each table that holds all roots.
std::optional<ConceptMatch> match_concepts(const PatternPtr& group, const Variable& root,
                                           const RelationWriter& writer, bool may_prune, Matching& matching) {
  std::optional<ConceptMatch> best;
  for (const MappedIndex& index : writer.mapping().indexes) {
    if (index.kind != IndexKind::facet || !index.is_usable()) continue;
    ConceptTable table(writer, index);
    if (table.shape() != index.shape)
      continue;  // another release has laid it out, and the next writer adapts it
    std::optional<ConceptMatch> match = match_concept(group, root, table, writer.layout(), may_prune);
    if (!match) continue;
    const bool is_better = !best || match->covered > best->covered;
    matching.tables.insert(is_better ? matching.tables.begin() : matching.tables.end(), std::move(table));
    if (is_better) best = std::move(match);
  }
  return best;
}

}  // namespace

Matching find_matching(const Query& query, const RelationWriter& writer, const CompileContext& context,
                       bool may_prune) {
  const auto* select = std::get_if<Select>(&query.form);
  if (select == nullptr || select->variables.empty())
    throw Error("facets need a SELECT whose first variable holds the resources to count");
  const Variable& root = select->variables.front();
  const Pipeline required = context.pipeline.required_only();
  const Compilation rewritten =
      rewrite(query, {required, context.mapping, context.options, context.connection});
  PatternPtr group = innermost_group(rewritten.query.pattern);
  Matching matching;
  if (may_use_indexes(rewritten)) {
    const bool by_bitsets = may_use_bitsets(rewritten);
    const std::optional<Star> star =
        by_bitsets ? find_star(group, writer, std::set{root}, root) : std::nullopt;
    if (star) matching.bitsets = star->reader.bitsets();
    const std::optional<ConceptMatch> match = match_concepts(group, root, writer, may_prune, matching);
    if (star && star->rest.empty()) {
      matching.set = star->reader.set_of(star->bag.front());
      matching.ids = ids_in(matching.set);
      matching.notes = {"Resources: " + star->description()};
      return matching;
    }
    if (match && (match->covered > 0 || match->pruned)) {
      group = match->pattern;
      matching.pruned = match->pruned;
      // What only the pruned query finds may lie outside the classes of other indexes.
      if (match->pruned) matching.bitsets.reset();
      if (match->pruned) matching.tables.erase(matching.tables.begin() + 1, matching.tables.end());
      matching.notes = {fmt::format("Resources: Facet index {}{}", matching.tables.front().index_name(),
                                    match->pruned ? ", with the query pruned" : "")};
    }
    if (by_bitsets) group = with_bitsets(group, writer, std::set{root});
  }
  const Relation roots = writer.write(group, {root}, query.dataset);
  matching.ids =
      format_sql("SELECT DISTINCT id FROM (SELECT {} AS id FROM {}) roots WHERE id IS NOT NULL",
                 writer.terms().id(column_term(roots, root, "solutions")), from_item_of(roots, "solutions"));
  return matching;
}

}  // namespace roost::sparql
