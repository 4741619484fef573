#include "loader/bulk/load_summary.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "core/sql/array_text.h"
#include "loader/holders/id_map.h"
#include "mapper/planning/limits.h"
#include "mapper/planning/names.h"
#include "mapper/planning/table_planner.h"

namespace roost {
namespace {

using NamespaceCounts = std::map<std::string_view, std::uint64_t>;

std::string_view most_used(const NamespaceCounts& counts) {
  // Everybody uses these, so they tell nothing of what the data or the ontology is about.
  const auto rank = [](const auto& entry) {
    return std::pair(entry.first != rdf::ns && entry.first != rdfs::ns && entry.first != owl::ns,
                     entry.second);
  };
  return counts.empty() ? "" : std::ranges::max_element(counts, {}, rank)->first;
}

void warn_of_wrong_ontology(LoadSummary& summary, const Tally& tally, const Mapping& mapping) {
  std::uint64_t considered = tally.added;
  NamespaceCounts in_data;
  for (const OverflowCount& entry : summary.overflow) {
    if (entry.cause == OverflowCause::named_graph) considered -= entry.count;
    if (entry.cause == OverflowCause::unknown_property) in_data[namespace_of(entry.property)] += entry.count;
  }
  if (mapping.derived || tally.described * 20 >= considered) return;
  NamespaceCounts in_ontology;
  for (const MappedClass& mapped : mapping.classes) ++in_ontology[namespace_of(mapped.iri)];
  for (const MappedProperty& mapped : mapping.properties) ++in_ontology[namespace_of(mapped.iri)];
  summary.warnings.push_back(fmt::format(
      "THE ONTOLOGY MATCHES ALMOST NONE OF THIS DATA: only {} of {} new triples use its classes or "
      "properties.\n"
      "  The ontology's namespace is <{}>{}.\n"
      "  Nothing is lost, but the rest is in overflow. Look for http against https, or # against /; then\n"
      "  `roost schema RIGHT-ONTOLOGY --apply` moves it into tables.",
      tally.described, considered, most_used(in_ontology),
      in_data.empty() ? "" : fmt::format(", and the data mostly uses <{}>", most_used(in_data))));
}

void warn_of_capped_tables(LoadSummary& summary, const Mapping& mapping) {
  const auto homeless = std::ranges::count_if(
      mapping.type_sets, [&](const TypeSet& type_set) { return !has_exact_table(mapping, type_set); });
  if (homeless == 0) return;
  summary.warnings.push_back(
      fmt::format("{} combinations of classes have no table of their own (a store has at most {} class "
                  "tables, {} of them for\n"
                  "  combinations, and {} columns in each). Their rows are in the nearest table. Queries and "
                  "`match` see all their\n"
                  "  classes; in SQL, use instances_of('class_table') to find them too.",
                  homeless, max_class_tables, max_combination_tables, max_columns));
}

}  // namespace

std::uint64_t LoadSummary::overflowed() const {
  std::uint64_t total = 0;
  for (const OverflowCount& entry : overflow) total += entry.count;
  return total;
}

void complete_summary(LoadSummary& summary, const Tally& tally, StoreWriter& writer) {
  const Mapping& mapping = writer.mapping();
  summary.added = tally.added;
  summary.prefixes = mapping.prefixes;

  std::vector<ResourceId> predicates;
  for (const auto& [key, count] : tally.overflow) predicates.push_back(key.first);
  const Rows rows = writer.connection().execute(
      mapping.sql("SELECT id, uri FROM {schema}.map WHERE id = ANY ($1::bigint[])"),
      {number_array(predicates)});
  IdMap<std::string> iris;
  for (int row = 0; row < rows.size(); ++row) iris[rows.integer(row, 0)] = rows.text(row, 1);
  for (const auto& [key, count] : tally.overflow)
    summary.overflow.push_back({iris[key.first], key.second, count});
  std::ranges::stable_sort(summary.overflow, std::greater<>(), &OverflowCount::count);

  warn_of_wrong_ontology(summary, tally, mapping);
  warn_of_capped_tables(summary, mapping);
}

}  // namespace roost
