#include <gmock/gmock.h>

#include <random>

#include "linked/sources/summaries.h"
#include "linked/sources/summary_editing.h"
#include "tests/support/seeds.h"
#include "tests/support/test_store.h"

namespace roost::linked {
namespace {

using Row = std::tuple<Position, SourceId, int, int>;

std::vector<Row> sorted_points(const std::vector<Point>& points) {
  std::vector<Row> rows;
  rows.reserve(points.size());
  for (const Point& point : points)
    rows.emplace_back(point.at, point.source, point.object_as_subject, point.subject_as_object);
  std::ranges::sort(rows);
  return rows;
}

std::vector<Point> with_join_counts(std::vector<Point> points) {
  std::map<Coordinate, int> as_subject;
  std::map<Coordinate, int> as_object;
  for (const Point& point : points) {
    ++as_subject[point.at[subject_axis]];
    ++as_object[point.at[object_axis]];
  }
  for (Point& point : points) {
    point.object_as_subject = std::min(255, as_subject[point.at[object_axis]]);
    point.subject_as_object = std::min(255, as_object[point.at[subject_axis]]);
  }
  return points;
}

class RandomSummaries : public ::testing::TestWithParam<unsigned> {};

TEST_P(RandomSummaries, HoldExactlyTheirPointsAndCountsThroughEdits) {
  std::mt19937 random(GetParam());
  const auto term = [&](unsigned among) {
    return coordinate_of({TermKind::iri, "urn:" + std::to_string(random() % (1 + random() % among))});
  };
  testing::TestStore store;
  store.load_text(":a :b :c .");
  std::vector<Point> expected;
  for (const std::size_t size : {12'000, 900, 3, 9000, 0, 2000}) {
    const SourceId source = size > 5000 ? size : random() % 2 + (size == 0 ? 9000 : 1);
    std::vector<Point> added(size);
    for (Point& point : added) point = {{term(3000), term(3), term(5000)}, source};
    replace_points(store.connection(), store.address().schema, {source}, added);
    std::erase_if(expected, [&](const Point& point) { return point.source == source; });
    expected.insert(expected.end(), added.begin(), added.end());
    expected = with_join_counts(std::move(expected));

    Summaries summaries(store.connection(), store.address().schema);
    EXPECT_GT(summaries.all().size(), 2U);
    const Choices some = choices_of({term(20), term(300), term(3000)});
    for (const Region& region :
         {Region{}, Region{{some, nullptr, nullptr}}, Region{{nullptr, choices_of({term(3)}), some}}}) {
      std::vector<Point> found;
      summaries.read(summaries.overlapping(region),
                     [&](const Bucket& /*bucket*/, const KdTree& tree) { tree.search(region, found); });
      std::vector<Point> wanted;
      std::ranges::copy_if(expected, std::back_inserter(wanted),
                           [&](const Point& point) { return region.holds(point.at); });
      EXPECT_TRUE(sorted_points(found) == sorted_points(wanted))
          << found.size() << " for " << wanted.size() << ", after adding " << size;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, RandomSummaries, ::testing::ValuesIn(testing::test_seeds(1)));

TEST(Coordinates, AreAPartOfTheFormat) {
  const Coordinate ann = coordinate_of({TermKind::iri, "http://example.org/ann"});
  EXPECT_EQ(ann, 3223614314792912U);
  EXPECT_EQ(coordinate_of({TermKind::literal, "chat", "", "fr"}), 1338935679347501U);
  EXPECT_EQ(coordinate_of({TermKind::iri, "http://example.org/bob"}) >> 32U, ann >> 32U);
}

TEST(TreeCache, DropsTheLeastFrequentlyUsed) {
  TreeCache cache(2);
  for (const BucketId id : {1, 1, 1, 2, 3, 3}) {
    if (!cache.find(id)) cache.keep(id, std::make_shared<KdTree>(std::vector<Point>(1)));
  }
  EXPECT_TRUE(cache.find(1));
  EXPECT_FALSE(cache.find(2));
  EXPECT_TRUE(cache.find(3));
}

TEST(KdTree, RefusesDamagedBytes) {
  const std::string bytes = KdTree(std::vector<Point>(10)).packed();
  EXPECT_THROW(KdTree::unpacked(bytes.substr(1), 10), Error);
  EXPECT_THROW(KdTree::unpacked(bytes, 11), Error);
}

}  // namespace
}  // namespace roost::linked
