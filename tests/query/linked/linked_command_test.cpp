#include <fmt/core.h>
#include <gmock/gmock.h>

#include <atomic>

#include "core/rdf/iri.h"
#include "linked/sources/documents.h"
#include "tests/support/isomorphism.h"
#include "tests/support/process.h"
#include "tests/support/test_store.h"
#include "tests/support/waiting.h"
#include "tests/support/web_site.h"

namespace roost::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr const char* friends_of_ann = "SELECT ?n { :ann :knows ?x . ?x :name ?n } ORDER BY ?n";

class Linked : public ::testing::Test {
 protected:
  ProcessResult roost(const std::vector<std::string>& arguments) {
    return run_roost(store_.command(arguments));
  }

  std::string succeed(const std::vector<std::string>& arguments) {
    const ProcessResult result = roost(arguments);
    EXPECT_EQ(result.status, 0) << result.err;
    return result.out + result.err;
  }

  ProcessResult query(const std::string& text, std::vector<std::string> options = {"--linked"}) {
    site_.take_requests();
    options.insert(options.begin(), {"query", "--format", "csv", "PREFIX : <http://example.org/> " + text});
    return roost(options);
  }

  std::string publish(const std::string& path, const std::string& turtle) {
    return site_.publish(path, with_prefixes(turtle));
  }

  void add_people() {
    succeed({"source", "add", publish("/ann", ":ann :name 'Ann' ; :knows :bob ."),
             publish("/bob", ":bob :name 'Bob' ."), publish("/cy", ":cy :name 'Cy' .")});
  }

  std::string redirect(const std::string& path, const std::string& target) {
    return site_.handle(path, [=](http::Exchange& exchange) {
      exchange.status = 303;
      exchange.headers["Location"] = target;
    });
  }

  TestStore store_;
  WebSite site_;
};

TEST_F(Linked, FetchesOnlyWhatContributes) {
  add_people();
  EXPECT_EQ(query(friends_of_ann).out, "n\r\nBob\r\n");
  EXPECT_THAT(site_.take_requests(), ElementsAre("/ann", "/bob"));
  EXPECT_THAT(query(friends_of_ann, {"--linked", "--explain"}).out,
              HasSubstr("3 after the overlap of boxes, in 1 buckets\n2 after the join on k-d trees\n  " +
                        site_.url("/ann")));
  EXPECT_EQ(query(friends_of_ann, {}).out, "n\r\n");
  EXPECT_THAT(site_.take_requests(), ElementsAre());
  EXPECT_THAT(store_.dump(), ElementsAre());
}

TEST_F(Linked, JoinsWithTheStoreAndCountsASharedTripleOnce) {
  add_people();
  const std::string data =
      store_.folder().write("local.ttl", with_prefixes(":ann a :Poet ; :knows :bob, :cy ."));
  succeed({"load", "--ontology",
           store_.folder().write("poets.ttl", with_prefixes(":Poet rdfs:subClassOf :Person .")), data});
  EXPECT_EQ(query("SELECT ?n { ?a a :Person ; :knows/:name ?n } ORDER BY ?n").out, "n\r\nBob\r\nCy\r\n");
  succeed({"schema", store_.folder().write("none.ttl", with_prefixes(":Poet a owl:Class .")), "--apply"});
  EXPECT_EQ(query(friends_of_ann).out, "n\r\nBob\r\nCy\r\n");
  succeed({"check"});
}

TEST_F(Linked, ManyLocalMatchesRuleNothingOut) {
  std::string many;
  for (int at = 0; at < 6000; ++at) many += fmt::format(":p{0} :knows :q{0} .\n", at);
  store_.load_text(many + ":last :knows :cy .");
  add_people();
  EXPECT_EQ(query("SELECT ?n { ?a :knows ?x . ?x :name ?n } ORDER BY ?n").out, "n\r\nBob\r\nCy\r\n");
}

