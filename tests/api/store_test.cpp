#include <gmock/gmock.h>

#include "api/roost.h"
#include "tests/support/failing_writes.h"

namespace roost::testing {
namespace {

TEST(Api, AnswersEachFormAndGoesOnAfterAFailure) {
  TestStore peer;
  Store store = Store::connect(peer.address().conninfo, peer.address().schema);
  EXPECT_THAT([&] { store.query("ASK {}"); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("no Roost store")));
  store.schema({peer.folder().write(
                   "o.ttl", with_prefixes(":Poet rdfs:subClassOf :Person . :likes rdfs:domain :Poet ."))},
               Multi::array);
  EXPECT_EQ(
      store.load({peer.folder().write("d.ttl", with_prefixes(":ann a :Poet ; :likes 'a'@en, 'b'@en ."))})
          .added,
      3U);
  EXPECT_EQ(peer.sql("SELECT cardinality(likes) FROM poet"), "2");
  EXPECT_EQ(store.update("DELETE WHERE { ?s :likes 'b'@en }").removed, 1U);

  const std::string select = "SELECT ?v ?none { ?s a :Person ; :likes ?v }";
  const std::vector<Solution> expected = {{{"v", make_tagged_literal("a", "en")}}};
  EXPECT_EQ(store.query(select).solutions, expected);
  EXPECT_THAT(store.query(select).variables, ::testing::ElementsAre("v", "none"));
  EXPECT_TRUE(store.query("ASK { :ann a :Person }").boolean);
  EXPECT_EQ(store.query("CONSTRUCT WHERE { ?s :likes ?v }").triples, quads_of(":ann :likes 'a'@en ."));
  std::vector<Quad> matched;
  store.match(std::nullopt, std::nullopt, make_tagged_literal("a", "en"),
              [&](const Quad& triple) { matched.push_back(triple); });
  EXPECT_EQ(matched, quads_of(":ann :likes 'a'@en ."));

  EXPECT_THROW(store.query("SELECT {"), Error);
  EXPECT_THROW(store.query("ASK { SERVICE <urn:elsewhere> {} }"), Error);
  EXPECT_THROW(store.query(select, [](const Solution&) { throw std::range_error("enough"); }),
               std::range_error);
  peer.sql(
      "SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = current_database() "
      "AND backend_type = 'client backend' AND pid <> pg_backend_pid()");
  EXPECT_THROW(store.query(select), Error);
  std::vector<Solution> streamed;
  EXPECT_TRUE(
      store.query(select, [&](const Solution& solution) { streamed.push_back(solution); }).solutions.empty());
  EXPECT_EQ(streamed, expected);
}

TEST(Api, TellsTheKindOfEachFailure) {
  const auto kind_thrown_by = [](const std::function<void()>& call) -> std::optional<ErrorKind> {
    try {
      call();
    } catch (const Error& error) {
      return kind_of(error);
    }
    return std::nullopt;
  };
  TestStore peer;
  Store store = Store::connect(peer.address().conninfo, peer.address().schema);
  EXPECT_EQ(kind_thrown_by([&] { store.query("ASK {}"); }), ErrorKind::not_found);
  store.update("INSERT DATA { GRAPH <urn:g> { <urn:s> <urn:p> 1 } }");
  EXPECT_EQ(kind_thrown_by([&] { store.query("SELECT {"); }), ErrorKind::bad_input);
  EXPECT_EQ(kind_thrown_by([&] { store.load({peer.folder() / "absent.ttl"}); }), ErrorKind::not_found);
  EXPECT_EQ(kind_thrown_by([&] { store.update("CREATE GRAPH <urn:g>"); }), ErrorKind::conflict);
  for (const auto& failure : std::map<std::string, ErrorKind>{{"program_limit_exceeded", ErrorKind::limit},
                                                              {"query_canceled", ErrorKind::timeout},
                                                              {"disk_full", ErrorKind::unavailable},
                                                              {"data_corrupted", ErrorKind::internal}}) {
    fail_writes(peer, failure.first);
    EXPECT_EQ(kind_thrown_by([&] { store.update("INSERT DATA { <urn:new> <urn:p> 1 }"); }), failure.second);
    EXPECT_EQ(kind_thrown_by([&] { store.load({peer.folder().write("new.ttl", "<urn:new> <urn:p> 1 .")}); }),
              failure.second);
  }
}

}  // namespace
}  // namespace roost::testing
