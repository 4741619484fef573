#include "tests/query/conformance/suite.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "tests/support/manifest.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

std::vector<GraphFile> graph_files(const Manifest& manifest, const Term& node) {
  std::vector<GraphFile> files;
  for (const char* predicate : {"qt:data", "ut:data"}) {
    for (const Term& file : manifest.objects(node, predicate)) files.push_back({file.value, ""});
  }
  for (const Term& file : manifest.objects(node, "qt:graphData")) files.push_back({file.value, file.value});
  for (const Term& graph : manifest.objects(node, "ut:graphData")) {
    files.push_back({manifest.value(graph, "ut:graph"), manifest.value(graph, "rdfs:label")});
  }
  return files;
}

SparqlTest read_entry(const Manifest& manifest, const Term& entry) {
  SparqlTest test;
  test.name = manifest.path().parent_path().filename().string() + '/' +
              entry.value.substr(entry.value.rfind('#') + 1);
  const Term action = manifest.object(entry, "mf:action").value();
  if (const std::string type = manifest.type_of(entry); type.find("Syntax") != std::string::npos) {
    test.kind =
        type.starts_with("Positive") ? SparqlTest::Kind::valid_syntax : SparqlTest::Kind::invalid_syntax;
    test.request = action.value;
    return test;
  }
  const Term result = manifest.object(entry, "mf:result").value();
  test.request = manifest.value(action, "qt:query") + manifest.value(action, "ut:request");
  test.data = graph_files(manifest, action);
  test.result = result.value;
  test.data_after = graph_files(manifest, result);
  test.any_cardinality = manifest.value(entry, "mf:resultCardinality").ends_with("LaxCardinality");
  return test;
}

std::vector<SparqlTest> read_suite(const SparqlSuite& suite, bool evaluation) {
  std::vector<SparqlTest> tests;
  for (const Manifest& manifest : Manifest::with_includes(shared_data(suite.manifest))) {
    for (const Term& entry : manifest.entries()) tests.push_back(read_entry(manifest, entry));
  }
  std::erase_if(tests, [&](const SparqlTest& test) {
    return (test.kind == SparqlTest::Kind::evaluation) != evaluation;
  });
  EXPECT_EQ(tests.size(), evaluation ? suite.evaluation_tests : suite.syntax_tests);
  return tests;
}

void add_dataset_files(SparqlTest& test) {
  const std::optional<sparql::Dataset> dataset = query_of(test).dataset;
  if (!dataset) return;
  for (const auto& graphs : {dataset->default_graphs, dataset->named_graphs.value()}) {
    for (const std::string& graph : graphs) {
      if (std::ranges::count(test.data, graph, &GraphFile::graph) == 0) test.data.push_back({graph, graph});
    }
  }
}

sparql::ParseOptions options_for(const SparqlTest& test) {
  return {.base = test.request, .name = Manifest::file_of(test.request)};
}

}  // namespace

std::vector<SparqlTest> syntax_tests(const SparqlSuite& suite) { return read_suite(suite, false); }

std::vector<SparqlTest> evaluation_tests(const SparqlSuite& suite) {
  std::vector<SparqlTest> tests = read_suite(suite, true);
  for (SparqlTest& test : tests) {
    if (test.request.ends_with(".rq")) add_dataset_files(test);
  }
  std::ranges::stable_sort(tests, std::less(), &SparqlTest::data);
  return tests;
}

std::string text_of(const std::string& file) {
  std::ifstream in(Manifest::file_of(file), std::ios::binary);
  if (!in) throw std::runtime_error("cannot read " + file);
  std::ostringstream text;
  text << in.rdbuf();
  return text.str();
}

sparql::Query query_of(const SparqlTest& test) {
  return sparql::parse_query(text_of(test.request), options_for(test));
}

sparql::Update update_of(const SparqlTest& test) {
  return sparql::parse_update(text_of(test.request), options_for(test));
}

std::vector<Quad> quads_in(const std::vector<GraphFile>& files) {
  std::vector<Quad> quads;
  for (std::size_t i = 0; i < files.size(); ++i) {
    for (Quad& quad : read_document(Manifest::file_of(files[i].file)).quads) {
      for (Term* term : {&quad.subject, &quad.object}) {
        if (term->kind == TermKind::blank) term->value = fmt::format("f{}_{}", i, term->value);
      }
      if (!files[i].graph.empty()) quad.graph = make_iri(files[i].graph);
      quads.push_back(quad);
    }
  }
  return quads;
}

void run_tests(const std::vector<SparqlTest>& tests, std::span<const ToleratedFailure> tolerated,
               const std::function<std::string(const SparqlTest&)>& run) {
  const char* only = std::getenv("ROOST_W3C_ONLY");
  for (const SparqlTest& test : tests) {
    if (only != nullptr && test.name.find(only) == std::string::npos) continue;
    std::string fault;
    try {
      fault = run(test);
    } catch (const std::exception& error) {
      fault = error.what();
    }
    if (std::ranges::count(tolerated, test.name, &ToleratedFailure::test) > 0) {
      EXPECT_NE(fault, "") << test.name << " passes; take it off the list of tolerated failures";
    } else if (!fault.empty()) {
      ADD_FAILURE() << "W3C " << test.name << " (" << Manifest::file_of(test.request).string()
                    << "): " << fault;
    }
  }
}

}  // namespace roost::testing
