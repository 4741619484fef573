#include "tests/query/layouts.h"

#include <sstream>

#include "core/rdf/writer.h"
#include "mapper/catalog/snapshot.h"
#include "store/read/passes.h"

namespace roost::testing {

std::string name_of(Layout layout) {
  return layout == Layout::tables ? "Tables" : layout == Layout::arrays ? "Arrays" : "Overflow";
}

void load_quads(TestStore& store, const std::vector<Quad>& quads) {
  std::ostringstream trig;
  StatementWriter writer(trig, RdfFormat::trig);
  for (const Quad& quad : quads) writer.write(quad);
  writer.finish();
  store.load_text(trig.str());
}

std::unique_ptr<TestStore> store_in_layout(Layout layout, const std::vector<Quad>& quads,
                                           StoreAddress address) {
  auto store = std::make_unique<TestStore>(std::move(address));
  if (layout == Layout::arrays) store->options.multi = MultiMode::array;
  if (layout == Layout::overflow) store->options.ontology = Ontology{};
  load_quads(*store, quads);
  return store;
}

const sparql::Pipeline& whole_pipeline() {
  static const sparql::Pipeline pipeline = store::query_pipeline({});
  return pipeline;
}

void run_query(TestStore& store, const sparql::Query& query, const sparql::QueryOptions& options,
               sparql::ResultSink& sink, const sparql::Pipeline& pipeline) {
  const Snapshot snapshot(store.connection(), store.address().schema);
  Connection& connection = store.connection();
  sparql::run(connection, sparql::compile(query, {pipeline, snapshot.mapping(), options, &connection}), sink);
}

sparql::UpdateSummary run_update(TestStore& store, const sparql::Update& update,
                                 const sparql::QueryOptions& options) {
  TestEditor editor(store);
  const sparql::UpdateSummary summary =
      sparql::apply_update(update, editor, store.connection(), whole_pipeline(), options);
  editor.commit();
  return summary;
}

}  // namespace roost::testing
