#include "loader/uri_map/uri_map.h"

#include <gmock/gmock.h>

#include <random>

#include "loader/holders/holder_buffer.h"
#include "tests/support/temp_folder.h"

namespace roost::testing {
namespace {

TEST(UriMap, GivesEachUriOneIdThoughMostAreOnDisk) {
  const TempFolder scratch;
  std::map<std::string, ResourceId> announced;
  UriMap uris(
      {.memory = 16384, .scratch = scratch.path(), .on_new = [&](ResourceId id, std::string_view uri) {
         EXPECT_TRUE(announced.emplace(uri, id).second) << uri;
       }});
  std::mt19937 random(1);
  for (int batch = 0; batch < 400; ++batch) {
    std::vector<std::string> names;
    for (int count = 0; count < 100; ++count) {
      const unsigned number = random() % 15000;
      names.push_back(std::string(number % 500 == 0 ? 20000 : 40, 'u') + std::to_string(number));
    }
    const std::vector<ResourceId> ids = uris.resolve({names.begin(), names.end()});
    for (std::size_t at = 0; at < names.size(); ++at) ASSERT_EQ(ids[at], announced.at(names[at]));
  }
  EXPECT_GT(uris.disk_reads(), 20000U);
  EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
}

TEST(UriMap, AsksTheStoreOnceForAWholeBatch) {
  std::vector<std::size_t> asked;
  UriMap uris({.memory = 1 << 20,
               .next_id = [next = ResourceId{100}]() mutable { return next++; },
               .find_stored =
                   [&](const std::vector<std::string_view>& names) {
                     asked.push_back(names.size());
                     std::vector<ResourceId> ids(names.size());
                     ids.front() = 7;
                     return ids;
                   },
               .on_new = [](ResourceId, std::string_view) {}});
  EXPECT_THAT(uris.resolve({"old", "new", "newer"}), ::testing::ElementsAre(7, 100, 101));
  EXPECT_THAT(uris.resolve({"new", "old"}), ::testing::ElementsAre(100, 7));
  EXPECT_THAT(asked, ::testing::ElementsAre(3));
}

TEST(HolderBuffer, GivesUpTheLeastRecentlyUsedShare) {
  HolderBuffer buffer;
  Position position = 0;
  for (const ResourceId id : {4, 3, 2, 1, 4, 3}) buffer.add(id, "values", position++);
  const auto ids_of = [](const std::vector<Holder>& holders) {
    std::vector<ResourceId> ids(holders.size());
    std::ranges::transform(holders, ids.begin(), &Holder::id);
    return ids;
  };
  EXPECT_THAT(ids_of(buffer.take(50)), ::testing::ElementsAre(1, 2));
  EXPECT_EQ(buffer.earliest(), 0U);
  EXPECT_THAT(ids_of(buffer.take(1, 2)), ::testing::ElementsAre(3, 4));
  EXPECT_EQ(buffer.bytes(), 0U);
}

}  // namespace
}  // namespace roost::testing