TEST_F(Linked, ManyMatchesKeepTheirSpellingAndMeetTheStore) {
  std::string many;
  for (int at = 0; at < 40; ++at)
    many += fmt::format(R"(:s{0} :has 0{0}, "a\"\\,{{}}'\n\u0000{0}"@en, :s{0}, [] . )", at);
  const std::string url = publish("/many", many);
  succeed({"source", "add", url});
  const std::vector<std::string> all = {"query", "--linked", "--format", "nt",
                                        "CONSTRUCT WHERE { ?s ?p ?o }"};
  EXPECT_EQ(dataset_difference(quads_of(many), quads_of(roost(all).out)), "");
  succeed({"update", "PREFIX : <http://example.org/> INSERT DATA { :s1 :has 01, :s1, 1000 }"});
  EXPECT_EQ(query("SELECT (COUNT(*) AS ?n) (SUM(IF(isNumeric(?o), ?o, 0)) AS ?sum) { ?s :has ?o }").out,
            "n,sum\r\n161,1780\r\n");
}

TEST_F(Linked, AChangeShowsAtOnceAndInTheSelectionAfterARefresh) {
  add_people();
  publish("/bob", ":bob :name 'Robert' .");
  publish("/ann", ":ann :knows :bob, :cy .");
  EXPECT_EQ(query(friends_of_ann).out, "n\r\nRobert\r\n");
  EXPECT_EQ(query(friends_of_ann, {"--all-sources"}).out, "n\r\nCy\r\nRobert\r\n");
  EXPECT_THAT(succeed({"source", "refresh"}), HasSubstr("3 triples of 2 sources; 1 unchanged"));
  EXPECT_EQ(query(friends_of_ann).out, "n\r\nCy\r\nRobert\r\n");
  succeed({"source", "drop", site_.url("/bob")});
  EXPECT_EQ(query(friends_of_ann).out, "n\r\nCy\r\n");
  EXPECT_THAT(roost({"source", "list"}).out,
              ::testing::MatchesRegex("http[^\t]*/ann\t2\t20[^\n]*\nhttp[^\t]*/cy\t1\t[^\n]*\n"));
  EXPECT_THAT(roost({"source", "drop", site_.url("/bob")}).err, HasSubstr("is no source"));
}

TEST_F(Linked, RefreshesByDateAndReadsFolders) {
  const std::string dated = site_.handle("/dated", [](http::Exchange& exchange) {
    const std::string date = exchange.headers["Last-Modified"] = "Mon, 01 Jan 2024 00:00:00 GMT";
    if (exchange.header("If-Modified-Since") != date)
      return exchange.reply("text/plain", with_prefixes(":ann :knows :bob ."));
    exchange.status = 304;
  });
  store_.folder().write("people/a b.ttl", with_prefixes(":bob :name 'Bob' ."));
  succeed({"source", "add", dated, store_.folder() / "people"});
  EXPECT_THAT(succeed({"source", "refresh"}), HasSubstr("2 unchanged"));
  store_.folder().write("people/a b.ttl", with_prefixes(":bob :name 'Robert' ."));
  EXPECT_EQ(query(friends_of_ann).out, "n\r\nRobert\r\n");
  EXPECT_THAT(succeed({"source", "refresh"}), HasSubstr("1 unchanged"));
  EXPECT_THAT(succeed({"source", "drop", store_.folder() / "people"}), HasSubstr("1 source"));
}

TEST_F(Linked, BlankNodesBelongToTheirDocument) {
  succeed(
      {"source", "add", publish("/a", "_:x :p 1 ; :q 1 . :a :r [ :s 5 ] ."), publish("/b", "_:x :q 2 .")});
  EXPECT_EQ(query("SELECT ?v { ?x :p 1 ; :q ?v }", {"--all-sources"}).out, "v\r\n1\r\n");
  EXPECT_THAT(succeed({"query", "--linked", "--format", "nt", "DESCRIBE <http://example.org/a>"}),
              HasSubstr("/s> \"5\""));
}

