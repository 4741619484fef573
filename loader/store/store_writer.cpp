#include "loader/store/store_writer.h"

#include <fmt/format.h>

#include <map>

#include "loader/rows/row_buffers.h"
#include "mapper/ddl/migration.h"
#include "mapper/ddl/table_definitions.h"
#include "mapper/planning/seed.h"

namespace roost {
namespace {

constexpr std::string_view dependent_objects_exist = "2BP01";
constexpr std::string_view duplicate_table = "42P07";

void run_statements(Connection& connection, const std::vector<std::string>& statements,
                    const std::string& schema) {
  if (statements.empty()) return;
  try {
    connection.execute(fmt::to_string(fmt::join(statements, ";\n")));
  } catch (const DatabaseError& error) {
    if (error.sqlstate() == dependent_objects_exist) throw DependencyError(error.detail());
    if (error.sqlstate() != duplicate_table) throw;
    throw Error(fmt::format(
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
    : Error(fmt::format("the tables cannot change, because something of yours depends on them:\n{}\n"
                        "Nothing was changed. Drop it, repeat the command, and create it again.",
                        objects)) {}

StoreWriter::StoreWriter(Connection& connection, StoreAddress address, Commits commits,
                         LayoutObserver* observer, const Notify& notify)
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
  connection_.execute(fmt::format("SELECT {}(name, true) FROM {}",
                                  mapping().qualified("roost_set_index_stale"),
                                  mapping().qualified("roost_index")));
  for (MappedIndex& index : catalog_.mapping.indexes) index.stale = true;
}

void StoreWriter::take_index_turn() {
  connection_.execute(fmt::format("UPDATE {} SET taken = true", mapping().qualified("roost_index_turn")));
}

void StoreWriter::migrate(Mapping next) {
  if (next == mapping()) return;
  if (!next.indexes.empty()) take_index_turn();
  const bool is_new = mapping().tables.empty();
  const Migration migration = plan_migration(is_new ? nullptr : &mapping(), next);
  if (migration.alters_tables) lock_out_readers();
  if (migration.drops && observer_ != nullptr) observer_->release_tables(connection_, mapping());
  run_statements(connection_, migration.statements, address_.schema);
  save_mapping(connection_, mapping(), next);
  catalog_.mapping = std::move(next);
  if (observer_ != nullptr) observer_->mapping_changed(connection_, mapping());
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
  const std::string map = mapping().qualified("map");
  connection_.execute("DELETE FROM " + map);
  connection_.copy_in(buffers.map().copy_statement(map), buffers.map().rows.bytes());
}

void StoreWriter::empty_tables() {
  lock_out_readers();
  std::vector<std::string> names = {"map", "overflow", "roost_inferred"};
  for (const TableDefinition& table : table_definitions(mapping())) names.push_back(table.name);
  for (std::string& name : names) name = mapping().qualified(name);
  // Only those with rows: emptying a table makes new files, and takes locks on its indexes too.
  const Rows used = connection_.execute(
      "SELECT string_agg('ONLY ' || name, ', ') FROM unnest(string_to_array($1, E'\\n')) name WHERE "
      "pg_relation_size(name) > 0",
      {fmt::to_string(fmt::join(names, "\n"))});
  if (!used.is_null(0, 0)) connection_.execute("TRUNCATE " + std::string(used.text(0, 0)));
}

// Readers lock this table first, so they wait here rather than deadlock with the writer further on.
void StoreWriter::lock_out_readers() {
  connection_.execute("LOCK TABLE " + mapping().qualified("roost_store"));
}

void StoreWriter::commit_step() {
  if (!commits_in_steps()) return;
  commit();
  transaction_.emplace(connection_);
}

void StoreWriter::commit() {
  if (phase() == StorePhase::ready && !mapping().indexes.empty())
    connection_.execute(fmt::format("SELECT {}()", mapping().qualified("roost_build_stale_indexes")));
  ++commit_count_;  // first: a commit that reports failure may still have happened
  transaction_->commit();
}

void StoreWriter::roll_back_step() { transaction_.emplace(connection_); }

std::vector<std::uint32_t> StoreWriter::table_oids() {
  const Rows rows = connection_.execute(
      fmt::format("SELECT format('%I.%I', $1::text, name)::regclass::oid FROM {} ORDER BY number",
                  mapping().qualified("roost_table")),
      {address_.schema});
  std::vector<std::uint32_t> oids;
  oids.reserve(rows.size());
  for (int row = 0; row < rows.size(); ++row)
    oids.push_back(static_cast<std::uint32_t>(rows.integer(row, 0)));
  return oids;
}

ResourceId StoreWriter::next_resource_id() {
  return connection_.execute("SELECT max(id) FROM " + mapping().qualified("map")).integer(0, 0) + 1;
}

std::vector<ResourceId> find_resources(Connection& connection, const std::string& quoted_map,
                                       const std::vector<std::string_view>& uris) {
  std::string array = "{";
  for (const std::string_view uri : uris) {
    array += array.size() == 1 ? "\"" : ",\"";
    for (const char byte : uri) {
      if (byte == '"' || byte == '\\') array += '\\';
      array += byte;
    }
    array += '"';
  }
  // OFFSET 0 keeps this a probe for each URI; as a join, it could scan all of `map` for every batch.
  const Rows rows =
      connection.execute(fmt::format("SELECT u.n, m.id FROM unnest($1::text[]) WITH ORDINALITY u(uri, n), "
                                     "LATERAL (SELECT id FROM {} WHERE uri = u.uri OFFSET 0) m",
                                     quoted_map),
                         {array + '}'});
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

std::string id_array(const std::vector<ResourceId>& ids) {
  return fmt::format("{{{}}}", fmt::join(ids, ","));
}

}  // namespace roost
