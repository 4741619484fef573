#include "linked/sources/summary_editing.h"

#include <tsl/robin_map.h>

#include <algorithm>

#include "core/interrupt.h"
#include "core/pg/binary_rows.h"
#include "core/sql/sql.h"
#include "linked/sources/summaries.h"
#include "mapper/sorted_list.h"

namespace roost::linked {
namespace {

// Smaller buckets are quicker to load, but every query reads the boxes of all.
constexpr std::size_t bucket_capacity = 4096;

// How often each of some terms is a subject and an object.
class JoinCounts {
 public:
  void watch(const Point& point) {
    counts_.try_emplace(point.at[subject_axis]);
    counts_.try_emplace(point.at[object_axis]);
  }

  Choices watched() const {
    std::vector<Coordinate> terms;
    for (const auto& entry : counts_) terms.push_back(entry.first);
    return choices_of(std::move(terms));
  }

  void count(const Point& point) {
    for (const std::size_t axis : {subject_axis, object_axis}) {
      const auto found = counts_.find(point.at[axis]);
      if (found != counts_.end() && found->second[axis] < 255) ++found.value()[axis];
    }
  }

  void note_in(Point& point) const {
    if (const auto found = counts_.find(point.at[object_axis]); found != counts_.end())
      point.object_as_subject = found->second[subject_axis];
    if (const auto found = counts_.find(point.at[subject_axis]); found != counts_.end())
      point.subject_as_object = found->second[object_axis];
  }

 private:
  tsl::robin_map<Coordinate, std::array<std::uint8_t, 3>> counts_;  // by axis
};

class BucketWriter {
 public:
  BucketWriter(Connection& connection, const std::string& schema, BucketId last_id)
      : connection_(connection), schema_(schema), last_id_(last_id) {
    const Rows hot = connection.execute(format_sql("SELECT id FROM {}.roost_bucket_hot", schema_));
    for (int row = 0; row < hot.size(); ++row) hot_.insert(static_cast<BucketId>(hot.integer(row, 0)));
  }

  void add(std::span<Point> points) { split(points, {.id = ++last_id_}, false); }

  void replace(const Bucket& bucket, std::span<Point> points) {
    replaced_.push_back(bucket.id);
    split(points, bucket, hot_.contains(bucket.id));
  }

  void flush() {
    connection_.execute(
        format_sql("DELETE FROM {schema}.roost_bucket WHERE id = ANY ({ids}); "
                   "DELETE FROM {schema}.roost_bucket_tree WHERE id = ANY ({ids})",
                   arg<"schema">(schema_), arg<"ids">(id_array(replaced_))));
    connection_.copy_in(format_sql("COPY {}.roost_bucket FROM STDIN (FORMAT binary)", schema_),
                        boxes_.bytes());
    connection_.copy_in(format_sql("COPY {}.roost_bucket_tree FROM STDIN (FORMAT binary)", schema_),
                        trees_.bytes());
    replaced_.clear();
    boxes_.clear();
    trees_.clear();
  }

 private:
  // By predicate while there are several, since nearly every pattern has one, and then twice by subject for
  // each time by object.
  void split(std::span<Point> points, Bucket bucket, bool is_hot) {
    if (points.empty()) return;
    bucket.box = box_around(points);
    if (points.size() <= bucket_capacity) return write(points, bucket, is_hot);
    const auto varies = [&](std::size_t axis) { return bucket.box.low[axis] < bucket.box.high[axis]; };
    const bool by_subject = varies(subject_axis) && (bucket.splits % 3 != 0 || !varies(object_axis));
    const std::size_t axis = varies(predicate_axis) ? predicate_axis
                             : by_subject           ? subject_axis
                                                    : object_axis;
    const auto coordinate = [&](const Point& point) { return point.at[axis]; };
    auto cut = points.begin() + std::ssize(points) / 2;
    std::ranges::nth_element(points, cut, {}, coordinate);
    if (varies(axis)) {  // equal values stay together, so that the boxes do not touch
      const Coordinate bound = std::max(coordinate(*cut), bucket.box.low[axis] + 1);
      cut = std::partition(points.begin(), points.end(),
                           [&](const Point& point) { return coordinate(point) < bound; });
    }
    ++bucket.splits;
    split({points.begin(), cut}, bucket, is_hot);
    bucket.id = ++last_id_;
    split({cut, points.end()}, bucket, is_hot);
  }

