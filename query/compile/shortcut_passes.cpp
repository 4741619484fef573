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

}  // namespace

std::vector<Pass> shortcut_passes() {
  return {{"packed copy", Pass::Kind::optional, read_packed_copy},
          {"vacant columns", Pass::Kind::optional, skip_vacant_columns},
          {"store functions", Pass::Kind::optional, use_store_functions}};
}

QueryOptions for_users_to_keep(QueryOptions options) {
  options.switched_off.insert({"packed copy", "vacant columns", "known constants"});
  return options;
}

}  // namespace roost::sparql
