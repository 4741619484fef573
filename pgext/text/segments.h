// Reads the segments of a text index, and caches them for the session.
#pragma once

#include <map>
#include <memory>

#include "pgext/text/segment_format.h"

namespace roost::text {

struct Entries {
  std::vector<Entry> by_place;
  std::string uris;

  std::string_view uri_at(std::size_t place) const;
};

struct Segment {
  std::int64_t id = 0;
  std::int64_t predicate = 0;
  std::string tag;
  std::string stemmer;
  std::int64_t living = 0;  // literals, and their words
  std::int64_t words = 0;
  std::vector<bool> dead;  // by place
  std::shared_ptr<const Entries> entries;
};

// The segments of an index that the snapshot sees.
class Segments {
 public:
  // Those that meet the condition, which takes the parameters.
  Segments(Database& database, Sql table, const Sql& condition, const std::vector<Cell>& parameters);

  std::vector<Segment>& all() { return all_; }
  // Null if the condition has left it out.
  Segment* find(std::int64_t id);

  // From the session's cache, if it can.
  void load_entries(Segment& segment);

 private:
  Database& database_;
  Sql table_;
  std::int64_t table_oid_ = 0;
  std::vector<Segment> all_;  // by id
};

}  // namespace roost::text
