#include "core/rdf/iri.h"

#include <gmock/gmock.h>

namespace roost {
namespace {

TEST(Iri, ResolvesAsRfc3986Does) {
  const std::vector<std::pair<std::string, std::string>> examples = {
      {"g", "http://a/b/c/g"},         {"//g", "http://g"},
      {"?y", "http://a/b/c/d;p?y"},    {"", "http://a/b/c/d;p?q"},
      {"#s", "http://a/b/c/d;p?q#s"},  {".", "http://a/b/c/"},
      {"../..", "http://a/"},          {"../../../g", "http://a/g"},
      {"/./g", "http://a/g"},          {"g..", "http://a/b/c/g.."},
      {"g//../h", "http://a/b/c/g/h"}, {"g?y/../x", "http://a/b/c/g?y/../x"},
      {"?", "http://a/b/c/d;p?"},      {"g:h/../i", "g:h/../i"}};
  for (const auto& [reference, target] : examples)
    EXPECT_EQ(resolve_iri("http://a/b/c/d;p?q#f", reference), target);
  EXPECT_EQ(resolve_iri("http://a", "g"), "http://a/g");
  EXPECT_EQ(resolve_iri("urn:a:b", "#c"), "urn:a:b#c");
}

TEST(Iri, IsValidWhenNTriplesCanHoldIt) {
  EXPECT_TRUE(is_valid_iri("a+b:é"));
  for (const char* bad : {"", "a/b:c", "1:a", "e:a b", "e:{", "e:\xE9"})
    EXPECT_FALSE(is_valid_iri(bad)) << bad;
}

TEST(Iri, OfAFileIsEscaped) {
  EXPECT_EQ(file_iri("/a/../é #1%.ttl"), "file:///é%20%231%25.ttl");
  EXPECT_EQ(file_iri("/caf\xE9"), "file:///caf%E9");
}

TEST(Iri, NamesALocalPathOnlyOnThisMachine) {
  EXPECT_EQ(local_path(file_iri("/a b/100%/é#.nt")), "/a b/100%/é#.nt");
  EXPECT_EQ(local_path("file://localhost/a"), "/a");
  EXPECT_EQ(local_path("file:/a%00%"), "/a%00%");
  EXPECT_EQ(local_path("../a%20b"), "../a b");
  for (const char* remote : {"http://example.org/a", "file://example.org/a", "//example.org/a", "urn:a"}) {
    EXPECT_EQ(local_path(remote), std::nullopt) << remote;
  }
}

}  // namespace
}  // namespace roost
