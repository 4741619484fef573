#include <fmt/core.h>
#include <gmock/gmock.h>

#include <list>

#include "linked/service/result_reading.h"
#include "server/http/fields.h"
#include "store/read/passes.h"
#include "tests/query/conformance/query_check.h"
#include "tests/query/layouts.h"
#include "tests/support/manifest.h"
#include "tests/support/running_server.h"
#include "tests/support/shared_data.h"
#include "tests/support/web_site.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

TEST(W3cSparqlFederation, GivesTheExpectedResults) {
  constexpr std::string_view path = "w3c/sparql/sparql11/service/manifest.ttl";
  SKIP_WITHOUT_SHARED_DATA(path);
  const Manifest manifest(shared_data(path));
  EXPECT_EQ(manifest.entries().size(), 7U);
  for (const Term& entry : manifest.entries()) {
    const Term action = manifest.objects(entry, "mf:action").at(0);
    const auto store_of = [&](const Term& holder) {
      const std::string file = manifest.value(holder, "qt:data");
      return store_in_layout(Layout::tables, file.empty() ? std::vector<Quad>() : quads_in({{file}}));
    };
    // Nothing but these may be called. An endpoint may call those with later names.
    sparql::ServiceAccess access{.urls = {{"http://invalid.endpoint.org/sparql", dead_url()}}};
    std::map<std::string, Term, std::greater<>> endpoints;
    for (const Term& data : manifest.objects(action, "qt:serviceData"))
      endpoints[manifest.value(data, "qt:endpoint")] = data;
    std::list<RunningServer> servers;
    for (const auto& [iri, data] : endpoints) {
      std::vector<std::string> command = store_of(data)->command({"serve"});
      for (const auto& [known, url] : access.urls)
        command.insert(command.end(), {"--service", fmt::format("{}={}", known, url)});
      access.urls[iri] = servers.emplace_back(command).url("/sparql");
    }
    const std::unique_ptr<TestStore> store = store_of(action);
    const SparqlTest test{.request = manifest.value(action, "qt:query"),
                          .result = manifest.value(entry, "mf:result")};
    EXPECT_EQ(check_query_test(test,
                               [&](const sparql::Query& query, sparql::ResultSink& sink) {
                                 run_query(*store, query, {}, sink, store::query_pipeline(access));
                               }),
              "")
        << entry.value;
  }
}

class Federated : public ::testing::Test {
 protected:
  Federated() {
    std::string ages;
    std::string members;
    for (int at = 0; at < 900; ++at) ages += fmt::format(":p{0} :age {0} .\n", at);
    for (int at = 0; at < 450; ++at) members += fmt::format(":p{} a :Member .\n", at);
    remote_.load_text(ages + ":p1 :home [ :town 'Å\"s'@nb ] .");
    local_.load_text(members + "[] a :Guest . :p7 a :Guest .");
    server_.emplace(remote_.command({"serve"}));
    relay_.handle("/sparql", [&](http::Exchange& exchange) {
      const HttpResponse response = server_->send(
          {"/sparql", {"Accept: application/sparql-results+xml"}, http::read_whole_body(exchange, 1 << 20)});
      bytes_ += response.body.size();
      exchange.status = static_cast<int>(response.status);
      exchange.reply(response.status == 200 ? "application/sparql-results+xml" : "text/plain", response.body);
    });
  }

  ProcessResult ask(const std::string& text, const std::string& command = "query") {
    std::vector<std::string> arguments = {command, text, "--service",
                                          "http://example.org/far=" + relay_.url("/sparql")};
    if (command == "query") arguments.insert(arguments.end(), {"--format", "csv"});
    return run_roost(local_.command(arguments));
  }

  TestStore local_;
  TestStore remote_;
  std::optional<RunningServer> server_;
  std::size_t bytes_ = 0;
  WebSite relay_;
};

