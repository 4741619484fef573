// Merges many subjects at once into a store that holds data.
#pragma once

#include <functional>
#include <map>
#include <span>

#include "loader/holders/holder_buffer.h"
#include "loader/holders/tag_table.h"
#include "loader/holders/value.h"
#include "loader/rows/tally.h"
#include "loader/write/store_writer.h"
#include "mapper/planning/seed.h"

namespace roost {

class IndexRefresh;

// Follows one change, which either adds statements or removes them.
class ChangeListener {
 public:
  virtual ~ChangeListener() = default;
  // Of `values`, those that were stored nowhere are new.
  virtual void note(ResourceId subject, std::span<const Value> values, std::span<const Value> removed) = 0;
  // Once the tables have changed. Adds the number of rows written to each table.
  virtual void finish(std::map<std::string, std::uint64_t>& rows_written) = 0;
};

// May return null.
using ListenerMaker = std::unique_ptr<ChangeListener> (*)(StoreWriter&, const TagTable&);

// A resource that `map` lacks so far.
struct NewResource {
  ResourceId id = 0;
  std::string uri;
};

// Adds the values of holders to a store that is ready, or removes them, in the writer's transaction:
// it rebuilds each subject, extends the mapping as needed, and writes what has changed. The listener
// and the indexes follow before each call returns.
class Merger {
 public:
  Merger(StoreWriter& writer, TagTable& tags, ListenerMaker make_listener)
      : writer_(writer), tags_(tags), make_listener_(make_listener) {}

  // Both lists are in the order of ids.
  void add(std::span<const Holder> holders, std::span<const NewResource> new_resources,
           SeenVocabulary vocabulary);
  void remove(std::span<const Holder> holders);

  // Replaces the inferred classes of each holder's row with the holder's values.
  void reclassify(std::span<const Holder> holders);

  // Is told how many holders each step has dealt with.
  std::function<void(std::size_t)> on_progress;

  const Tally& tally() const { return tally_; }
  std::uint64_t removed() const { return removed_; }
  std::uint64_t rebuilt() const { return rebuilt_; }
  const std::map<std::string, std::uint64_t>& rows_written() const { return rows_written_; }

 private:
  enum class Action : std::uint8_t { add, remove, reclassify };
  void merge(std::span<const Holder> holders, Action action, std::span<const NewResource> new_resources);
  void merge_slice(std::span<const Holder> holders, Action action, std::span<const NewResource> new_resources,
                   ChangeListener* listener, IndexRefresh* indexes);

  StoreWriter& writer_;
  TagTable& tags_;
  ListenerMaker make_listener_;
  Tally tally_;
  std::uint64_t removed_ = 0;
  std::uint64_t rebuilt_ = 0;
  std::map<std::string, std::uint64_t> rows_written_;
};

}  // namespace roost
