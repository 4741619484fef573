#include "linked/sources/summaries.h"

#include <algorithm>

namespace roost::linked {
namespace {

constexpr std::size_t trees_in_a_request = 16;

std::vector<Bucket> read_buckets(Connection& connection, const Identifier& schema) {
  const Rows rows =
      connection.execute(format_sql("SELECT id, points, splits, low_s, low_p, low_o, high_s, high_p, high_o "
                                    "FROM {}.roost_bucket ORDER BY id",
                                    schema));
  std::vector<Bucket> buckets;
  for (int row = 0; row < rows.size(); ++row) {
    const auto field = [&](int column) { return static_cast<std::uint64_t>(rows.integer(row, column)); };
    buckets.push_back({static_cast<BucketId>(field(0)),
                       field(1),
                       static_cast<int>(field(2)),
                       {{field(3), field(4), field(5)}, {field(6), field(7), field(8)}}});
  }
  return buckets;
}

std::vector<Box> boxes_of(const std::vector<Bucket>& buckets) {
  std::vector<Box> boxes(buckets.size());
  std::ranges::transform(buckets, boxes.begin(), &Bucket::box);
  return boxes;
}

}  // namespace

Summaries::Summaries(Connection connection, const std::string& schema, std::size_t cached_points)
    : connection_(std::move(connection)),
      schema_(schema),
      buckets_(read_buckets(connection_, schema_)),
      boxes_(boxes_of(buckets_)),
      cache_(cached_points) {}

Buckets Summaries::overlapping(const Region& region) const {
  Buckets found;
  for (const std::size_t place : boxes_.around(region)) {
    if (region.overlaps(buckets_[place].box)) found.push_back(&buckets_[place]);
  }
  return found;
}

Buckets Summaries::holding(const std::vector<SourceId>& sources) {
  const Rows rows =
      connection_.execute(format_sql("SELECT DISTINCT id FROM {}.roost_bucket, unnest(sources) AS source "
                                     "WHERE source = ANY ({})",
                                     schema_, id_array(sources)));
  Buckets found;
  for (int row = 0; row < rows.size(); ++row)
    found.push_back(&*std::ranges::lower_bound(buckets_, rows.integer(row, 0), {}, &Bucket::id));
  return found;
}

std::size_t Summaries::count_sources(const std::set<BucketId>& buckets) {
  return connection_
      .execute(format_sql("SELECT DISTINCT unnest(sources) FROM {}.roost_bucket WHERE id = ANY ({})", schema_,
                          id_array(buckets)))
      .size();
}

void Summaries::read(const Buckets& buckets, const std::function<void(const Bucket&, const KdTree&)>& visit) {
  std::vector<BucketId> missing;
  for (const Bucket* bucket : buckets) {
    read_.insert(bucket->id);
    if (const std::shared_ptr<const KdTree> tree = cache_.find(bucket->id)) {
      visit(*bucket, *tree);
    } else {
      missing.push_back(bucket->id);
    }
  }
  for (std::span<const BucketId> rest = missing; !rest.empty();) {
    const std::span<const BucketId> ids = rest.first(std::min(rest.size(), trees_in_a_request));
    rest = rest.subspan(ids.size());
    const Rows rows = connection_.select_bytes(format_sql(
        "SELECT id::text, tree FROM {}.roost_bucket_tree WHERE id = ANY ({})", schema_, id_array(ids)));
    if (rows.size() != std::ssize(ids))
      throw InternalError("a bucket of the sources' summaries is missing; restore the store from a backup");
    for (int row = 0; row < rows.size(); ++row) {
      const Bucket& bucket = *std::ranges::lower_bound(buckets_, rows.integer(row, 0), {}, &Bucket::id);
      const auto tree = std::make_shared<const KdTree>(KdTree::unpacked(rows.text(row, 1), bucket.points));
      cache_.keep(bucket.id, tree);
      visit(bucket, *tree);
    }
  }
}

}  // namespace roost::linked
