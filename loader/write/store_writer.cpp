#include "loader/write/store_writer.h"

#include <fmt/format.h>

#include <map>

#include "core/sql/array_text.h"
#include "core/sql/format.h"
#include "loader/rows/row_buffers.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/planning/seed.h"
#include "mapper/storage/ddl/migration.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {
namespace {

constexpr std::string_view dependent_objects_exist = "2BP01";
constexpr std::string_view duplicate_table = "42P07";

void run_statements(Connection& connection, const std::vector<Sql>& statements, const std::string& schema) {
  if (statements.empty()) return;
  try {
    connection.execute(joined(statements, ";\n"));
  } catch (const DatabaseError& error) {
    if (error.sqlstate() == dependent_objects_exist) throw DependencyError(error.detail());
    if (error.sqlstate() != duplicate_table) throw;
    throw ConflictError(fmt::format(
        "{}\nRoost needs that name in schema \"{}\": rename what has it, or use another --schema.",
        error.what(), schema));
  }
}

// What the placer notes, which no empty store has.
Mapping without_data_marks(Mapping mapping) {
  mapping.types_in_overflow = false;
  for (ClassTable& table : mapping.tables) table.populated = false;
  for (MappedProperty& property : mapping.properties) property.populated = property.in_overflow = false;
  return mapping;
}

}  // namespace

DependencyError::DependencyError(std::string_view objects)
    : ConflictError(fmt::format("the tables cannot change, because something of yours depends on them:\n{}\n"
                                "Nothing was changed. Drop it, repeat the command, and create it again.",
                                objects)) {}

StoreWriter::StoreWriter(Connection& connection, StoreAddress address, Commits commits,
                         LayoutObserver& observer, const Notify& notify)
    : connection_(connection),
      address_(std::move(address)),
      commits_(commits),
      observer_(observer),
      lock_(connection, address_.schema, notify),
      transaction_(std::in_place, connection) {
  if (!store_exists(connection_, address_.schema)) {
    catalog_.mapping.schema = address_.schema;
    create_catalog(connection_, address_.schema);
    install(seed_derived_mapping(address_.schema));
    return;
  }
  catalog_ = read_catalog(connection_, address_.schema);
  if (phase() == StorePhase::filling) {
    empty_tables();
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

void StoreWriter::outdate_indexes() {
  if (mapping().indexes.empty()) return;
  take_index_turn();
  connection_.execute(
      mapping().sql("SELECT {schema}.roost_set_index_stale(name, true) FROM {schema}.roost_index"));
  for (MappedIndex& index : catalog_.mapping.indexes) index.stale = true;
}

void StoreWriter::take_index_turn() {
  connection_.execute(mapping().sql("UPDATE {schema}.roost_index_turn SET taken = true"));
}

void StoreWriter::migrate(Mapping next) {
  if (next == mapping()) return;
  if (!next.indexes.empty()) take_index_turn();
  const bool is_new = mapping().tables.empty();
  const Migration migration = plan_migration(is_new ? nullptr : &mapping(), next);
  if (migration.alters_tables) lock_out_readers();
  if (migration.drops) observer_.release_tables(connection_, mapping());
  run_statements(connection_, migration.statements, address_.schema);
  save_mapping(connection_, mapping(), next);
  catalog_.mapping = std::move(next);
  observer_.mapping_changed(connection_, mapping());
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
  change_mapping(std::move(next));

  RowBuffers buffers(mapping(), {});
  for (const auto& [iri, id] : vocabulary) buffers.add_map_row(id, iri, std::nullopt);
  const Sql map = mapping().qualified("map");
  connection_.execute("DELETE FROM " + map);
  connection_.copy_in(buffers.map().copy_statement(map), buffers.map().rows.bytes());
}

void StoreWriter::empty_tables() {
  lock_out_readers();
  empty_store_tables(connection_, mapping());
}

// Readers lock this table first, so they wait here rather than deadlock with the writer further on.
void StoreWriter::lock_out_readers() { connection_.execute(lock_out_readers_sql(address_.schema)); }

void StoreWriter::commit_step() {
  if (!commits_in_steps()) return;
  commit();
  transaction_.emplace(connection_);
}

void StoreWriter::commit() {
  if (phase() == StorePhase::ready && !mapping().indexes.empty())
    connection_.execute(mapping().sql("SELECT {schema}.roost_build_stale_indexes()"));
  ++commit_count_;  // first: a commit that reports failure may still have happened
  transaction_->commit();
}

void StoreWriter::roll_back_step() { transaction_.emplace(connection_); }

ResourceId StoreWriter::next_resource_id() {
  return connection_.execute("SELECT max(id) FROM " + mapping().qualified("map")).integer(0, 0) + 1;
}

std::vector<ResourceId> find_resources(Connection& connection, const Sql& map,
                                       const std::vector<std::string_view>& uris) {
  // OFFSET 0 keeps this a probe for each URI; as a join, it could scan all of `map` for every batch.
  const Rows rows =
      connection.execute(format_sql("SELECT u.n, m.id FROM unnest($1::text[]) WITH ORDINALITY u(uri, n), "
                                    "LATERAL (SELECT id FROM {} WHERE uri = u.uri OFFSET 0) m",
                                    map),
                         {text_array(uris)});
  std::vector<ResourceId> ids(uris.size());
  for (int row = 0; row < rows.size(); ++row) ids[rows.integer(row, 0) - 1] = rows.integer(row, 1);
  return ids;
}

std::vector<ResourceId> find_or_number_resources(
    StoreWriter& writer, const std::vector<std::string_view>& uris,
    const std::function<void(ResourceId, std::string_view)>& on_new) {
  std::vector<ResourceId> ids = find_resources(writer.connection(), writer.mapping().qualified("map"), uris);
  ResourceId next_id = writer.next_resource_id();
  std::map<std::string_view, ResourceId> added;
  for (std::size_t at = 0; at < uris.size(); ++at) {
    if (ids[at] != 0) continue;
    const auto [entry, is_new] = added.try_emplace(uris[at], next_id);
    if (is_new) on_new(next_id++, uris[at]);
    ids[at] = entry->second;
  }
  return ids;
}

}  // namespace roost