TEST_F(Federated, SendsBindingsInBatchesAndOnlyThoseThatItCan) {
  EXPECT_EQ(ask("SELECT ?a { ?p a :Member FILTER(?p = :p9) { SELECT ?p { ?p a :Member } ORDER BY DESC(?p) "
                "LIMIT 20 } SERVICE :far { ?p :age ?a } }")
                .out,
            "a\r\n9\r\n");
  EXPECT_LT(bytes_, 10'000U);
  relay_.take_requests();
  EXPECT_EQ(ask("SELECT (SUM(?a) AS ?n) { SERVICE :far { ?p :age ?a } ?p a :Member }").out,
            "n\r\n101025\r\n");
  EXPECT_EQ(relay_.take_requests().size(), 3U);
  EXPECT_EQ(ask("SELECT ?a { ?p a :Guest OPTIONAL { SERVICE :far { ?p :age ?a } } } ORDER BY ?a").out,
            "a\r\n\r\n7\r\n");
  EXPECT_EQ(
      ask("SELECT ?p { ?p a :Member FILTER EXISTS { SERVICE :far { ?p :home [ :town 'Å\"s'@nb ] } } }").out,
      "p\r\nhttp://example.org/p1\r\n");
  EXPECT_EQ(ask("SELECT (COUNT(*) AS ?n) { { SELECT ?p { ?p a :Member } ORDER BY RAND() LIMIT 5 } SERVICE "
                ":far { ?p :age ?a } }")
                .out,
            "n\r\n5\r\n");
}

TEST_F(Federated, AnUpdateCopiesFromAnEndpoint) {
  EXPECT_THAT(ask("INSERT { ?p :home ?h . ?h :town ?t } WHERE { SERVICE :far { ?p :home ?h . ?h :town ?t } }",
                  "update")
                  .err,
              HasSubstr("Added 2"));
  EXPECT_EQ(ask("SELECT ?t { :p1 :home/:town ?t FILTER(lang(?t) = 'nb') }").out, "t\r\n\"Å\"\"s\"\r\n");
}

TEST_F(Federated, AFailureIsNamedUnlessSilent) {
  const ProcessResult refused = ask("ASK { SERVICE :far { ?s <urn:p> ?o FILTER(:unknown(?o)) } }");
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.err, HasSubstr("SERVICE <http://example.org/far>: it answered with HTTP status 400"));
  relay_.handle("/sparql", [](http::Exchange& exchange) {
    exchange.headers["X-SPARQL-MaxRows"] = "1";
    exchange.reply("application/json", R"({"results": {"bindings": [{}]}})");
  });
  EXPECT_THAT(ask("ASK { SERVICE :far { ?s ?p ?o } }").err, HasSubstr("cut its answer short"));
  const ProcessResult silent =
      ask("SELECT (COUNT(*) AS ?n) { ?p a :Guest SERVICE SILENT :far { ?p :age ?a } }");
  EXPECT_EQ(silent.out, "n\r\n2\r\n");
  EXPECT_THAT(silent.err, HasSubstr("SILENT"));
  EXPECT_THAT(ask("ASK { SERVICE ?where { ?s ?p ?o } }").err, HasSubstr("binds the variable"));
}

TEST_F(Federated, AServerCallsOnlyWhatItsOperatorAllows) {
  const std::string query = "ASK { SERVICE <" + relay_.url("/sparql") + "> { ?s ?p 5 } }";
  EXPECT_THAT(server_->query(query).body, HasSubstr("--service"));
  EXPECT_THAT(relay_.take_requests(), ::testing::IsEmpty());
  EXPECT_THAT(RunningServer(local_.command({"serve", "--service", relay_.url("/sparql")})).query(query).body,
              HasSubstr("true"));
}

TEST_F(Federated, PublicDataNamesNoPrivateEndpoint) {
  const auto read_public_data = [](sparql::Compilation& compilation) {
    compilation.least_trusted = web::Zone::internet;
  };
  const sparql::Pipeline pipeline = store::query_pipeline(
      {.allows_others = true}, sparql::Pass{"public data", sparql::Pass::Kind::required, read_public_data});
  const auto call = [&](const std::string& group) {
    const sparql::Query query =
        sparql::parse_query(fmt::format(fmt::runtime("ASK " + group), relay_.url("/sparql")));
    const Mapping mapping = local_.mapping();
    const Transaction transaction(local_.connection());
    sparql::rewrite(query, {pipeline, mapping, {}, &local_.connection()});
  };
  EXPECT_THAT([&] { call("{{ VALUES ?e {{ <{}> }} SERVICE ?e {{ ?s ?p 5 }} }}"); },
              ::testing::ThrowsMessage<Error>(HasSubstr("--allow-private")));
  call("{{ SERVICE <{}> {{ ?s ?p 5 }} }}");
  EXPECT_EQ(relay_.take_requests().size(), 1U);
}

TEST(ServiceResults, MalformedOnesAreRefused) {
  for (const char* document :
       {"", "<html>", "<html/>", R"({"boolean": true})", R"({"results": {"bindings": [{"x": 1}]}})",
        R"({"results": {"bindings": [{"x": {"type": "uri", "value": "_:local"}}]}})",
        R"({"results": {"bindings": [{"x": {"type": "literal", "value": "a", "xml:lang": "e\"n"}}]}})",
        R"(<sparql><results><result><binding name="x"><triple/></binding></result></results></sparql>)",
        R"({"results": {"bindings": [{"x": {"type": "literal", "value": "a"}})"}) {
    sparql::Values values{{{"x"}}};
    EXPECT_THROW(sparql::read_solutions(document, values), Error) << document;
  }
}

}  // namespace
}  // namespace roost::testing
