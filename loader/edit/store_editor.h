// Adds and removes statements, for updates.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "core/rdf/term.h"
#include "loader/write/merger.h"

namespace roost {

// Changes single statements of a store that is ready, in the writer's transaction. Queries on the writer's
// connection see each change at once. Blank node labels are the store's own, as queries return them.
class StoreEditor {
 public:
  explicit StoreEditor(WriteTransaction& writer);

  const Mapping& mapping() const { return writer_.mapping(); }

  // A label that no node of the store has.
  Term fresh_blank_node();

  // Both return how many statements really changed. Batches of about 100,000 work best.
  std::uint64_t add(std::span<const Quad> quads);
  std::uint64_t remove(std::span<const Quad> quads);

  void clear_default_graph();
  // All named graphs if `graph` is absent.
  void clear_named_graphs(const std::optional<Term>& graph);

  // Call it before each query of the caller's own.
  void before_query() { writer_.plan_freely(); }

  // What an unfinished load had made durable may just have been deleted, so it must resume from the start.
  void restart_unfinished_loads();

  // For a store that is not ready until it gets its first statement.
  std::function<void()> before_adding;

  const Merger& merger() const { return merger_; }

 private:
  struct Batch;
  Batch batch_of(std::span<const Quad> quads, bool creates);

  WriteTransaction& writer_;
  Merger merger_;
  std::string blank_scope_;  // made on first use
  std::uint64_t blank_nodes_ = 0;
};

}  // namespace roost
