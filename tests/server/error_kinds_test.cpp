#include <sys/resource.h>

#include "tests/server/served_store.h"
#include "tests/support/failing_writes.h"

namespace roost::testing {
namespace {

using Statuses = ServedStore;

TEST_F(Statuses, FollowTheKindOfTheDatabasesError) {
  const RunningServer& server = serve({"--writable"});
  for (const auto& [condition, status] : std::map<std::string, int>{{"invalid_parameter_value", 400},
                                                                    {"undefined_object", 400},
                                                                    {"check_violation", 400},
                                                                    {"program_limit_exceeded", 400},
                                                                    {"insufficient_privilege", 403},
                                                                    {"data_corrupted", 500},
                                                                    {"disk_full", 503},
                                                                    {"deadlock_detected", 503},
                                                                    {"query_canceled", 504}}) {
    fail_writes(store_, condition);
    const HttpResponse update = server.update(insert_one);
    EXPECT_THAT(update, Answers(status, condition));
    EXPECT_EQ(update.headers.contains("retry-after"), status == 503) << condition;
    EXPECT_THAT(server.send({"/store?graph=urn:g", {"Content-Type: text/turtle"}, "<urn:s> <urn:p> 1 ."}),
                Answers(status, condition));
  }
  EXPECT_EQ(server.query(count_all).body, "n\r\n5\r\n");
}

TEST_F(Statuses, AreNotTheClientsFaultWhenAnUploadFindsNoRoom) {
  RunningServer& server = serve({"--writable"});
  const rlimit little_room{4096, 4096};
  ASSERT_EQ(prlimit(server.process().pid(), RLIMIT_FSIZE, &little_room, nullptr), 0);
  for (const char* target : {"/store?default", "/api/upload", "/api/schema"}) {
    const HttpResponse response =
        server.send({target, {"Content-Type: text/turtle"}, std::string(10'000, ' ')});
    EXPECT_THAT(response, Answers(503, "cannot write")) << target;
    EXPECT_THAT(response.body, ::testing::Not(::testing::HasSubstr("roost-upload"))) << target;
  }
}

TEST_F(Statuses, Are400ForWhatTheRequestNamesAndTheStoreLacks) {
  const RunningServer& server = serve({"--writable", "--allow-load", store_.folder().path()});
  EXPECT_THAT(server.update("LOAD <file://" + (store_.folder() / "absent.ttl").string() + ">"),
              Answers(400, "absent.ttl"));
  EXPECT_THAT(server.send({"/api/facets?property=urn:absent", {}, "SELECT ?s { ?s ?p ?o }"}),
              Answers(400, "absent"));
}

}  // namespace
}  // namespace roost::testing
