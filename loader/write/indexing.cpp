#include "loader/write/indexing.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <memory>

#include "core/sql/format.h"
#include "loader/write/background_worker.h"
#include "loader/write/mapping_change.h"
#include "loader/write/statistics.h"
#include "mapper/catalog/own_objects.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/storage/ddl/indexes.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/packed_copy.h"

namespace roost {
namespace {

// A query locks every index of every table that it reads, and a stock server has room for about
// 10,000 locks. Past this many indexes, only tables too large to scan in a moment get more.
constexpr std::size_t index_budget = 3000;
constexpr std::uint64_t quickly_scanned_bytes = std::uint64_t{1} << 20U;

struct Task {
  std::vector<Sql> statements;
  std::uint64_t cost = 0;  // of each statement, roughly in bytes read

  std::uint64_t total_cost() const { return cost * statements.size(); }
};

struct Relation {
  std::uint64_t bytes = 0;  // tables only
  std::uint64_t rows = 0;   // as last estimated
};

using Relations = std::map<std::string, Relation, std::less<>>;

Relations existing_relations(Connection& connection, const std::string& schema) {
  const Rows rows = connection.execute(
      "SELECT c.relname, CASE WHEN c.relkind = 'r' THEN pg_relation_size(c.oid) END, greatest(c.reltuples, "
      "0)::bigint "
      "FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace WHERE n.nspname = $1",
      {schema});
  Relations relations;
  for (int row = 0; row < rows.size(); ++row) {
    relations[std::string(rows.text(row, 0))] = {static_cast<std::uint64_t>(rows.integer(row, 1)),
                                                 static_cast<std::uint64_t>(rows.integer(row, 2))};
  }
  return relations;
}

std::map<std::string, Task> index_tasks(const Mapping& mapping, Relations& relations,
                                        WantedIndexes wanted = WantedIndexes::all) {
  std::vector<IndexDefinition> indexes = index_definitions(
      mapping, IndexedTables::populated,
      [&](const std::string& table) { return relations[table].bytes <= quickly_scanned_bytes; });
  if (wanted == WantedIndexes::essential) std::erase_if(indexes, std::not_fn(&IndexDefinition::essential));
  std::size_t count =
      std::erase_if(indexes, [&](const IndexDefinition& index) { return relations.contains(index.name); });
  count += std::ranges::count_if(indexes, &IndexDefinition::essential);
  std::ranges::stable_sort(indexes, std::greater<>(),
                           [&](const IndexDefinition& index) { return relations[index.table].bytes; });
  std::map<std::string, Task> by_table;
  for (const IndexDefinition& index : indexes) {
    const std::uint64_t bytes = relations[index.table].bytes;

    if (!index.essential && count++ >= index_budget && bytes <= quickly_scanned_bytes) continue;
    by_table.try_emplace(index.table, Task{.cost = bytes + 1})
        .first->second.statements.push_back(index.create);
  }
  return by_table;
}

// Every table, with the tables that SQL reads through it.
std::map<std::string, std::vector<std::string>> table_families(const Mapping& mapping) {
  std::map<std::string, std::vector<std::string>> families = {
      {"map", {"map"}}, {"overflow", {"overflow"}}, {"roost_inferred", {"roost_inferred"}}};
  for (TableIndex table = 0; table < mapping.tables.size(); ++table) {
    for (const TableIndex member : mapping.family(table))
      families[mapping.tables[table].name].push_back(mapping.tables[member].name);
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.in_side_table()) families[property.table_name] = {property.table_name};
  }
  if (mapping.has_packed_copy()) families[packed_table] = {packed_table};
  return families;
}

// A table's indexes and statistics stay with one session, which then has its pages mapped, unless that
// would leave other sessions idle. The longest tasks come first.
std::vector<Task> finishing_tasks(const Mapping& mapping, Relations& relations, const SessionPool& pool) {
  constexpr std::uint64_t sampled_bytes = std::uint64_t{32} << 20U;
  std::map<std::string, Task> by_table = index_tasks(mapping, relations);
  std::uint64_t total = 0;
  for (const auto& [table, task] : by_table) total += task.total_cost();

  std::vector<Task> tasks;
  std::vector<Task> analyses;
  for (const auto& [table, family] : table_families(mapping)) {
    std::uint64_t family_bytes = 1;
    for (const std::string& member : family) family_bytes += relations[member].bytes;
    // Empty tables too: the planner takes one that was never analysed to hold ten pages.
    const Task analysis{{"ANALYZE " + analysis_target(pool.sessions().front(), mapping.qualified(table))},
                        std::min(family_bytes, sampled_bytes)};
    Task& task = by_table[table];
    if (!task.statements.empty() && task.total_cost() <= total / pool.sessions().size() * 2) {
      task.statements.push_back(analysis.statements.front());
      tasks.push_back(std::move(task));
      continue;
    }
    for (const Sql& statement : task.statements) tasks.push_back({{statement}, task.cost});
    analyses.push_back(analysis);
  }
  // A lone ANALYZE goes last, since it would wait for the indexes of its table anyway.
  for (auto* list : {&tasks, &analyses}) std::ranges::stable_sort(*list, std::greater<>(), &Task::total_cost);
  tasks.insert(tasks.end(), analyses.begin(), analyses.end());
  return tasks;
}

void run_tasks(const SessionPool& pool, const std::vector<Task>& tasks, Progress& progress) {
  std::atomic<std::size_t> next = 0;
  std::vector<std::unique_ptr<BackgroundWorker>> workers;
  for (const Connection& connection : pool.sessions()) {
    workers.emplace_back(std::make_unique<BackgroundWorker>(connection, 1))->submit([&](Connection& session) {
      try {
        for (std::size_t task = next++; task < tasks.size(); task = next++) {
          for (const Sql& statement : tasks[task].statements) {
            session.execute(statement);
            progress.advance(tasks[task].cost);
          }
        }
      } catch (...) {
        next = tasks.size();
        throw;
      }
    });
  }
  for (const auto& worker : workers) worker->wait();
}

}  // namespace

