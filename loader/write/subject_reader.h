// Reads back from the tables what some subjects hold: all of it, or only what a change to them depends on.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "loader/holders/id_map.h"
#include "loader/holders/value.h"
#include "loader/write/write_transaction.h"
#include "mapper/storage/table_scans.h"
#include "mapper/values/overflow_cause.h"

namespace roost {

struct StoredSubject {
  std::string_view uri;
  std::optional<TableIndex> table;  // both are absent if it has no row
  std::optional<TypeSetId> type_set;
  std::vector<Value> values;  // those that have been read, each with its place
};

struct SubjectValue {
  ResourceId subject = 0;
  const Value* value = nullptr;
};

// Each `read_` only queues statements, and what they find is there after the connection's next flush. Texts
// last as long as the reader.
class SubjectReader {
 public:
  // A reader for a change locks all that it reads, so that plain SQL cannot change it in between.
  enum class Purpose : std::uint8_t { survey, change };
  SubjectReader(WriteTransaction& writer, Purpose purpose);

  // Finds those of the ids that `map` has. It comes first, and flushes.
  void find(const std::vector<ResourceId>& ids);

  // The rows of the class tables.
  void read_rows();
  // All values in side tables and overflow.
  void read_the_rest();
  // These values, wherever they may be outside the row. It may find other spellings of them too.
  void read_named(std::span<const SubjectValue> wanted);
  // For each subject and predicate, a value in overflow that would fit the column if it were free.
  void read_successors(std::span<const SubjectValue> vacated);
  // The values in overflow that another class table might have a column for.
  void read_homeless(const std::vector<ResourceId>& ids);

  StoredSubject& operator[](ResourceId id) { return subjects_[id]; }
  bool has(ResourceId id) const { return subjects_.contains(id); }

  // Of a value that was read from a side table or overflow, for a change.
  struct Source {
    std::string_view address;
    OverflowCause cause = OverflowCause::no_room;
  };
  const Source& source_of(const Value& value) const { return sources_[value.source]; }

 private:
  void read_scan(const TableScan& scan, const Sql& select, Parameters parameters);
  void read_side_values(const MappedProperty& property, std::span<const SubjectValue> wanted);
  void read_overflow(const Sql& wanted, const Sql& condition, Parameters parameters);
  void take_type_set(StoredSubject& subject, TypeSetId id) const;
  int take_value(StoredSubject& subject, const MappedProperty& property, const Rows& rows, int row,
                 int field);
  void take_literal(Value& value, const Rows& rows, int row, int field);
  Sql locking() const;

  Connection& connection_;
  WriteTransaction& writer_;
  const Mapping& mapping_;
  Purpose purpose_;
  IdMap<StoredSubject> subjects_;
  std::map<TableIndex, std::vector<ResourceId>> by_table_;
  std::vector<Source> sources_;
  std::vector<Rows> results_;
  std::deque<std::string> unescaped_;
};

}  // namespace roost
