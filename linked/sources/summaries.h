// Reads the sources' summaries: their triples as points, in buckets of neighbouring ones.
#pragma once

#include <functional>

#include "core/pg/connection.h"
#include "linked/sources/box_tree.h"
#include "linked/sources/tree_cache.h"

namespace roost::linked {

struct Bucket {
  BucketId id = 0;
  std::size_t points = 0;
  int splits = 0;  // that have led to it
  Box box;
};

using Buckets = std::vector<const Bucket*>;

// Of buckets or sources, as a SQL constant.
template <typename Ids>
Sql id_array(const Ids& ids) {
  return format_sql("'{{{}}}'::integer[]", joined(ids, ","));
}

// The buckets of all sources, as the caller's transaction sees them.
class Summaries {
 public:
  // A query reads most buckets once, and fresh memory is slow to touch, so the default cache is small.
  Summaries(Connection connection, const std::string& schema, std::size_t cached_points = 250'000);

  const std::vector<Bucket>& all() const { return buckets_; }
  Buckets overlapping(const Region& region) const;
  const Bucket& nearest(const Position& position) const { return buckets_[boxes_.nearest(position)]; }
  Buckets holding(const std::vector<SourceId>& sources);
  std::size_t count_sources(const std::set<BucketId>& buckets);

  // In any order. `visit` may use the connection.
  void read(const Buckets& buckets, const std::function<void(const Bucket&, const KdTree&)>& visit);
  const std::set<BucketId>& buckets_read() const { return read_; }

 private:
  Connection connection_;
  Identifier schema_;
  std::vector<Bucket> buckets_;
  BoxTree boxes_;
  TreeCache cache_;
  std::set<BucketId> read_;
};

}  // namespace roost::linked
