#include "loader/edit/store_editor.h"

#include <fmt/core.h>

#include <map>
#include <random>

#include "loader/inference/inference_update.h"
#include "loader/inputs/vocabulary_counter.h"
#include "loader/write/index_refresh.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {
namespace {

using ResourceIds = std::map<std::string, ResourceId, std::less<>>;

std::string map_uri(const Term& resource) {
  return resource.kind == TermKind::blank ? "_:" + resource.value : resource.value;
}

ResourceIds resources_in(std::span<const Quad> quads) {
  ResourceIds ids;
  for (const Quad& quad : quads) {
    for (const Term* term :
         {&quad.subject, &quad.predicate, &quad.object, quad.graph ? &*quad.graph : nullptr}) {
      if (term != nullptr && term->kind != TermKind::literal) ids[map_uri(*term)];
    }
  }
  return ids;
}

// The mapping knows the ids of classes and properties. The others are 0 if `map` lacks them, unless it
// `creates`.
std::vector<NewResource> resolve(WriteTransaction& writer, ResourceIds& ids, bool creates) {
  const auto& vocabulary = writer.placement().vocabulary;
  std::vector<std::string_view> unknown;
  for (auto& [uri, id] : ids) {
    const auto known = vocabulary.find(uri);
    if (known == vocabulary.end()) {
      unknown.push_back(uri);
    } else {
      id = known->second;
    }
  }
  ResolvedResources resolved;
  const auto look_up = [&] {
    writer.plan_for_keys();
    enqueue_resolving(writer.connection(), writer.mapping(), unknown, creates, resolved);
  };
  // That an IRI is missing decides what a deletion does, so it must hold in the transaction itself.
  writer.begin_blind_change(creates ? look_up : std::function<void()>());
  if (!creates) look_up();
  writer.connection().flush();
  for (std::size_t at = 0; at < unknown.size(); ++at) ids.find(unknown[at])->second = resolved.ids[at];
  return std::move(resolved.created);
}

}  // namespace

struct StoreEditor::Batch {
  std::vector<Holder> holders;
  std::vector<NewResource> created;
  SeenVocabulary vocabulary;
};

StoreEditor::StoreEditor(WriteTransaction& writer) : writer_(writer), merger_(writer, keep_inference_true) {}

Term StoreEditor::fresh_blank_node() {
  if (blank_scope_.empty()) {
    std::random_device device;
    blank_scope_ = fmt::format("u{:08x}{:08x}", device(), device());
  }
  return make_blank(fmt::format("{}_{}", blank_scope_, ++blank_nodes_));
}

// Leaves out statements with a resource that has no id.
StoreEditor::Batch StoreEditor::batch_of(std::span<const Quad> quads, bool creates) {
  ResourceIds ids = resources_in(quads);
  std::vector<NewResource> created = resolve(writer_, ids, creates);
  HolderBuffer buffer;
  VocabularyCounter vocabulary;
  std::string packed;
  for (const Quad& quad : quads) {
    const bool literal = quad.object.kind == TermKind::literal;
    const ResourceId subject = ids.at(map_uri(quad.subject));
    const Value value{.graph = quad.graph ? ids.at(map_uri(*quad.graph)) : 0,
                      .predicate = ids.at(map_uri(quad.predicate)),
                      .object = literal ? 0 : ids.at(map_uri(quad.object)),
                      .tag = writer_.tags().number(quad.object.datatype, quad.object.language),
                      .lexical = quad.object.value};
    if (subject == 0 || value.predicate == 0 || (quad.graph && value.graph == 0) ||
        (!literal && value.object == 0))
      continue;
    packed.clear();
    pack_value(packed, value);
    buffer.add(subject, packed, 0);
    if (quad.graph) continue;
    vocabulary.count_property(value.predicate, quad.predicate.value);
    if (value.predicate == mapping().type_id && quad.object.kind == TermKind::iri)
      vocabulary.count_class(value.object, quad.object.value);
  }
  return {buffer.take(100), std::move(created), vocabulary.take()};
}

std::uint64_t StoreEditor::add(std::span<const Quad> quads) {
  if (quads.empty()) return 0;
  if (before_adding) before_adding();
  const std::uint64_t before = merger_.tally().added;
  Batch batch = batch_of(quads, true);
  merger_.add(batch.holders, batch.created, std::move(batch.vocabulary));
  return merger_.tally().added - before;
}

std::uint64_t StoreEditor::remove(std::span<const Quad> quads) {
  if (quads.empty() || writer_.phase() == StorePhase::empty) return 0;
  const std::uint64_t before = merger_.removed();
  merger_.remove(batch_of(quads, false).holders);
  return merger_.removed() - before;
}

void StoreEditor::clear_default_graph() {
  writer_.plan_freely();
  if (mapping().inference == Inference::on) writer_.take_turn();
  writer_.outdate_indexes();
  writer_.connection().execute(clear_default_graph_sql(mapping()));
}

void StoreEditor::clear_named_graphs(const std::optional<Term>& graph) {
  writer_.plan_freely();
  const Sql which = graph ? mapping().sql("= {schema}.id_of({})", Literal(map_uri(*graph))) : "IS NOT NULL";
  delete_from_named_graphs(writer_, mapping().sql("DELETE FROM {schema}.overflow WHERE graph {}", which));
}

// A load that is running holds its rows for a moment only, and what it has made durable then comes later.
void StoreEditor::restart_unfinished_loads() {
  writer_.connection().enqueue(mapping().sql(
      "UPDATE {schema}.roost_ledger SET durable_statements = 0 WHERE path IN "
      "(SELECT path FROM {schema}.roost_ledger WHERE finished_at IS NULL FOR UPDATE SKIP LOCKED)"));
}

}  // namespace roost
