#include "tests/query/layouts.h"

#include <array>
#include <sstream>

#include "core/rdf/writer.h"
#include "mapper/catalog/snapshot.h"
#include "query/syntax/parser.h"
#include "store/read/passes.h"

namespace roost::testing {

namespace {

// The tables that the padding has made stay when it has gone.
void load_with_padding(TestStore& store, std::vector<Quad> quads) {
  constexpr int classes = 35;
  constexpr int untyped = 1100;
  if (quads.size() % 2 == 0) store.options.multi = MultiMode::array;
  std::string padding;
  for (int number = 0; number < classes + untyped; ++number) {
    const std::string name = std::to_string(number);
    padding += ":pad" + name + (number < classes ? " a :Pad" + name : " :pad 1") + " . ";
  }
  std::ranges::move(quads_of(padding), std::back_inserter(quads));
  load_quads(store, quads);
  run_update(store, sparql::parse_update("DELETE DATA { " + padding + "}", {{{"", "http://example.org/"}}}));
  if (!store.mapping().may_read_packed) throw InternalError("the padded store has no packed copy");
}

}  // namespace

std::string name_of(Layout layout) {
  constexpr std::array names = {"Tables", "Arrays", "Overflow", "Packed"};
  return names.at(static_cast<std::size_t>(layout));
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
  if (layout == Layout::packed) {
    load_with_padding(*store, quads);
  } else {
    load_quads(*store, quads);
  }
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
