#include "tests/server/served_store.h"
#include "tests/support/process.h"

namespace roost::testing {
namespace {

using Protocol = ServedStore;
using ::testing::HasSubstr;

constexpr const char* names = "SELECT ?n { ?s :name ?n } ORDER BY ?n";

TEST_F(Protocol, TakesAQueryInAllThreeWays) {
  const RunningServer& server = serve();
  const std::string expected = "n\r\nBob\r\nÄnn\r\n";
  EXPECT_EQ(server.send({"/sparql?query=" + url_encoded(names), {"Accept: text/csv"}}).body, expected);
  EXPECT_EQ(server.send({"/sparql", {"Accept: text/csv"}, "query=" + url_encoded(names)}).body, expected);
  EXPECT_THAT(
      server.send(
          {"/sparql", {"Content-Type: Application/SPARQL-Query; charset=\"utf-8\""}, "ASK { ?s ?p 'Änn' }"}),
      Answers(200, "true"));
  EXPECT_THAT(server.send({"/sparql?query=ASK+%7B%7D"}), Answers(200, "true"));
  EXPECT_THAT(server.send({"/sparql?query=ASK%zz"}), Answers(400, "%"));
}

TEST_F(Protocol, TakesAllThatHttpAllows) {
  const RunningServer& server = serve({"--writable"});
  EXPECT_THAT(server.send({"/sparql",
                           {"Content-Type: application/x-www-form-urlencoded; charset=ISO-8859-1"},
                           "query=ASK%7B?s%20?p%20'%C4nn'%7D"}),
              Answers(200, "true"));
  EXPECT_THAT(server.send({"/sparql?query=ASK%7B%7D",
                           {"Accept: image/png", "Accept: application/sparql-results+xml"}}),
              Answers(200, "<boolean>"));
  const auto curl = [&](const std::string& target) {
    return run_process({"curl", "--silent", "--noproxy", "*", "--request-target", target, server.url()}).out;
  };
  EXPECT_THAT(curl(server.url("/sparql?query=ASK%7B%7D")), ::testing::HasSubstr("true"));
  EXPECT_THAT(curl("http://other.example/sparql?query=ASK%7B%7D"),
              ::testing::Not(::testing::HasSubstr("true")));

  const std::string parts =
      "--B\r\nContent-Type: text/turtle\r\n\r\n<urn:a> <urn:p> 1 .\r\n"
      "--B\r\nContent-Disposition: form-data; name=\"f\"; filename=\"b.nt\"\r\n\r\n<urn:b> <urn:p> <urn:o> "
      ".\r\n--B";
  const auto post = [&](const std::string& body) {
    return server.send({"/store?default", {"Content-Type: multipart/form-data; boundary=\"B\""}, body});
  };
  EXPECT_THAT(post(parts), Answers(400, "breaks off"));
  EXPECT_EQ(server.query(count_all).body, "n\r\n5\r\n");
  EXPECT_THAT(post(parts + "--\r\n"), Answers(204, ""));
  EXPECT_EQ(server.query(count_all).body, "n\r\n7\r\n");
}

TEST_F(Protocol, NegotiatesTheFormat) {
  const RunningServer& server = serve();
  const std::string graph = "CONSTRUCT WHERE { ?s :name ?n }";
  for (const auto& [query, accept, type] : std::vector<std::array<std::string, 3>>{
           {names, "*/*", "application/sparql-results+json"},
           {names, "text/csv;q=0.2, application/sparql-results+xml;q=0.9", "application/sparql-results+xml"},
           {names, "text/*, text/csv;q=0", "text/tab-separated-values"},
           {graph, "*/*", "text/turtle"},
           {graph, "application/sparql-results+json, application/rdf+xml;q=0.1", "application/rdf+xml"},
           {graph, "application/n-triples", "application/n-triples"}}) {
    HttpResponse response = server.query(query, accept);
    EXPECT_THAT(response, Answers(200, "Änn")) << accept;
    EXPECT_EQ(response.headers["content-type"], type + "; charset=utf-8");
  }
  EXPECT_THAT(server.query(names, "image/png"), Answers(406, "text/csv"));
}

TEST_F(Protocol, DescribesItself) {
  EXPECT_THAT(serve().send({"/sparql"}), Answers(200, "SPARQL11Query"));
  EXPECT_THAT(server_->send({"/sparql"}).body, ::testing::Not(HasSubstr("SPARQL11Update")));
  EXPECT_THAT(serve({"--writable"}).send({"/sparql"}), Answers(200, "SPARQL11Update"));
  EXPECT_THAT(server_->send({"/sparql"}).body, HasSubstr(server_->url("/sparql")));
}

TEST_F(Protocol, SaysWhereAQueryIsWrong) {
  EXPECT_THAT(serve().query("SELECT *\n{ ?s ?p }"), Answers(400, "query:2:9:"));
  EXPECT_THAT(server_->send({"/nowhere"}), Answers(404, "/sparql"));
}

TEST_F(Protocol, AKnownQuerySeesNewTablesAndAnotherLayout) {
  const RunningServer& server = serve();
  EXPECT_EQ(server.query(count_all).body, "n\r\n5\r\n");
  store_.load_text(":rex a :Dog ; :barks true . :ann :name 'Annie' .");
  EXPECT_EQ(server.query(count_all).body, "n\r\n8\r\n");
  const std::string ontology =
      store_.folder().write("new.ttl", with_prefixes(":Dog rdfs:subClassOf :Person ."));
  const std::string people = "SELECT (COUNT(*) AS ?n) { ?s a :Person }";
  EXPECT_EQ(server.query(people).body, "n\r\n2\r\n");
  ASSERT_EQ(run_roost(store_.command({"schema", ontology, "--multi", "array", "--apply"})).status, 0);
  EXPECT_EQ(server.query(people).body, "n\r\n3\r\n");
}

TEST_F(Protocol, AnUpdateIsAllOrNothing) {
  const RunningServer& server = serve({"--writable"});
  EXPECT_THAT(server.update(std::string(insert_one) +
                            "; INSERT DATA { GRAPH <urn:g> { <urn:s> <urn:p> 1 } }; CREATE GRAPH <urn:g>"),
              Answers(400, "urn:g"));
  EXPECT_EQ(server.query(count_all).body, "n\r\n5\r\n");
  EXPECT_EQ(server.update(insert_one).headers["roost-added"], "1");
  EXPECT_EQ(server.query(count_all).body, "n\r\n6\r\n");
}

TEST_F(Protocol, AGraphIsPutAddedToReadAndDeleted) {
  const RunningServer& server = serve({"--writable"});
  const std::string turtle = "Content-Type: text/turtle";
  for (const std::string graph : {"/store?graph=urn%3Ag", "/store/people/1"}) {
    EXPECT_THAT(server.send({graph}), Answers(404, "no graph"));
    EXPECT_EQ(server.send({graph, {turtle}, "<urn:s> <urn:p> 1 .", "PUT"}).status, 201);
    EXPECT_EQ(server.send({graph, {turtle}, "<urn:s> <urn:p> 'two' .", "PUT"}).status, 204);
    EXPECT_EQ(
        server.send({graph, {"Content-Type: application/n-triples"}, "<urn:s> <urn:p> <urn:o> ."}).status,
        204);
    EXPECT_THAT(server.send({graph, {turtle}, "<urn:s> <urn:p> 3 .\n<urn:s> 4", "PUT"}),
                Answers(400, "body.ttl:2:"));
    EXPECT_THAT(quads_of(server.send({graph}).body),
                ::testing::UnorderedElementsAreArray(quads_of("<urn:s> <urn:p> 'two', <urn:o> .")));
    EXPECT_THAT(server.send({.target = graph, .method = "HEAD"}), Answers(200, ""));
    EXPECT_EQ(server.send({.target = graph, .method = "DELETE"}).status, 204);
    EXPECT_EQ(server.send({.target = graph, .method = "DELETE"}).status, 404);
  }
  EXPECT_THAT(quads_of(server.send({"/store?default"}).body),
              ::testing::UnorderedElementsAreArray(store_.dump()));
  EXPECT_THAT(server.send({"/store?default", {"Content-Type: application/ld+json"}, "{}"}),
              Answers(415, "text/turtle"));
  EXPECT_THAT(server.send({"/store?graph=relative"}), Answers(400, "absolute IRI"));
}

TEST_F(Protocol, PostingToTheStoreMakesAGraph) {
  const RunningServer& server = serve({"--writable"});
  HttpResponse made = server.send({"/store", {"Content-Type: text/turtle"}, "<> <urn:p> 1 ."});
  EXPECT_EQ(made.status, 201);
  const std::string location = made.headers["location"];
  EXPECT_THAT(server.send({location.substr(server.url().size())}), Answers(200, location));
}

}  // namespace
}  // namespace roost::testing
