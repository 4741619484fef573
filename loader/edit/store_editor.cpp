#include "loader/edit/store_editor.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <random>

#include "core/sql/format.h"
#include "loader/bulk/readiness.h"
#include "loader/holders/value.h"
#include "loader/inference/materialization.h"
#include "loader/inputs/vocabulary_counter.h"
#include "loader/write/index_refresh.h"
#include "loader/write/indexing.h"
#include "loader/write/merger.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {
namespace {

std::string map_uri(const Term& resource) {
  return resource.kind == TermKind::blank ? "_:" + resource.value : resource.value;
}

std::string random_scope() {
  std::random_device device;
  return fmt::format("u{:08x}{:08x}", device(), device());
}

}  // namespace

class StoreEditor::Session {
 public:
  explicit Session(StoreWriter& own_writer) : writer(own_writer), merger(writer, tags, keep_inference_true) {}

  // Ids of the statements' resources: 0 for those that `map` lacks, unless `created` is to get new ones.
  std::map<std::string, ResourceId> resolve(std::span<const Quad> quads, std::vector<NewResource>* created) {
    std::map<std::string, ResourceId> ids;
    for (const Quad& quad : quads) {
      for (const Term* term :
           {&quad.subject, &quad.predicate, &quad.object, quad.graph ? &*quad.graph : nullptr}) {
        if (term != nullptr && term->kind != TermKind::literal) ids[map_uri(*term)];
      }
    }
    std::vector<std::string_view> uris;
    uris.reserve(ids.size());
    for (const auto& entry : ids) uris.push_back(entry.first);
    const std::vector<ResourceId> stored =
        find_resources(writer.connection(), writer.mapping().qualified("map"), uris);
    ResourceId next_id = created != nullptr ? writer.next_resource_id() : 0;
    auto found = stored.begin();
    for (auto& [uri, id] : ids) {
      id = *found++;
      if (id != 0 || created == nullptr) continue;
      id = next_id++;
      created->push_back({id, uri});
    }
    return ids;
  }

  // Leaves out statements with a resource that has no id.
  std::vector<Holder> holders_of(std::span<const Quad> quads, const std::map<std::string, ResourceId>& ids,
                                 VocabularyCounter& vocabulary) {
    HolderBuffer buffer;
    std::string packed;
    for (const Quad& quad : quads) {
      const bool literal = quad.object.kind == TermKind::literal;
      const ResourceId subject = ids.at(map_uri(quad.subject));
      const Value value{.graph = quad.graph ? ids.at(map_uri(*quad.graph)) : 0,
                        .predicate = ids.at(map_uri(quad.predicate)),
                        .object = literal ? 0 : ids.at(map_uri(quad.object)),
                        .tag = tags.number(quad.object.datatype, quad.object.language),
                        .lexical = quad.object.value};
      if (subject == 0 || value.predicate == 0 || (quad.graph && value.graph == 0) ||
          (!literal && value.object == 0))
        continue;
      packed.clear();
      pack_value(packed, value);
      buffer.add(subject, packed, 0);
      if (quad.graph) continue;
      vocabulary.count_property(value.predicate, quad.predicate.value);
      if (value.predicate == writer.mapping().type_id && quad.object.kind == TermKind::iri) {
        vocabulary.count_class(value.object, quad.object.value);
      }
    }
    return buffer.take(100);
  }

  StoreWriter& writer;
  TagTable tags;
  Merger merger;
  std::string blank_scope = random_scope();
  std::uint64_t blank_nodes = 0;
};

StoreEditor::StoreEditor(StoreWriter& writer) : session_(std::make_unique<Session>(writer)) {}

StoreEditor::~StoreEditor() = default;

const Mapping& StoreEditor::mapping() const { return session_->writer.mapping(); }

Term StoreEditor::fresh_blank_node() {
  return make_blank(fmt::format("{}_{}", session_->blank_scope, ++session_->blank_nodes));
}

std::uint64_t StoreEditor::add(std::span<const Quad> quads) {
  if (quads.empty()) return 0;
  Progress unwatched;
  make_ready(session_->writer, 1, unwatched);
  const std::uint64_t before = session_->merger.tally().added;
  std::vector<NewResource> created;
  VocabularyCounter vocabulary;
  const std::vector<Holder> holders =
      session_->holders_of(quads, session_->resolve(quads, &created), vocabulary);
  session_->merger.add(holders, created, vocabulary.take());
  return session_->merger.tally().added - before;
}

std::uint64_t StoreEditor::remove(std::span<const Quad> quads) {
  if (quads.empty() || session_->writer.phase() == StorePhase::empty) return 0;
  Progress unwatched;
  make_ready(session_->writer, 1, unwatched);
  const std::uint64_t before = session_->merger.removed();
  VocabularyCounter unused;
  session_->merger.remove(session_->holders_of(quads, session_->resolve(quads, nullptr), unused));
  return session_->merger.removed() - before;
}

void StoreEditor::clear_default_graph() {
  session_->writer.outdate_indexes();
  session_->writer.connection().execute(clear_default_graph_sql(mapping()));
}

void StoreEditor::clear_named_graphs(const std::optional<Term>& graph) {
  const Sql which = graph ? mapping().sql("= {schema}.id_of({})", Literal(map_uri(*graph))) : "IS NOT NULL";
  const Sql rows = mapping().sql("FROM {schema}.overflow WHERE graph {}", which);
  Connection& connection = session_->writer.connection();
  if (mapping().indexes.empty()) {
    connection.execute("DELETE " + rows);
    return;
  }
  session_->writer.take_index_turn();
  connection.execute(format_sql(
      "CREATE TEMP TABLE roost_cleared AS SELECT DISTINCT subject {rows} AND object IS NULL; DELETE {rows}",
      arg<"rows">(rows)));
  refresh_indexes(
      session_->writer,
      "SELECT subject, 0::bigint AS predicate, NULL::bigint AS object FROM pg_temp.roost_cleared");
  connection.execute("DROP TABLE pg_temp.roost_cleared");
}

void StoreEditor::commit() {
  StoreWriter& writer = session_->writer;
  // What an unfinished load had made durable may just have been deleted, so it must resume from the start.
  writer.connection().execute(
      mapping().sql("UPDATE {schema}.roost_ledger SET durable_statements = 0 WHERE finished_at IS NULL"));
  analyze_grown_tables(writer, session_->merger.rows_written());
  writer.commit();
}

}  // namespace roost
