#include "loader/bulk/table_filler.h"

#include <algorithm>
#include <memory>
#include <numeric>

#include "loader/rows/row_buffers.h"
#include "loader/write/background_worker.h"
#include "mapper/planning/packing.h"
#include "mapper/storage/rows/kept_counts.h"
#include "mapper/storage/rows/row_locations.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {
namespace {

// Large enough to make the cost of a COPY statement vanish, small enough to stay in the CPU's cache.
constexpr std::size_t copy_bytes = std::size_t{1} << 20U;
constexpr std::size_t copies_in_flight = 4;  // for each session
constexpr std::size_t max_buffered_bytes = std::size_t{32} << 20U;
constexpr std::uint64_t many_rows = 10'000;
constexpr std::size_t most_counts_in_memory = 100'000;

// A table that is emptied in the transaction that fills it can take its rows frozen, and without WAL
// under wal_level = minimal. Whoever is reading the table makes this fail, at no harm. Neither is safe for
// older snapshots, so it is only for a first load, whose rows count for nothing until it has filled all
// tables.
bool try_to_reset(Connection& session, const Mapping& mapping, const std::vector<std::string>& tables) {
  Sql sql = "BEGIN; SET LOCAL lock_timeout = 200;";
  for (const std::string& table : tables) sql += truncate_sql(mapping, table) + ";";
  try {
    session.execute(sql + "SET LOCAL lock_timeout = 0");
    return true;
  } catch (const DatabaseError&) {
    session.roll_back();
    session.execute("BEGIN");
    return false;
  }
}

class TableFiller {
 public:
  TableFiller(StoreWriter& writer, const SessionPool& pool, const Filling& filling)
      : pool_(pool),
        filling_(filling),
        mapping_(writer.mapping()),
        buffers_(mapping_, RowLocations(writer.connection(), mapping_)) {
    assign_routes();
    for (const Connection& session : pool.sessions()) {
      workers_.push_back(std::make_unique<BackgroundWorker>(session, copies_in_flight));
    }
  }

  Tally run() {
    Tally tally;
    for (ClassTable& table : mapping_.tables) table.vacant = table.properties;
    Placer placer(mapping_, filling_.tags, tally);
    std::size_t unswept = 0;
    filling_.subjects.for_each([&](const Description& subject) {
      buffers_.add_map_row(subject.id, subject.uri, subject.type_set);
      const std::span<const PlacedValue> placed = placer.place(subject.type_set, subject.values);
      if (subject.type_set) buffers_.add_class_row(subject, placed);
      count(subject, placed);
      unswept += subject.uri.size() + row_allowance;
      for (const PlacedValue& value : placed) {
        if (value.place != Place::row) buffers_.add_value_row(subject.id, value);
        unswept += value.value->lexical.size() + row_allowance;
        if (unswept < copy_bytes / 4) continue;
        send_buffers(copy_bytes);
        unswept = 0;
      }
      if (placed.empty() && buffers_.map().rows.bytes().size() >= copy_bytes) send_buffers(copy_bytes);
      filling_.progress.advance(1);
    });
    send_buffers(1);
    for (const auto& worker : workers_) {
      if (!pool_.is_writers_own()) worker->submit([](Connection& session) { session.execute("COMMIT"); });
    }
    for (const auto& worker : workers_) worker->wait();
    keep_useful_vacancies(mapping_);
    return tally;
  }

  const Mapping& marked_mapping() const { return mapping_; }

  // The catalog must have the marked mapping.
  void save_counts(Connection& connection) const {
    if (counts_.size() > most_counts_in_memory) {
      connection.execute(recount_sql(mapping_));
      return;
    }
    connection.execute(cancel_counts_sql(mapping_));
    counts_.enqueue(connection, mapping_);
    connection.execute(fold_counts_sql(mapping_));
  }

 private:
  static constexpr std::size_t row_allowance = 32;

  struct Route {
    std::size_t session = 0;
    Sql copy;
  };

  void count(const Description& subject, std::span<const PlacedValue> placed) {
    if (!subject.type_set || counts_.size() > most_counts_in_memory) return;
    columns_.clear();
    for (const PlacedValue& value : placed) {
      if (value.property && value.place == Place::row) columns_.push_back(*value.property);
      if (value.property && value.place == Place::side_table) counts_.add_side_values(*value.property, 1);
    }
    counts_.add_row(mapping_, *subject.type_set, columns_, 1);
  }

