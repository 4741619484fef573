#include "loader/write/shared_writer.h"

#include <algorithm>
#include <bit>
#include <random>
#include <thread>

#include "core/interrupt.h"
#include "core/sql/array_text.h"
#include "loader/write/indexing.h"
#include "loader/write/mapping_change.h"
#include "loader/write/resource_ids.h"
#include "mapper/catalog/scripts.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/catalog/store_version.h"
#include "mapper/storage/ddl/indexes.h"

namespace roost {
namespace {

using std::chrono::milliseconds;
using std::chrono::steady_clock;

// These two are no Error, so that the work lets them pass.
struct CatalogIsNewer {};
struct MappingMustGrow {
  Mapping next;
};

// After so many failures, a transaction keeps all other writers waiting.
constexpr int failures_before_precedence = 4;

// Two writers that add the same IRI meet once. A key that fails this often has another cause, and so has a
// deadlock.
constexpr int max_key_violations = 50;
constexpr int max_deadlocks = 50;

constexpr std::uint64_t transactions_between_repacking = 5000;
constexpr std::uint64_t updates_between_folds = 256;

constexpr milliseconds pause_after_failed_altering{1000};

bool is_conflict(const DatabaseError& error) {
  return error.sqlstate() == "40001" || error.sqlstate() == "40P01";
}

std::ptrdiff_t unpacked_tables(const Mapping& mapping) {
  return std::ranges::count_if(mapping.tables,
                               [](const ClassTable& table) { return table.populated && !table.packed; });
}

std::uint64_t dice() {
  thread_local std::minstd_rand numbers(std::random_device{}());
  return numbers();
}

// For a random time, so that two writers do not meet again.
void back_off(int failures, milliseconds longest) {
  const std::chrono::microseconds limit =
      std::min<std::chrono::microseconds>(std::chrono::microseconds(100 << std::min(failures, 12)), longest);
  std::this_thread::sleep_for(std::chrono::microseconds(dice() % limit.count()));
}

// Classes and properties that `next` has taken from the data got their ids in a transaction that was rolled
// back.
bool add_vocabulary(Connection& connection, const Mapping& before, const Mapping& next) {
  std::vector<std::string_view> iris;
  std::vector<ResourceId> ids;
  const auto add = [&](const auto& entries, std::size_t known) {
    for (const auto& entry : std::span(entries).subspan(known)) {
      iris.push_back(entry.iri);
      ids.push_back(entry.id);
    }
  };
  add(next.classes, before.classes.size());
  add(next.properties, before.properties.size());
  if (iris.empty()) return true;
  connection.execute(
      next.sql("INSERT INTO {schema}.map (uri, id) SELECT * FROM unnest($1::text[], $2::bigint[]) "
               "ON CONFLICT DO NOTHING"),
      {text_array(iris), number_array(ids)});
  return find_resources(connection, next.schema, iris) == ids;
}

}  // namespace

SharedWriter::SharedWriter(Connection connection, std::string schema, LayoutObserver& observer)
    : WriteTransaction(std::move(connection)), schema_(std::move(schema)), observer_(observer) {}

bool SharedWriter::read_store() {
  if (read_store_version(connection_, schema_) != program_version()) return false;
  connection_.forget_prepared();
  forget_placement();
  const Transaction reading(connection_, snapshot_sql(schema_));
  catalog_ = read_catalog(connection_, schema_);
  if (phase() != StorePhase::ready) return false;
  placement();
  stamp_ = connection_.execute(fixed_statement(schema_, "write_stamp")).text(0, 0);
  return true;
}

bool SharedWriter::is_due_to_fold_counts() { return dice() % updates_between_folds == 0; }

bool SharedWriter::has_upkeep() const {
  return mapping().inference == Inference::on || !mapping().indexes.empty();
}

bool SharedWriter::may_try_altering() const {
  return steady_clock::now() > altering_failed_ + pause_after_failed_altering;
}

void SharedWriter::enqueue_begin(const Sql& isolation) {
  connection_.enqueue("BEGIN ISOLATION LEVEL " + isolation);
  for (const Sql& setting : connection_.local_settings()) connection_.enqueue(setting);
  plans_for_keys_ = false;
}

// The locks come before the first query fixes the snapshot. A StoreWriter keeps this one out through `map`,
// and whoever alters tables, through roost_store.
void SharedWriter::enqueue_start() {
  enqueue_begin(is_serializable_ ? Sql("SERIALIZABLE") : "READ COMMITTED");
  is_verified_ = has_turn_ = false;
  if (precedence_ == Precedence::over_writers) {
    connection_.enqueue(brief_lock_timeout_sql());
    connection_.enqueue(mapping().sql("LOCK TABLE {schema}.map IN SHARE ROW EXCLUSIVE MODE"));
  } else {
    connection_.enqueue(mapping().sql("LOCK TABLE {schema}.map IN ROW EXCLUSIVE MODE"));
  }
  connection_.enqueue(mapping().sql("LOCK TABLE {schema}.roost_store IN ACCESS SHARE MODE"));
  if (precedence_ != Precedence::none && has_upkeep()) {
    connection_.enqueue(brief_lock_timeout_sql());
    connection_.enqueue(mapping().sql("LOCK TABLE {schema}.roost_index_turn IN EXCLUSIVE MODE"));
  }
  enqueue_verification();
}

void SharedWriter::enqueue_verification() {
  connection_.enqueue(fixed_statement(schema_, "write_stamp"), {}, [this](const Rows& rows) {
    if (rows.text(0, 0) != stamp_) throw CatalogIsNewer();
    is_verified_ = true;
    sees_resumable_load_ = rows.boolean(0, 1);
    sees_postponed_values_ = rows.boolean(0, 2);
  });
}

// A serializable transaction goes on seeing the catalog that it began with.
void SharedWriter::verify_mapping() {
  if (!is_serializable_) enqueue_verification();
}

// A serializable transaction fails with any other that has added a key to an index page which it has read.
// Looked up ahead of it, an id can only be missing where it no longer is, and the key of `map` tells that.
void SharedWriter::begin_blind_change(const std::function<void()>& look_up) {
  if (is_verified_) return WriteTransaction::begin_blind_change(look_up);
  connection_.drop_queue();
  if (look_up) {
    enqueue_begin("READ COMMITTED");
    connection_.enqueue("SET LOCAL synchronous_commit = off");  // the sequence may have written
    look_up();
    connection_.enqueue("COMMIT");
  }
  // It will be brief, and would otherwise fail at its turn whenever another has had one since it began.
  if (precedence_ == Precedence::none && may_take_precedence_) precedence_ = Precedence::over_upkeep;
  enqueue_start();
}

// With the turn it waits only briefly for any row, since all others wait for it.
void SharedWriter::take_turn() {
  if (std::exchange(has_turn_, true)) return;
  WriteTransaction::take_turn();
  connection_.enqueue(brief_lock_timeout_sql());
  verify_mapping();
  if (!is_serializable_) connection_.flush();
}

void SharedWriter::may_have_taken_turn() {
  if (has_turn_) return;
  connection_.enqueue(format_sql(
      "SELECT set_config('lock_timeout', '{}', true) WHERE current_setting('roost.has_turn', true) = 'on'",
      brief_lock_timeout.count()));
}

void SharedWriter::change_mapping(Mapping next) {
  next.indexes = mapping().indexes;
  if (next != mapping()) throw MappingMustGrow{std::move(next)};
}

void SharedWriter::attempt(const std::function<void()>& work) {
  // A plan that was made for an empty table would otherwise last until autovacuum has been.
  if (++transactions_ >= 64 && std::has_single_bit(transactions_)) connection_.forget_prepared();
  if (transactions_ % transactions_between_repacking == 0) has_reason_to_repack_ = true;
  enqueue_start();
  try {
    work();
  } catch (const DatabaseError&) {
    throw;
  } catch (const Error&) {
    if (!is_verified_) connection_.flush();  // it may have failed for want of a newer mapping
    throw;
  }
  if (!is_verified_) connection_.flush();
  if (std::ranges::any_of(mapping().indexes, &MappedIndex::stale)) enqueue_building_of_stale_indexes();
  is_committing_ = true;
  connection_.execute_prepared("COMMIT");
}

bool SharedWriter::may_retry(const DatabaseError& error) {
  return is_conflict(error) && (error.sqlstate() != "40P01" || ++deadlocks_ < max_deadlocks);
}

bool SharedWriter::is_own_key(const DatabaseError& error) const {
  if (error.sqlstate() != "23505" && error.sqlstate() != "23P01") return false;
  const auto keys_suffice = [](const std::string& /*table*/) { return true; };
  return std::ranges::count(index_definitions(mapping(), IndexedTables::populated, keys_suffice),
                            error.constraint(), &IndexDefinition::name) > 0;
}

// Returns false if a lock was not to be had. Otherwise the catalog is newer now, by this or another's doing.
bool SharedWriter::try_growing(const Mapping& next, const Migration& migration) {
  try {
    // Before the first owl:sameAs link, writers keep from inference what no other rule reads. They must end.
    precedence_ =
        next.has_same_as == mapping().has_same_as ? Precedence::over_upkeep : Precedence::over_writers;
    // Serializable, so that PostgreSQL knows that those who read the old catalog came before.
    const bool was_serializable = std::exchange(is_serializable_, true);
    enqueue_start();
    is_serializable_ = was_serializable;
    connection_.execute(brief_lock_timeout_sql() +
                        mapping().sql("; SELECT FROM {schema}.roost_store FOR UPDATE"));
    if (has_upkeep()) WriteTransaction::take_turn();
    if (!add_vocabulary(connection_, mapping(), next)) throw CatalogIsNewer();
    create_indexes_ahead(connection_, mapping(), next);
    apply_mapping_change(connection_, mapping(), next, migration, observer_);
    if (!migration.only_marks)
      create_missing_indexes(connection_, next,
                             migration.alters_tables ? WantedIndexes::essential : WantedIndexes::all);
    connection_.execute("COMMIT");
    if (unpacked_tables(next) > unpacked_tables(mapping())) has_reason_to_repack_ = true;
    if (migration.alters_tables) index_new_columns(next);
  } catch (const CatalogIsNewer&) {
    connection_.roll_back();
  } catch (const DatabaseError& error) {
    connection_.roll_back();
    if (is_lock_timeout(error)) return false;
    if (!may_retry(error)) throw;
  } catch (...) {
    connection_.roll_back();
    throw;
  }
  stamp_.clear();
  return true;
}

// Apart from the altering, since it reads whole tables and need not keep readers out. If they are busy, the
// next growth or load makes up for it.
void SharedWriter::index_new_columns(const Mapping& grown) {
  try {
    Transaction transaction(connection_, "BEGIN; " + brief_lock_timeout_sql() +
                                             grown.sql("; SELECT FROM {schema}.roost_store FOR UPDATE"));
    create_missing_indexes(connection_, read_catalog(connection_, schema_).mapping);
    transaction.commit();
  } catch (const DatabaseError& error) {
    if (!is_lock_timeout(error) && !is_conflict(error)) throw;
  }
}

bool SharedWriter::run(const SharedWork& options, const std::function<void()>& work) {
  is_serializable_ = options.is_serializable;
  may_alter_ = may_take_precedence_ = true;
  std::optional<steady_clock::time_point> patience_ends;
  int failures = 0;
  int key_violations = 0;
  deadlocks_ = 0;
  for (bool is_first = true;; is_first = false) {
    is_committing_ = false;
    throw_if_interrupted();
    if (!is_first && options.before_retry) options.before_retry();
    const bool is_fresh = stamp_.empty();
    if (is_fresh && !read_store()) return false;
    precedence_ = failures == 0 || !may_take_precedence_ || !is_serializable_ ? Precedence::none
                  : failures < failures_before_precedence                     ? Precedence::over_upkeep
                                                                              : Precedence::over_writers;
    const std::vector<MappedIndex> indexes = mapping().indexes;
    const auto end_attempt = [&] {
      connection_.roll_back();
      catalog_.mapping.indexes = indexes;  // if they have turned stale for good, the stamp will tell
    };
    try {
      attempt(work);
      end_attempt();
      return true;
    } catch (const CatalogIsNewer&) {
      end_attempt();
      stamp_.clear();
    } catch (MappingMustGrow& growth) {
      end_attempt();
      growth.next.indexes = indexes;
      const Migration migration = plan_migration(&mapping(), growth.next);
      const bool skips = migration.alters_tables && may_alter_ && !may_try_altering();
      if (!skips && try_growing(growth.next, migration)) continue;
      if (!patience_ends) patience_ends = steady_clock::now() + options.patience;
      if (migration.alters_tables && may_alter_ && (skips || steady_clock::now() >= *patience_ends)) {
        if (!skips) altering_failed_ = steady_clock::now();
        may_alter_ = false;
      } else {
        std::this_thread::sleep_for(pause_between_locks);
      }
    } catch (const DatabaseError& error) {
      end_attempt();
      if (may_retry(error)) {
        may_take_precedence_ = true;
        back_off(++failures, milliseconds(20));
      } else if (is_lock_timeout(error)) {
        // It will wait without keeping others waiting.
        if (!std::exchange(may_take_precedence_, false)) back_off(12, pause_between_locks);
      } else if (is_own_key(error) && ++key_violations < max_key_violations) {
        catch_up_ids(connection_, mapping());
      } else if (!is_verified_ && !is_fresh && means_missing_store(error)) {
        stamp_.clear();
      } else {
        throw;
      }
    } catch (...) {
      end_attempt();
      throw;
    }
  }
}

}  // namespace roost
