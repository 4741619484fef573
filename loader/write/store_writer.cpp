#include "loader/write/store_writer.h"

#include <fmt/format.h>

#include <map>

#include "core/sql/array_text.h"
#include "core/sql/format.h"
#include "loader/rows/row_buffers.h"
#include "loader/write/mapping_change.h"
#include "loader/write/resource_ids.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/planning/seed.h"
#include "mapper/storage/ddl/migration.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {
namespace {

// What the placer notes, which no empty store has.
Mapping without_data_marks(Mapping mapping) {
  mapping.types_in_overflow = false;
  for (ClassTable& table : mapping.tables) {
    table.populated = table.packed = false;
    table.vacant.clear();
  }
  for (MappedProperty& property : mapping.properties) property.populated = property.in_overflow = false;
  return mapping;
}

}  // namespace

StoreWriter::StoreWriter(Connection& connection, StoreAddress address, Commits commits,
                         LayoutObserver& observer, const Notify& notify)
    : WriteTransaction(connection), address_(std::move(address)), commits_(commits), observer_(observer) {
  if (commits_in_steps()) lock_.emplace(connection_, address_.schema, notify);
  transaction_.emplace(connection_);
  if (!lock_) become_only_writer(connection_, address_.schema, notify);
  if (!store_exists(connection_, address_.schema)) {
    catalog_.mapping.schema = address_.schema;
    create_catalog(connection_, address_.schema);
    install(seed_derived_mapping(address_.schema));
    return;
  }
  // Those that are under way may change the mapping, so it is read only when they have ended.
  if (!commits_in_steps() &&
      connection_
          .execute(format_sql("SELECT phase = 'ready' FROM {}.roost_store", Identifier(address_.schema)))
          .boolean(0, 0))
    connection_.execute(
        format_sql("LOCK TABLE {}.map IN SHARE ROW EXCLUSIVE MODE", Identifier(address_.schema)));
  read_mapping_again();
  if (phase() == StorePhase::filling) {
    lock_out_readers();
    discard_unfinished_filling(connection_, mapping());
    install(without_data_marks(mapping()));
    set_phase(StorePhase::empty);
  }
}

void StoreWriter::change_mapping(Mapping next) {
  next.indexes = mapping().indexes;
  migrate(std::move(next));
}

void StoreWriter::change_indexes(std::vector<MappedIndex> indexes) {
  Mapping next = mapping();
  next.indexes = std::move(indexes);
  migrate(std::move(next));
}

// The row of the store is locked meanwhile, so that no SharedWriter changes the catalog while it is read.
void StoreWriter::read_mapping_again() {
  connection_.execute(format_sql("SELECT FROM {}.roost_store FOR SHARE", Identifier(address_.schema)));
  catalog_ = read_catalog(connection_, address_.schema);
  forget_placement();
}

void StoreWriter::migrate(Mapping next) {
  if (next == mapping()) return;
  if (!next.indexes.empty()) take_turn();
  const Migration migration = plan_migration(mapping().tables.empty() ? nullptr : &mapping(), next);
  retry_until_locked(connection_,
                     [&] { apply_mapping_change(connection_, mapping(), next, migration, observer_); });
  catalog_.mapping = std::move(next);
  forget_placement();
}

void StoreWriter::set_phase(StorePhase phase) {
  save_phase(connection_, mapping(), phase);
  catalog_.phase = phase;
}

void StoreWriter::install(Mapping next) {
  std::map<std::string, ResourceId, std::less<>> vocabulary;
  bind_resources(next, [&](const std::vector<std::string_view>& iris) {
    std::vector<ResourceId> ids;
    ids.reserve(iris.size());
    for (const std::string_view iri : iris)
      ids.push_back(vocabulary.emplace(iri, vocabulary.size() + 1).first->second);
    return ids;
  });
  StoreWriter::change_mapping(std::move(next));

  RowBuffers buffers(mapping(), {});
  for (const auto& [iri, id] : vocabulary) buffers.add_map_row(id, iri, std::nullopt);
  const Sql map = mapping().qualified("map");
  connection_.execute("DELETE FROM " + map);
  connection_.copy_in(buffers.map().copy_statement(map), buffers.map().rows.bytes());
  catch_up_ids(connection_, mapping());
}

// Readers lock this table first, so they wait here rather than deadlock with the writer further on.
void StoreWriter::lock_out_readers() {
  retry_until_locked(connection_, [&] { connection_.execute(lock_out_readers_sql(address_.schema)); });
}

void StoreWriter::commit_step() {
  if (!commits_in_steps()) return;
  commit();
  transaction_.emplace(connection_);
}

void StoreWriter::commit() {
  if (phase() == StorePhase::ready && !mapping().indexes.empty()) enqueue_building_of_stale_indexes();
  plans_for_keys_ = false;
  ++commit_count_;  // first: a commit that reports failure may still have happened
  transaction_->commit();
}

void StoreWriter::roll_back_step() { transaction_.emplace(connection_); }

}  // namespace roost