  std::vector<std::uint64_t> expected_rows() {
    const std::span<TableRows> tables = buffers_.all();
    std::vector<std::uint64_t> rows(tables.size());
    const auto expect = [&](const TableRows& table, std::uint64_t count) {
      rows[&table - tables.data()] += count;
    };
    const Profile& profile = filling_.profile;
    for (TypeSetId id = 0; id < profile.rows.size(); ++id) {
      expect(buffers_.class_table(mapping_.type_sets[id].table), profile.rows[id]);
    }
    for (PropertyIndex index = 0; index < profile.properties.size(); ++index) {
      const MappedProperty& property = mapping_.properties[index];
      if (!property.in_side_table()) continue;
      expect(buffers_.side_table(index), profile.properties[index].fitting(property.type));
    }
    expect(buffers_.overflow(), profile.unmapped);
    expect(buffers_.map(), filling_.subjects.resources());
    return rows;
  }

  // Each table belongs to one session, the largest first to the one with least to do.
  void assign_routes() {
    const std::span<TableRows> tables = buffers_.all();
    const std::vector<std::uint64_t> rows = expected_rows();
    std::vector<std::size_t> order(tables.size());
    std::iota(order.begin(), order.end(), 0);
    const auto work = [&](std::size_t table) { return rows[table] * (tables[table].columns.size() + 1); };
    std::ranges::stable_sort(order, std::greater<>(), work);

    std::vector<Connection> sessions = pool_.sessions();
    std::vector<std::uint64_t> loads(sessions.size());
    std::vector<std::vector<std::string>> large(sessions.size());
    routes_.resize(tables.size());
    for (const std::size_t table : order) {
      const std::size_t session = std::ranges::min_element(loads) - loads.begin();
      routes_[table].session = session;
      loads[session] += work(table);
      if (rows[table] >= many_rows) large[session].push_back(tables[table].table);
    }
    std::vector<bool> frozen;
    for (std::size_t session = 0; session < sessions.size(); ++session) {
      frozen.push_back(!pool_.is_writers_own() && try_to_reset(sessions[session], mapping_, large[session]));
    }
    for (std::size_t table = 0; table < tables.size(); ++table) {
      const bool freeze = rows[table] >= many_rows && frozen[routes_[table].session];
      routes_[table].copy = tables[table].copy_statement(mapping_.qualified(tables[table].table), freeze);
    }
  }

  void send_buffers(std::size_t at_least) {
    const std::span<TableRows> tables = buffers_.all();
    std::size_t kept = 0;
    for (std::size_t table = 0; table < tables.size(); ++table) {
      BinaryRows& rows = tables[table].rows;
      if (rows.bytes().size() < at_least) {
        kept += rows.bytes().size();
        continue;
      }
      const Route& route = routes_[table];
      workers_[route.session]->submit([&route, bytes = std::string(rows.bytes())](Connection& session) {
        session.copy_in(route.copy, bytes);
      });
      if (at_least == copy_bytes && rows.bytes().size() < 2 * copy_bytes) {
        rows.clear();
      } else {
        rows = {};
      }
    }
    if (kept > max_buffered_bytes) send_buffers(at_least / 16);
  }

  const SessionPool& pool_;
  const Filling& filling_;
  Mapping mapping_;
  RowBuffers buffers_;
  CountChanges counts_;
  std::vector<PropertyIndex> columns_;  // of the subject at hand
  std::vector<Route> routes_;           // as buffers_.all()
  std::vector<std::unique_ptr<BackgroundWorker>> workers_;
};

}  // namespace

Tally fill_tables(StoreWriter& writer, const SessionPool& pool, const Filling& filling) {
  filling.progress.begin_phase("write", filling.subjects.resources());
  TableFiller filler(writer, pool, filling);
  Tally tally = filler.run();
  writer.change_mapping(filler.marked_mapping());
  filler.save_counts(writer.connection());
  return tally;
}

bool is_small(const SortedSubjects& subjects) { return subjects.resources() < many_rows; }

}  // namespace roost
