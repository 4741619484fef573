#include <fmt/core.h>

#include "tests/server/served_store.h"
#include "tests/support/manifest.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

constexpr std::string_view protocol_manifest = "w3c/sparql/sparql11/protocol/manifest.ttl";

std::string ht(std::string_view name) { return fmt::format("http://www.w3.org/2011/http#{}", name); }
std::string cnt(std::string_view name) { return fmt::format("http://www.w3.org/2011/content#{}", name); }

std::string in_utf16(const std::string& ascii) {
  std::string bytes = "\xFF\xFE";
  for (const char letter : ascii) bytes += {letter, '\0'};
  return bytes;
}

HttpRequest request_of(const Manifest& manifest, const Term& step) {
  HttpRequest request{.target = manifest.value(step, ht("absolutePath")),
                      .method = manifest.value(step, ht("methodName"))};
  for (const Term& list : manifest.objects(step, ht("headers"))) {
    for (const Term& header : manifest.list(list))
      request.headers.push_back(manifest.value(header, ht("fieldName")) + ": " +
                                manifest.value(header, ht("fieldValue")));
  }
  request.headers.emplace_back("Content-Type:");
  if (const std::optional<Term> body = manifest.object(step, ht("body"))) {
    const std::string text = manifest.value(*body, cnt("chars"));
    request.body = manifest.value(*body, cnt("characterEncoding")) == "UTF-16" ? in_utf16(text) : text;
  }
  return request;
}

void expect_response(const Manifest& manifest, const Term& expected, HttpResponse response) {
  std::vector<std::string> statuses;
  for (const Term& status : manifest.objects(expected, "mf:expectedStatus")) statuses.push_back(status.value);
  EXPECT_THAT(statuses,
              ::testing::Contains(::testing::EndsWith(fmt::format("StatusCode{}xx", response.status / 100))))
      << response.body;
  const std::string format = manifest.value(expected, "mf:expectedFormat");
  if (!format.empty()) {
    EXPECT_THAT(
        response.headers["content-type"],
        ::testing::ContainsRegex(format == "RDF" ? "text/turtle|rdf.xml" : "sparql-results.(json|xml)"));
  }
  const std::string boolean = manifest.value(expected, "mf:expectedBoolean");
  if (!boolean.empty()) {
    EXPECT_THAT(response.body, ::testing::ContainsRegex("boolean[\": >]+" + boolean));
  }
}

using W3cProtocol = ServedStore;

TEST_F(W3cProtocol, PassesAll) {
  SKIP_WITHOUT_SHARED_DATA(protocol_manifest);
  const Manifest manifest(shared_data(protocol_manifest));
  const RunningServer& server = serve({"--writable"});
  EXPECT_EQ(manifest.entries().size(), 34U);
  for (const Term& entry : manifest.entries()) {
    SCOPED_TRACE(entry.value);
    ASSERT_EQ(server.update("DROP ALL").status, 204);
    for (const Term& graph : manifest.objects(entry, "ut:graphData")) {
      ASSERT_EQ(server
                    .send({"/store?graph=" + url_encoded(manifest.value(graph, "rdfs:label")),
                           {"Content-Type: text/turtle"},
                           read_file(Manifest::file_of(manifest.value(graph, "ut:graph")))})
                    .status,
                201);
    }
    const std::vector<Term> steps =
        manifest.list(manifest.objects(manifest.objects(entry, "mf:action").at(0), ht("requests")).at(0));
    EXPECT_FALSE(steps.empty());
    for (const Term& step : steps)
      expect_response(manifest, manifest.objects(step, ht("resp")).at(0),
                      server.send(request_of(manifest, step)));
  }
}

}  // namespace
}  // namespace roost::testing
