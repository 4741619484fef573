// Groups the statements of a load by subject.
#pragma once

#include <deque>
#include <limits>
#include <vector>

#include "loader/holders/holder_buffer.h"
#include "loader/holders/tag_table.h"
#include "loader/inputs/input_stream.h"
#include "loader/inputs/ledger.h"
#include "loader/inputs/vocabulary_counter.h"
#include "loader/job/counts.h"
#include "loader/uri_map/uri_map.h"

namespace roost {

// Reads the inputs into value holders, and passes on the least recently used when the buffer is full.
class Gatherer {
 public:
  class Outlet {
   public:
    virtual ~Outlet() = default;
    // `holders` are in the order of their ids.
    virtual void flush(std::vector<Holder> holders, Gatherer& gatherer) = 0;
    // What the outlet holds on the buffer's behalf.
    virtual std::size_t bytes() const { return 0; }
    // More than this in the buffer would gain nothing.
    virtual std::size_t useful_buffer_bytes() const { return std::numeric_limits<std::size_t>::max(); }
  };

  struct Context {
    const InputOptions& input;
    const Budget& budget;
    std::filesystem::path scratch;
    ResourceId type_id = 0;
    bool count_vocabulary = false;
    UriMap& uris;
    TagTable& tags;
    Ledger& ledger;
    Progress& progress;
  };

  Gatherer(Context context, Outlet& outlet);

  ReadCounts read();

  // Flushes the holders that reading has left in the buffer.
  void drain();
  std::size_t held() const { return buffer_.size(); }

  SeenVocabulary take_vocabulary() { return vocabulary_.take(); }

  // Notes in the ledger how far the holders that have left the buffer reach.
  void mark_flushed_as_durable();

 private:
  void read_input(std::size_t input);
  std::vector<ResourceId> resolve(const StatementBatch& batch, std::size_t input, InputStream& stream);
  void hold(const StatementBatch& batch, const std::vector<ResourceId>& ids);
  std::size_t buffer_limit() const;
  void flush_if_full();

  Context context_;
  Outlet& outlet_;
  HolderBuffer buffer_;
  VocabularyCounter vocabulary_;
  ReadCounts counts_;
  Position position_ = 0;
  std::vector<Position> input_starts_;
  std::deque<Position> recent_flushes_;
  ResourceId default_graph_ = 0;
  std::string blank_prefix_;  // of the input at hand, once it needs one
};

}  // namespace roost