TEST_F(Linked, ACollisionCostsAFetchAndNoAnswer) {
  std::map<linked::Coordinate, std::string> seen;
  std::string twin;
  for (int at = 0; twin.empty(); ++at) {
    const std::string iri = "http://example.org/n" + std::to_string(at);
    const auto [entry, is_new] = seen.try_emplace(linked::coordinate_of({TermKind::iri, iri}), iri);
    if (is_new) continue;
    twin = entry->second;
    succeed({"source", "add", publish("/one", fmt::format(":ann :knows <{0}> . <{0}> :name 'Right' .", iri)),
             publish("/twin", "<" + twin + "> :name 'Wrong' .")});
  }
  EXPECT_EQ(query(friends_of_ann).out, "n\r\nRight\r\n");
  EXPECT_THAT(site_.take_requests(), ElementsAre("/one", "/twin"));
}

TEST_F(Linked, EachKindOfFailureIsNamed) {
  add_people();
  const std::string bomb = run_process({"gzip"}, {.input = std::string(100'000, ' ')}).out;
  const auto replying = [](const std::string& type, const std::string& body,
                           const std::string& encoding = "identity") -> http::Handler {
    return [=](http::Exchange& exchange) {
      exchange.headers["Content-Encoding"] = encoding;
      exchange.reply(type, body);
    };
  };
  const auto with_status = [](int status, const std::string& header,
                              const std::string& value) -> http::Handler {
    return [=](http::Exchange& exchange) {
      exchange.status = status;
      exchange.headers[header] = value;
    };
  };
  const std::vector<std::pair<http::Handler, std::string>> cases = {
      {[](http::Exchange& exchange) { eventually([&] { return exchange.client_has_left(); }); },
       "--fetch-timeout"},
      {replying("text/turtle", "<http://example.org/bob> <http://example.org/name> 'Half' .\n<a> <b"), ":2:"},
      {replying("text/html", "<!DOCTYPE html><html>"), "HTML page"},
      {replying("text/turtle", std::string(100'000, ' ')), "--max-fetch"},
      {replying("text/turtle", bomb, "gzip"), "--max-fetch"},
      {replying("application/gzip", bomb), "--max-fetch"},
      {[](http::Exchange& exchange) {
         exchange.write(std::string(70'000, ' '));
         throw Error("broken off");
       },
       "closed"},
      {with_status(404, "Age", "0"), "404"},
      {with_status(503, "Age", "0"), "503"},
      {with_status(429, "Retry-After", "3600"), "3600 s"},
      {with_status(302, "Location", "/bob"), "more than 10"},
      {with_status(302, "Location", file_iri(store_.folder().write("secret.ttl", ""))),
       "only http and https"}};
  for (const auto& [handler, cause] : cases) {
    const std::string url = site_.handle("/bob", handler);
    const ProcessResult result = query(friends_of_ann, {"--linked", "--max-fetch", "80K", "--fetch-timeout",
                                                        cause == "--fetch-timeout" ? "1" : "60"});
    EXPECT_EQ(result.status, 1) << cause;
    EXPECT_EQ(result.out, "");
    EXPECT_THAT(result.err, ::testing::AllOf(HasSubstr(url), HasSubstr(cause), HasSubstr("--allow-partial")));
  }
  site_.handle("/bob", cases[1].first);
  const ProcessResult partial =
      query("SELECT ?n { ?x :name ?n } ORDER BY ?n", {"--linked", "--allow-partial"});
  EXPECT_EQ(partial.status, 0);
  EXPECT_EQ(partial.out, "n\r\nAnn\r\nCy\r\n");
  EXPECT_THAT(partial.err, HasSubstr("partial, without " + site_.url("/bob")));

  const ProcessResult dead =
      roost({"source", "add", dead_url(), site_.url("/bob"), publish("/di", ":di :name 'Di' .")});
  EXPECT_EQ(dead.status, 1);
  EXPECT_THAT(dead.err, HasSubstr("/dead: Failed to connect"));
  EXPECT_EQ(store_.sql("SELECT count(*), sum(triples) FROM roost_source"), "4|5");
}

TEST_F(Linked, WaitsAsAskedAndFollowsARedirectToACompressedDocument) {
  std::vector<std::chrono::steady_clock::time_point> asked;
  const std::string packed = run_process({"gzip"}, {.input = "<#it> <urn:p> 1 ."}).out;
  site_.handle("/document", [&](http::Exchange& exchange) {
    asked.push_back(std::chrono::steady_clock::now());
    exchange.headers["Retry-After"] = "1";
    if (asked.size() == 1) throw http::Refusal(503, "later");
    EXPECT_THAT(std::string(exchange.header("Accept").value_or("")), HasSubstr("text/turtle"));
    exchange.headers["Content-Encoding"] = "gzip";
    exchange.reply("text/turtle; charset=utf-8", packed);
  });
  succeed({"source", "add", redirect("/thing", "document")});
  EXPECT_GE(asked.at(1) - asked.at(0), std::chrono::seconds(1));
  EXPECT_EQ(query("SELECT ?s { ?s <urn:p> 1 }").out, "s\r\n" + site_.url("/document#it") + "\r\n");
}

TEST_F(Linked, OpensFewConnectionsToAHost) {
  std::atomic<int> open = 0;
  std::vector<std::string> command = {"source", "add"};
  for (int at = 0; at < 12; ++at) {
    command.push_back(site_.handle("/" + std::to_string(at), [&](http::Exchange& /*exchange*/) {
      EXPECT_LE(++open, web::connections_to_a_host);
      std::this_thread::sleep_for(std::chrono::milliseconds(30));
      --open;
    }));
  }
  succeed(command);
}

TEST_F(Linked, WhatIsFromTheInternetReachesNeitherThisHostNorAFile) {
  web::Fetcher fetcher({});
  const auto problem_with = [&](const std::string& url, web::Zone origin) {
    return read_document(fetcher, linked::Document{url, origin}, [](const StatementBatch&) {}).problem;
  };
  EXPECT_THAT(problem_with(publish("/a", ""), web::Zone::internet), HasSubstr("--allow-private"));
  EXPECT_EQ(problem_with(site_.url("/a"), web::Zone::this_user), "");
  EXPECT_THAT(problem_with(site_.url("/a"), web::Zone::internet), HasSubstr("--allow-private"))
      << "on an open connection";
  EXPECT_THAT(site_.take_requests(), ElementsAre("/a"));
  EXPECT_THAT(problem_with(file_iri(store_.folder().write("a.ttl", "")), web::Zone::private_network),
              HasSubstr("only http"));
}

TEST_F(Linked, FollowsLinksWithinItsLimits) {
  WebSite other;
  const std::string secret =
      file_iri(store_.folder().write("secret.ttl", with_prefixes("<> :name 'Secret' .")));
  store_.load_text(fmt::format("<urn:ann> :knows <{}> .", site_.url("/bob#me")));
  publish("/bob", fmt::format("<#me> :name 'Bob' ; :knows <cy>, <gone>, <{}>, <{}> ; :likes <elsewhere> .",
                              secret, other.url("/di")));
  redirect("/cy", publish("/about-cy", "<cy> :name 'Cy' ."));
  other.publish("/di", with_prefixes("<> :name 'Di' ."));
  const std::string reachable = "SELECT ?n { <urn:ann> :knows+ ?x . ?x :name ?n } ORDER BY ?n";
  EXPECT_EQ(query(reachable, {"--follow", "1"}).out, "n\r\nBob\r\n");
  EXPECT_EQ(query(reachable, {"--follow", "2"}).out, "n\r\nBob\r\nCy\r\nDi\r\n");
  EXPECT_THAT(site_.take_requests(), ElementsAre("/about-cy", "/bob", "/cy", "/gone"));
  const ProcessResult one_host = query(reachable, {"--follow", "2", "--follow-hosts", "1"});
  EXPECT_EQ(one_host.out, "n\r\nBob\r\nCy\r\n");
  EXPECT_THAT(one_host.err, HasSubstr("may be partial"));
  EXPECT_EQ(query(reachable, {"--follow", "2", "--follow-documents", "1"}).out, "n\r\nBob\r\n");
}

}  // namespace
}  // namespace roost::testing
