#include "core/rdf/iri.h"
#include "tests/server/served_store.h"

namespace roost::testing {
namespace {

using Guard = ServedStore;

constexpr const char* ask = "/sparql?query=ASK%7B%7D";
constexpr const char* other_site = "Origin: https://other.example";

TEST_F(Guard, NothingWritesWithoutWritable) {
  const RunningServer& server = serve();
  EXPECT_THAT(server.update(insert_one), Answers(403, "--writable"));
  for (const char* target : {"/store?default", "/api/upload", "/api/load", "/api/schema?apply=true"})
    EXPECT_THAT(server.send({target, {"Content-Type: text/turtle"}, "<urn:s> <urn:p> 1 ."}),
                Answers(403, "--writable"));
  EXPECT_EQ(server.send({.target = "/store?default", .method = "DELETE"}).status, 403);
  EXPECT_EQ(store_.dump().size(), 5U);
}

TEST_F(Guard, TheDatabaseItselfRefusesAQueryThatWrites) {
  const RunningServer& server = serve();
  store_.sql(
      "CREATE TABLE visits (at int); "
      "CREATE FUNCTION visit() RETURNS boolean LANGUAGE sql AS 'INSERT INTO " +
      store_.address().schema +
      ".visits VALUES (1) RETURNING true'; CREATE POLICY noting ON person USING (visit()); "
      "ALTER TABLE person ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY");
  EXPECT_THAT(server.query("SELECT * { ?s a :Person }"), Answers(403, "read-only"));
  EXPECT_EQ(store_.sql("SELECT count(*) FROM visits"), "0");
}

TEST_F(Guard, WritingOnAnotherAddressNeedsAToken) {
  const ProcessResult refused =
      run_roost(store_.command({"serve", "--writable", "--host", "0.0.0.0", "--port", "0"}));
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err, ::testing::HasSubstr("ROOST_TOKEN"));
}

TEST_F(Guard, ATokenGuardsWritesAndNotReads) {
  const RunningServer& server =
      serve({"--writable", "--token-file", store_.folder().write("token", "sesame\n")});
  for (const char* wrong : {"Authorization:", "Authorization: Bearer sesam",
                            "Authorization: Bearer sesamesesame", "Authorization: sesame"})
    EXPECT_THAT(server.update(insert_one, {wrong}), Answers(401, "Bearer")) << wrong;
  EXPECT_EQ(server.query(count_all).body, "n\r\n5\r\n");
  EXPECT_EQ(server.update(insert_one, {"Authorization: Bearer sesame"}).status, 204);
  EXPECT_EQ(server.update(insert_one, {"Authorization: Basic bWU6c2VzYW1l"}).status, 204);  // me:sesame
}

TEST_F(Guard, AnswersOnlyToItsOwnNames) {
  const RunningServer& server = serve({"--allow-host", "data.example"});
  for (const std::string host : {"localhost:80", "127.0.0.1", "[::1]:7878", "DATA.example"})
    EXPECT_EQ(server.send({ask, {"Host: " + host}}).status, 200) << host;
  for (const std::string host :
       {"other.example", "127.0.0.1.other.example", "localhost:80@other.example", "[::1"})
    EXPECT_THAT(server.send({ask, {"Host: " + host}}), Answers(403, "--allow-host")) << host;
}

TEST_F(Guard, OtherSitesNeitherReadNorWrite) {
  const RunningServer& server = serve({"--writable"});
  for (const char* header :
       {other_site, "Origin: null", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Site: same-site"}) {
    const HttpResponse response = server.send({ask, {header}});
    EXPECT_THAT(response, Answers(403, "--cors")) << header;
    EXPECT_FALSE(response.headers.contains("access-control-allow-origin"));
    EXPECT_EQ(server.send({"/sparql", {header}, "update=" + url_encoded(insert_one)}).status, 403);
  }
  EXPECT_EQ(store_.dump().size(), 5U);
  EXPECT_EQ(server.update(insert_one, {"Origin: " + server.url()}).status, 204);
  EXPECT_EQ(server.send({"/", {"Sec-Fetch-Site: cross-site"}}).status, 200);
}

TEST_F(Guard, AnyOriginMayReadButOnlyANamedOneWrites) {
  const RunningServer& server = serve({"--writable", "--cors", "*", "--cors", "https://app.example"});
  EXPECT_EQ(server.send({ask, {other_site}}).headers["access-control-allow-origin"], "https://other.example");
  EXPECT_EQ(server.send({.target = "/sparql", .headers = {other_site}, .method = "OPTIONS"}).status, 204);
  EXPECT_THAT(server.update(insert_one, {other_site}), Answers(403, "--cors"));
  EXPECT_EQ(server.update(insert_one, {"Origin: https://app.example"}).status, 204);
}

TEST_F(Guard, LoadReadsOnlyAllowedFolders) {
  const TempFolder folder;
  const std::string open = file_iri(folder.write("open/a.nt", "<urn:s> <urn:p> <urn:open> .\n"));
  const std::filesystem::path closed = folder.write("open-not/b.nt", "<urn:s> <urn:p> <urn:closed> .\n");
  std::filesystem::create_symlink(closed, folder / "open/link.nt");
  EXPECT_THAT(serve({"--writable"}).update("LOAD <" + open + ">"), Answers(403, "--allow-load"));
  const RunningServer& server = serve({"--writable", "--allow-load", folder / "open"});
  for (const std::string& iri : {file_iri(closed), file_iri(folder / "open") + "/%2E%2E/open-not/b.nt",
                                 file_iri(folder / "open") + "/link.nt", server.url("/store?default")})
    EXPECT_EQ(server.update("LOAD SILENT <" + iri + ">").status, 403) << iri;
  EXPECT_EQ(server.update("LOAD <" + open + ">").status, 204);
  EXPECT_EQ(store_.dump().size(), 6U);
}

TEST_F(Guard, AnOntologyImportsNoFile) {
  const std::string secret =
      file_iri(store_.folder().write("secret.ttl", with_prefixes(":Hidden a owl:Class .")));
  const HttpResponse response = serve().send(
      {"/api/schema", {}, with_prefixes(":o owl:imports <" + secret + "> . :Shown a owl:Class .")});
  EXPECT_THAT(response, Answers(200, "shown"));
  EXPECT_THAT(response.body, ::testing::Not(::testing::HasSubstr("hidden")));
}

TEST_F(Guard, RefusesWhatIsTooLarge) {
  const RunningServer& server = serve({"--writable", "--max-body", "1K", "--max-upload", "2K"});
  EXPECT_EQ(server.query("ASK {}" + std::string(1018, ' ')).status, 200);
  EXPECT_THAT(server.query("ASK {}" + std::string(1019, ' ')), Answers(413, "1024"));
  EXPECT_THAT(server.update(std::string(100'000, ' '), {"Transfer-Encoding: chunked"}), Answers(413, "1024"));
  EXPECT_THAT(server.send({"/store?default", {"Content-Type: text/turtle"}, std::string(3000, ' ')}),
              Answers(413, "2048"));
  EXPECT_THAT(server.send({ask + std::string(70'000, '+')}), Answers(431, "POST"));
}

}  // namespace
}  // namespace roost::testing