void create_missing_indexes(Connection& connection, const Mapping& mapping, WantedIndexes wanted) {
  Relations relations = existing_relations(connection, mapping.schema);
  Sql statements;
  for (const auto& [table, task] : index_tasks(mapping, relations, wanted))
    statements += joined(task.statements, ";") + ";";
  if (!statements.empty()) connection.execute(statements);
}

void create_indexes_ahead(Connection& connection, const Mapping& before, const Mapping& next) {
  Mapping ahead = before;
  for (PropertyIndex index = 0; index < before.properties.size(); ++index)
    ahead.properties[index].long_text = next.properties[index].long_text;
  if (ahead != before) create_missing_indexes(connection, ahead);
}

void drop_indexes(StoreWriter& writer) {
  Sql statements;
  for (const IndexDefinition& index : index_definitions(writer.mapping())) statements += index.drop + ";";
  writer.connection().execute(statements);
  supply_replica_identities(writer.connection(), writer.address().schema);
}

void index_and_analyze(StoreWriter& writer, const SessionPool& pool, Progress& progress) {
  Relations relations = existing_relations(writer.connection(), writer.address().schema);
  const std::vector<Task> tasks = finishing_tasks(writer.mapping(), relations, pool);
  std::uint64_t total = 0;
  for (const Task& task : tasks) total += task.total_cost();
  progress.begin_phase("index", total);

  for (Connection session : pool.sessions()) {
    if (!pool.is_writers_own()) session.pin_setting("max_parallel_maintenance_workers = 0");
  }
  run_tasks(pool, tasks, progress);
  // Only a subscriber's speed hangs on it, which is not worth waiting for readers.
  try_with_brief_locks(writer.connection(), [&] {
    writer.connection().execute(lock_out_readers_sql(writer.address().schema));
    identify_rows_by_keys(writer.connection(), writer.address().schema);
  });
  writer.commit_step();
}

void analyze_grown_tables(Connection& connection, const Mapping& mapping,
                          const std::map<std::string, std::uint64_t>& rows_written) {
  if (rows_written.empty()) return;
  Relations relations = existing_relations(connection, mapping.schema);
  std::vector<Sql> grown;
  for (const auto& [table, family] : table_families(mapping)) {
    std::uint64_t written = 0;
    std::uint64_t known = 0;
    for (const std::string& member : family) {
      if (const auto count = rows_written.find(member); count != rows_written.end()) written += count->second;
      known += relations[member].rows;
    }
    for (const ClassTable& member : mapping.tables) {
      if (table == packed_table && member.packed && rows_written.contains(member.name))
        written += rows_written.at(member.name);
    }
    if (written > 0 && written * 10 >= known)
      grown.push_back(analysis_target(connection, mapping.qualified(table)));
  }
  if (!grown.empty()) connection.execute(format_sql("ANALYZE (SKIP_LOCKED) {}", joined(grown, ", ")));
}

}  // namespace roost
