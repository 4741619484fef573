#include <gmock/gmock.h>

#include <sstream>

#include "tests/support/process.h"
#include "tests/support/shared_data.h"
#include "tests/support/test_database.h"
#include "tests/support/test_store.h"

namespace roost::testing {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;

class LoadingCommands : public ::testing::Test {
 protected:
  ProcessResult roost(const std::vector<std::string>& arguments, const std::string& input = "") {
    return run_roost(store_.command(arguments), {.input = input, .folder = store_.folder().path()});
  }

  TestStore store_;
  std::string ontology_ = source_path("examples/library/library.ttl");
  std::string books_ = source_path("examples/library/books.ttl");
};

TEST_F(LoadingCommands, SummariseOnStderrAndStatusAgrees) {
  const ProcessResult loaded =
      roost({"load", "--ontology", ontology_, books_, "-"},
            "<http://example.org/person/hugo> <http://example.org/library#name> \"Victor Hugo\" .");
  EXPECT_EQ(loaded.status, 0);
  EXPECT_EQ(loaded.out, "");
  EXPECT_THAT(loaded.err, ContainsRegex("read +44\n +new +43\n +duplicate +1\n +overflow +1\n +1  property "
                                        "not in the schema\n +1  :penName\n"));
  EXPECT_THAT(roost({"status"}).out,
              AllOf(ContainsRegex("triples +43\n"), HasSubstr("2  novelist__poet (combination)")));
  EXPECT_EQ(roost({"check"}).status, 0);
}

TEST_F(LoadingCommands, SkipBadStatementsIntoAFileThatIsNeverOverwritten) {
  store_.folder().write("in.nt", "<a:s> <a:p> \"1\" .\n<a:s> <a:p> \"open .\n<a:s> <a:p> \"3\" .\n");
  const ProcessResult stopped = roost({"load", "in.nt"});
  EXPECT_EQ(stopped.status, 1);
  EXPECT_THAT(stopped.err, HasSubstr("in.nt:2:"));
  for (const char* rejects : {"roost-rejects.txt", "roost-rejects-2.txt"}) {
    const ProcessResult skipped = roost({"load", "--skip-bad", "in.nt"});
    EXPECT_EQ(skipped.status, 0);
    EXPECT_THAT(skipped.err, HasSubstr(std::string("skipped 1 bad statement, listed in ") + rejects));
    EXPECT_THAT(read_file(store_.folder() / rejects),
                ContainsRegex("^# in.nt:2: .+\n<a:s> <a:p> \"open .\n$"));
  }
  EXPECT_EQ(store_.dump().size(), 2U);
}

TEST_F(LoadingCommands, SayThatTheyMetQuads) {
  EXPECT_THAT(
      roost({"load", "--base", "http://example.org/", "--format", "trig", "-"}, "<g> { <s> <p> <o> }").err,
      HasSubstr("--merge-graphs"));
  EXPECT_EQ(store_.dump(), quads_of(":g { :s :p :o }"));
}

TEST_F(LoadingCommands, WarnOfAnEmptyOntologyOrInput) {
  store_.folder().write("empty.ttl", "");
  EXPECT_THAT(roost({"load", "--ontology", "empty.ttl", "empty.ttl"}).err,
              AllOf(HasSubstr("empty.ttl declares no class"), HasSubstr("empty.ttl holds no statements")));
}

TEST_F(LoadingCommands, AreFollowedByAQuerySavedAsUtf16) {
  roost({"load", books_});
  std::string utf16 = "\xFF\xFE";
  for (const char letter : std::string("SELECT ?n { who:hugo :name ?n }\r\n")) utf16 += {letter, '\0'};
  EXPECT_EQ(roost({"query", "--format", "csv", "-f", store_.folder().write("q.rq", utf16)}).out,
            "n\r\nVictor Hugo\r\n");
}

TEST_F(LoadingCommands, RefuseMistakesBeforeMakingAStore) {
  for (const auto& [arguments, status] : {std::pair<std::vector<std::string>, int>({"load", "absent.nt"}, 1),
                                          {{"load", "--ontology", "absent.owl", books_}, 1},
                                          {{"load", "--graph", "no iri", books_}, 2},
                                          {{"load", "--format", "jsonld", books_}, 2},
                                          {{"load", "--flush-percent", "0", books_}, 2},
                                          {{"schema", ontology_, "--print", "--apply"}, 2}}) {
    EXPECT_EQ(run_roost(arguments, {.folder = store_.folder().path()}).status, status) << arguments[1];
  }
  EXPECT_TRUE(std::filesystem::is_empty(store_.folder().path()));
}

TEST_F(LoadingCommands, PrintDdlThatPsqlAcceptsWithNoDatabase) {
  const ProcessResult printed = run_roost({"schema", ontology_, "--profile", books_, books_, "--print"},
                                          {.folder = store_.folder().path()});
  EXPECT_THAT(printed.out, HasSubstr("first_published bigint"));
  EXPECT_TRUE(std::filesystem::is_empty(store_.folder().path()));
  const TestDatabase database;
  const ProcessResult applied =
      run_process({"psql", "-Xq", "-v", "ON_ERROR_STOP=1", database.conninfo()}, {.input = printed.out});
  EXPECT_EQ(applied.status, 0);
  EXPECT_EQ(applied.err, "");
}

TEST_F(LoadingCommands, ShowASchemaChangeAndApplyItOnRequest) {
  roost({"load", "--ontology", ontology_, books_});
  store_.folder().write("more.ttl",
                        with_prefixes("<http://example.org/library#penName> a owl:DatatypeProperty ."));
  const ProcessResult shown = roost({"schema", ontology_, "more.ttl"});
  EXPECT_THAT(shown.out, AllOf(HasSubstr("text column pen_name"), HasSubstr("overflow: 1 -> 0")));
  EXPECT_THAT(shown.err, HasSubstr("--apply"));
  EXPECT_EQ(roost({"schema", ontology_, "more.ttl", "--apply"}).status, 0);
  EXPECT_EQ(store_.sql("SELECT pen_name FROM novelist__poet WHERE pen_name IS NOT NULL"), "Ellis Bell");
}

TEST(Readme, CommandsRunAsWritten) {
  const TempFolder folder;
  std::filesystem::create_directory(folder / "build");
  std::filesystem::create_symlink(roost_program(), folder / "build/roost");
  std::filesystem::create_directory_symlink(source_path("examples"), folder / "examples");
  std::istringstream readme(read_file(source_path("README.md")));
  std::string script;
  for (std::string line; std::getline(readme, line);) {
    if (line.starts_with("build/roost ")) script += line + '\n';
  }
  const ProcessResult result = run_process({"sh", "-e"}, {.input = script, .folder = folder.path()});
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out, AllOf(ContainsRegex("Victor Hugo +\\| 1802-02-26"), HasSubstr("Ellis Bell"),
                                HasSubstr("Wuthering Heights")));
}

TEST(Demo, ShowsAllThreeKindsOfQuery) {
  const ProcessResult result = run_process({source_path("examples/library/demo.sh"), roost_program()});
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out,
              AllOf(ContainsRegex("Lyrical Ballads +\\| +1798 \\| William Wordsworth"),
                    HasSubstr("#penName> \"Ellis Bell\" ."), ContainsRegex("Victor Hugo.*Les Misérables")));
}

}  // namespace
}  // namespace roost::testing
