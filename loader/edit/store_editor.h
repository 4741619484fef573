// Adds and removes statements, for updates.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "core/pg/connection.h"
#include "core/rdf/term.h"
#include "loader/write/store_writer.h"
#include "mapper/catalog/layout_observer.h"
#include "mapper/mapping.h"

namespace roost {

// Changes single statements of a store, in the writer's one transaction. Queries on the writer's
// connection see each change at once. Blank node labels are the store's own, as queries return them.
class StoreEditor {
 public:
  explicit StoreEditor(StoreWriter& writer);
  ~StoreEditor();

  const Mapping& mapping() const;

  // A label that no node of the store has.
  Term fresh_blank_node();

  // Both return how many statements really changed. Batches of about 100,000 work best.
  std::uint64_t add(std::span<const Quad> quads);
  std::uint64_t remove(std::span<const Quad> quads);

  void clear_default_graph();
  // All named graphs if `graph` is absent.
  void clear_named_graphs(const std::optional<Term>& graph);

  void commit();

 private:
  class Session;
  std::unique_ptr<Session> session_;
};

}  // namespace roost
