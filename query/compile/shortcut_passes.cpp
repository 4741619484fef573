#include "query/compile/shortcut_passes.h"

namespace roost::sparql {
namespace {

void read_packed_copy(Compilation& compilation) {
  compilation.shortcuts.packed_copy =
      compilation.mapping.may_read_packed && !compilation.options.no_index && !compilation.options.for_later;
}

void skip_vacant_columns(Compilation& compilation) {
  compilation.shortcuts.vacancies = !compilation.options.for_later;
}

void use_store_functions(Compilation& compilation) {
  compilation.shortcuts.store_functions = !compilation.mapping.is_format_1 && !compilation.options.for_later;
}

void aggregate_early(Compilation& compilation) {
  compilation.shortcuts.early_aggregation =
      !compilation.mapping.is_format_1 && !compilation.options.for_later;
}

void read_kept_counts(Compilation& compilation) {
  compilation.shortcuts.kept_counts = compilation.mapping.may_read_counts && !compilation.options.no_index;
}

void push_filters(Compilation& compilation) { compilation.shortcuts.pushed_filters = true; }

void build_terms_late(Compilation& compilation) { compilation.shortcuts.late_terms = true; }

// The types of a saved view's columns follow from its SQL.
void use_plain_sql(Compilation& compilation) {
  compilation.shortcuts.plain_sql = !compilation.mapping.is_format_1 && !compilation.options.for_later;
}

// A dump, with its views, restores on a server without the extension.
void use_extension(Compilation& compilation) {
  compilation.shortcuts.extension = compilation.mapping.has_extension && !compilation.options.for_later;
}

}  // namespace

std::vector<Pass> shortcut_passes() {
  return {{"packed copy", Pass::Kind::optional, read_packed_copy},
          {"vacant columns", Pass::Kind::optional, skip_vacant_columns},
          {"store functions", Pass::Kind::optional, use_store_functions},
          {"early aggregation", Pass::Kind::optional, aggregate_early},
          {"kept counts", Pass::Kind::optional, read_kept_counts},
          {"pushed filters", Pass::Kind::optional, push_filters},
          {"late terms", Pass::Kind::optional, build_terms_late},
          {"plain SQL", Pass::Kind::optional, use_plain_sql},
          {"extension functions", Pass::Kind::optional, use_extension}};
}

QueryOptions for_users_to_keep(QueryOptions options) {
  options.switched_off.insert(
      {"packed copy", "vacant columns", "kept counts", "extension functions", "known constants"});
  return options;
}

}  // namespace roost::sparql