  void write(std::span<const Point> points, const Bucket& bucket, bool is_hot) {
    constexpr std::uint32_t integer_oid = 23;
    constexpr std::size_t bytes_in_a_copy = 8 << 20;
    std::vector<SourceId> sources(points.size());
    std::ranges::transform(points, sources.begin(), &Point::source);
    sort_unique(sources);
    boxes_.begin_row(10);
    for (const std::int64_t number :
         {std::int64_t{bucket.id}, std::ssize(points), std::int64_t{bucket.splits}})
      boxes_.add_integer(number);
    for (const Position& corner : {bucket.box.low, bucket.box.high}) {
      for (const Coordinate coordinate : corner) boxes_.add_bigint(static_cast<std::int64_t>(coordinate));
    }
    const std::size_t array = boxes_.begin_array(integer_oid, sources.size());
    for (const SourceId source : sources) boxes_.add_integer(source);
    boxes_.end_array(array);
    trees_.begin_row(3);
    trees_.add_integer(bucket.id);
    trees_.add_boolean(is_hot);
    trees_.add_text(KdTree({points.begin(), points.end()}).packed());
    if (trees_.bytes().size() > bytes_in_a_copy) flush();
  }

  Connection& connection_;
  Identifier schema_;
  BucketId last_id_;
  std::set<BucketId> hot_;
  std::vector<BucketId> replaced_;
  BinaryRows boxes_;
  BinaryRows trees_;
};

// Finding each point its bucket is slow, so many points get buckets of their own.
std::map<const Bucket*, std::vector<Point>> dealt_out(const Summaries& summaries,
                                                      const std::vector<Point>& points) {
  std::size_t present = 0;
  for (const Bucket& bucket : summaries.all()) present += bucket.points;
  std::map<const Bucket*, std::vector<Point>> shares;
  if (present == 0 || points.size() > std::max(present / 8, bucket_capacity)) return shares;
  for (const Point& point : points) shares[&summaries.nearest(point.at)].push_back(point);
  return shares;
}

}  // namespace

void replace_points(Connection& connection, const std::string& schema, std::vector<SourceId> sources,
                    std::vector<Point> added) {
  sort_unique(sources);
  const auto goes = [&](const Point& point) { return has(sources, point.source); };
  Summaries summaries(connection, schema, 4'000'000);
  JoinCounts counts;
  for (const Point& point : added) counts.watch(point);
  summaries.read(summaries.holding(sources), [&](const Bucket& /*bucket*/, const KdTree& tree) {
    for (const Point& point : tree.points()) {
      if (goes(point)) counts.watch(point);
    }
  });

  const Choices terms = counts.watched();
  Buckets touched = summaries.overlapping({{terms, nullptr, nullptr}});
  insert_all(touched, summaries.overlapping({{nullptr, nullptr, terms}}));
  for (const Point& point : added) counts.count(point);
  summaries.read(touched, [&](const Bucket& /*bucket*/, const KdTree& tree) {
    for (const Point& point : tree.points()) {
      if (!goes(point)) counts.count(point);
    }
  });
  for (Point& point : added) counts.note_in(point);

  std::map<const Bucket*, std::vector<Point>> shares = dealt_out(summaries, added);
  BucketWriter writer(connection, schema, summaries.all().empty() ? 0 : summaries.all().back().id);
  if (shares.empty()) writer.add(added);
  for (const auto& share : shares) insert_sorted(touched, share.first);
  summaries.read(touched, [&](const Bucket& bucket, const KdTree& tree) {
    std::vector<Point> points = tree.points();
    std::erase_if(points, goes);
    for (Point& point : points) counts.note_in(point);
    points.insert(points.end(), shares[&bucket].begin(), shares[&bucket].end());
    if (points != tree.points()) writer.replace(bucket, points);
  });
  writer.flush();
}

}  // namespace roost::linked
