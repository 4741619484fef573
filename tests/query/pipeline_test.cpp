#include "query/compile/pipeline.h"

#include <gmock/gmock.h>

#include "mapper/catalog/snapshot.h"
#include "query/exec/solutions.h"
#include "tests/query/asking.h"

namespace roost::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using PassKind = sparql::Pass::Kind;

class Passes : public ::testing::Test {
 protected:
  Passes() { store_.load_text(":tom :age 3 . :rex :age 4 ."); }

  sparql::Pass logged(const std::string& name, PassKind kind) {
    return {name, kind, [this, name](sparql::Compilation& /*compilation*/) { log_.push_back(name); }};
  }

  std::string explained(const sparql::Pipeline& pipeline, const sparql::QueryOptions& options = {}) {
    const Snapshot snapshot(store_.connection(), store_.address().schema);
    return sparql::explain(ages_, {pipeline, snapshot.mapping(), options, &store_.connection()});
  }

  TestStore store_;
  const sparql::Query ages_ = query_of("SELECT ?age { ?x :age ?age }");
  std::vector<std::string> log_;
};

TEST_F(Passes, OfTheProgramAreThoseThatTheManualLists) {
  std::vector<std::string> names;
  for (const sparql::Pass& pass : whole_pipeline().passes()) names.push_back(pass.name);
  EXPECT_THAT(names,
              ElementsAre("text search", "services", "packed copy", "vacant columns", "store functions",
                          "early aggregation", "kept counts", "pushed filters", "late terms", "plain SQL",
                          "extension functions", "bitsets", "known constants"));
}

TEST_F(Passes, ThatAreRequiredRunFirstAndCannotBeSwitchedOff) {
  const sparql::Pipeline pipeline =
      sparql::Pipeline(
          {logged("a", PassKind::optional), logged("b", PassKind::required), logged("c", PassKind::optional)})
          .with(logged("d", PassKind::required));
  explained(pipeline, {.switched_off = {"c"}});
  EXPECT_THAT(log_, ElementsAre("b", "d", "a"));
  EXPECT_THAT([&] { explained(pipeline, {.switched_off = {"b"}}); },
              ::testing::ThrowsMessage<Error>("the pass 'b' cannot be switched off"));
}

TEST_F(Passes, AreExplainedWithTheAlgebraWhereTheyChangeIt) {
  const auto make_distinct = [](sparql::Compilation& compilation) {
    compilation.query.pattern = make_pattern(sparql::Distinct{compilation.query.pattern});
  };
  const sparql::Pipeline pipeline({logged("idle", PassKind::required),
                                   {"distinct", PassKind::required, make_distinct},
                                   logged("off", PassKind::optional)});
  EXPECT_THAT(explained(pipeline, {.switched_off = {"off"}}),
              ::testing::ContainsRegex("^== Algebra ==\n[^D]*"
                                       "== Pass: idle ==\nThe algebra is unchanged.\n\n"
                                       "== Pass: distinct ==\n.*Distinct.*"
                                       "== Pass: off ==\nSwitched off.\n\n"
                                       "== Plan ==\n.*== SQL ==\n.*== PostgreSQL's plan ==\n"));
}

TEST_F(Passes, PutTheirOwnQuestionsThroughTheLaterOnes) {
  const auto ask_first = [&](sparql::Compilation& compilation) {
    EXPECT_EQ(solutions_of(compilation, ages_).rows.size(), 2U);
  };
  const sparql::Pipeline pipeline({logged("before", PassKind::required),
                                   {"asking", PassKind::required, ask_first},
                                   logged("after", PassKind::optional)});
  explained(pipeline);
  EXPECT_THAT(log_, ElementsAre("before", "after", "after"));
  const Mapping mapping = store_.mapping();
  EXPECT_THAT(
      [&] {
        sparql::compile(ages_, {pipeline, mapping});
      },
      ::testing::ThrowsMessage<InternalError>(HasSubstr("no connection")));
}

}  // namespace
}  // namespace roost::testing
