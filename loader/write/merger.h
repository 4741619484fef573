// The one way in which statements enter or leave a store that holds data: for updates, later loads and
// inference.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "loader/write/row_changes.h"
#include "loader/write/subject_changes.h"
#include "mapper/planning/seed.h"

namespace roost {

// Follows one change, which either adds statements or removes them.
class ChangeListener {
 public:
  virtual ~ChangeListener() = default;

  // Of `values`, those that were stored nowhere are new.
  virtual void note(ResourceId subject, std::span<const Value> values, std::span<const Value> removed) = 0;

  // Once the tables have changed. Adds the number of rows written to each table.
  virtual void finish(RowCounts& rows_written) = 0;
};

// May return null.
using ListenerMaker = std::unique_ptr<ChangeListener> (*)(WriteTransaction&);

// As many of the first holders as are changed in one step. That bounds the memory, and how long rows are
// locked.
std::size_t slice_size(std::span<const Holder> holders);

// Adds the values of holders to a store that is ready, or removes them. It reads only the rows that the
// change depends on, extends the mapping as needed, and writes only the columns and rows that change. The
// listener and the indexes follow before each call returns. The last statements may still be queued then.
class Merger {
 public:
  Merger(WriteTransaction& writer, ListenerMaker make_listener)
      : writer_(writer), make_listener_(make_listener) {}

  // Both lists are in the order of ids, and the tags are the writer's.
  void add(std::span<const Holder> holders, std::span<const NewResource> new_resources,
           SeenVocabulary vocabulary);
  void remove(std::span<const Holder> holders);
  // Replaces the inferred classes of each holder's row with the holder's values.
  void reclassify(std::span<const Holder> holders);
  // Gives each holder's subject the row, if any, that its stored triples call for. It tells no index.
  void review(std::span<const Holder> holders);

  // From now on, every value gets a column if it can, whatever that costs.
  void admit_no_strays() { admits_strays_ = false; }

  const Tally& tally() const { return tally_; }
  std::uint64_t removed() const { return removed_; }
  std::uint64_t rebuilt() const { return rebuilt_; }      // holders of subjects that the store had
  std::uint64_t postponed() const { return postponed_; }  // values that wait in overflow for a column
  const RowCounts& rows_written() const { return rows_written_; }

 private:
  enum class Fit : std::uint8_t { must_be_exact, any };

  void merge(std::span<const Holder> holders, ChangeKind kind, std::span<const NewResource> new_resources);
  bool try_writing(std::span<const SubjectChange> changes, const SubjectReader& reader, Fit fit);
  void grow_mapping(std::span<const SubjectChange> changes);
  bool is_news(const SeenVocabulary& vocabulary);
  bool is_stray(const Mapping& mapping, TypeSetId type_set, PropertyIndex property, std::size_t subjects);

  WriteTransaction& writer_;
  ListenerMaker make_listener_;
  bool admits_strays_ = true;
  std::optional<SeenVocabulary> unadopted_;
  std::vector<NewResource> objects_;  // new resources that are no subjects, until they are written
  Tally tally_;
  std::uint64_t removed_ = 0;
  std::uint64_t rebuilt_ = 0;
  std::uint64_t postponed_ = 0;
  RowCounts rows_written_;
};

}  // namespace roost
