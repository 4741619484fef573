#include <fmt/core.h>

#include <future>

#include "core/embedded/installation.h"
#include "tests/server/served_store.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

class Trouble : public ServedStore {
 protected:
  // Every triple `times` times over: 5^times rows.
  static std::string product(int times) {
    std::string patterns;
    for (int at = 0; at < times; ++at) patterns += fmt::format("?s{0} ?p{0} ?o{0} . ", at);
    return "{ " + patterns + "}";
  }
  // The filter needs every pattern, so the count does not follow from the counts of each.
  static std::string endless() {
    constexpr int times = 16;
    std::string subjects = "''";
    for (int at = 0; at < times; ++at) subjects += fmt::format(", STR(?s{})", at);
    return fmt::format("SELECT (COUNT(*) AS ?n) {{ {} FILTER(STRLEN(CONCAT({})) > 0) }}", product(times),
                       subjects);
  }

  static constexpr const char* running =
      " FROM pg_stat_activity WHERE state = 'active' AND query LIKE 'PREPARE roost_query%' AND pid <> "
      "pg_backend_pid() "
      "AND backend_type = 'client backend'";
  bool comes_to_run(const std::string& count) {
    return eventually([&] { return store_.sql(fmt::format("SELECT count(*){}", running)) == count; });
  }
};

TEST_F(Trouble, ATimeoutCancelsTheStatement) {
  const RunningServer& server = serve({"--timeout", "0.5"});
  EXPECT_THAT(server.query(endless()), Answers(504, "0.5 s"));
  EXPECT_TRUE(comes_to_run("0"));
  EXPECT_TRUE(eventually([&] { return server.query(count_all).body == "n\r\n5\r\n"; }));
}

TEST_F(Trouble, AClientThatLeavesCancelsTheStatement) {
  const RunningServer& server = serve({"--timeout", "1000"});
  Process client({"curl", "--noproxy", "*", server.url("/sparql?query=" + url_encoded(endless()))});
  ASSERT_TRUE(comes_to_run("1"));
  client.kill();
  EXPECT_TRUE(comes_to_run("0"));
}

TEST_F(Trouble, QueriesBeyondTheLimitWaitAndThenAreRefused) {
  const RunningServer& server = serve({"--max-queries", "1", "--timeout", "0.5"});
  std::vector<std::future<HttpResponse>> clients(5);
  for (auto& client : clients) client = std::async([&] { return server.query(endless()); });
  std::vector<long> statuses;
  statuses.reserve(clients.size());
  for (auto& client : clients) statuses.push_back(client.get().status);
  EXPECT_THAT(statuses, ::testing::Each(::testing::AnyOf(503, 504)));
  EXPECT_THAT(statuses, ::testing::IsSupersetOf({503, 504}));
}

TEST_F(Trouble, AFailureInMidStreamNeverLooksComplete) {
  const RunningServer& server = serve();
  for (const char* version : {"--http1.1", "--http1.0"}) {
    const std::filesystem::path output = store_.folder() / version;
    Process client({"curl", "--noproxy", "*", version, "-o", output,
                    server.url("/sparql?format=csv&query=" + url_encoded("SELECT ?s0 " + product(14)))});
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(output); }));
    store_.sql(fmt::format("SELECT pg_terminate_backend(pid){}", running));
    EXPECT_NE(client.wait().status, 0) << version;
  }
  EXPECT_EQ(server.query(count_all).body, "n\r\n5\r\n");
}

TEST_F(Trouble, ALargeResultTakesNoMoreMemory) {
#ifdef __SANITIZE_ADDRESS__
  GTEST_SKIP() << "AddressSanitizer holds on to freed memory";
#endif
  const auto peak_after = [&](int times) {
    const std::size_t bytes = serve().query("SELECT * " + product(times)).body.size();
    server_->process().kill(SIGINT);
    return std::pair(static_cast<std::int64_t>(bytes), server_->process().wait());
  };
  const auto [small_bytes, small] = peak_after(4);
  const auto [large_bytes, large] = peak_after(7);
  EXPECT_EQ(large.status, 0);
  EXPECT_GT(large_bytes, 30'000'000);
  EXPECT_LT(large.peak_memory_bytes - small.peak_memory_bytes, large_bytes / 3);
}

TEST(PrivateStore, IsStartedAgainAfterItStops) {
  const TempFolder folder;
  const RunningServer server({"serve", "--writable", "--store", folder / "store"});
  ASSERT_EQ(server.update(insert_one).status, 204);
  EXPECT_EQ(server.query(count_all).body, "n\r\n1\r\n");
  ASSERT_EQ(run_roost({"stop", "--store", folder / "store"}).status, 0);
  EXPECT_EQ(server.query(count_all).body, "n\r\n1\r\n");
}

TEST(PrivateStore, IsServedAsAReadReplica) {
  const TempFolder folder;
  const std::string store = folder / "store";
  ASSERT_EQ(run_roost({"load", "--store", store, folder.write("a.nt", "<urn:s> <urn:p> <urn:o> .\n")}).status,
            0);
  ASSERT_EQ(run_roost({"psql", "--store", store, "--", "-c", "ALTER SYSTEM SET wal_level = replica"}).status,
            0);
  ASSERT_EQ(run_roost({"stop", "--store", store}).status, 0);
  ASSERT_EQ(run_roost({"status", "--store", store}).status, 0);
  ASSERT_EQ(run_roost({"stop", "--store", store}).status, 0);
  folder.write("store/data/standby.signal", "");
  const RunningServer server({"serve", "--store", store});
  EXPECT_EQ(server.query(count_all).body, "n\r\n1\r\n");
  EXPECT_THAT(run_roost({"serve", "--writable", "--port", "0", "--store", store}).err,
              ::testing::HasSubstr("read replica"));
}

}  // namespace
}  // namespace roost::testing
