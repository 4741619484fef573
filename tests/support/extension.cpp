#include "tests/support/extension.h"

#include "loader/check/check.h"
#include "query/index/index_commands.h"
#include "query/index/index_keeper.h"
#include "query/layout_keeper.h"
#include "query/terms/sql_text.h"
#include "query/update/updater.h"

namespace roost::testing {
namespace {

sparql::ParseOptions example_syntax() { return {.prefixes = ontology_of("").prefixes}; }

}  // namespace

bool extension_is_built() { return ROOST_HAS_EXTENSION != 0; }

void use_extension(TestStore& store) {
  store.sql("CREATE EXTENSION IF NOT EXISTS roost");
  store.options.observer = &layout_keeper();
}

void make_bitsets(TestStore& store, const std::string& class_name, const std::vector<std::string>& properties,
                  std::int64_t min_count) {
  create_bitset_index(store.address(), {"", class_name, properties, min_count}, {});
}

void make_facet_index(TestStore& store, const std::string& name, const std::string& query) {
  create_facet_index(store.address(), {name, query, example_syntax()}, {});
}

void make_text_index(TestStore& store, const std::vector<std::string>& properties,
                     const std::string& language) {
  create_text_index(store.address(), {"", properties, language}, {});
}

void update_store(TestStore& store, const std::string& request, bool commit) {
  StoreEditor editor(store.connection(), store.address(), &layout_keeper(), {});
  sparql::apply_update(sparql::parse_update(request, example_syntax()), editor, store.connection(), {});
  if (commit) editor.commit();
}

std::string problems_of(TestStore& store) {
  return sparql::joined(check_store(store.address(), check_indexes).problems, "\n");
}

}  // namespace roost::testing
