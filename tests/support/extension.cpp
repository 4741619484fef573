#include "tests/support/extension.h"

#include <fmt/format.h>

#include "store/read/passes.h"

namespace roost::testing {
namespace {

sparql::ParseOptions example_syntax() { return {.prefixes = ontology_of("").prefixes}; }

}  // namespace

bool extension_is_built() { return ROOST_HAS_EXTENSION != 0; }

void use_extension(TestStore& store) { store.sql("CREATE EXTENSION IF NOT EXISTS roost"); }

void make_bitsets(TestStore& store, const std::string& class_name, const std::vector<std::string>& properties,
                  std::int64_t min_count) {
  store.store().create_index(BitsetRequest{"", class_name, properties, min_count});
}

void make_facet_index(TestStore& store, const std::string& name, const std::string& query) {
  store.store().create_index(FacetIndexRequest{name, query, example_syntax()});
}

void make_text_index(TestStore& store, const std::vector<std::string>& properties,
                     const std::string& language) {
  store.store().create_index(TextIndexRequest{"", properties, language});
}

void update_store(TestStore& store, const std::string& request, bool commit) {
  TestEditor editor(store);
  sparql::apply_update(sparql::parse_update(request, example_syntax()), editor, store.connection(),
                       store::query_pipeline({}));
  if (commit) editor.commit();
}

std::string problems_of(TestStore& store) {
  return fmt::to_string(fmt::join(store.store().check().problems, "\n"));
}

}  // namespace roost::testing
