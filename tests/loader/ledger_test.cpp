#include <fmt/core.h>

#include <future>

#include "loader/check/status.h"
#include "loader/edit/store_editor.h"
#include "mapper/catalog/snapshot.h"
#include "tests/loader/store_expectations.h"
#include "tests/support/process.h"

namespace roost::testing {
namespace {

namespace fs = std::filesystem;

class Reloading : public ::testing::Test {
 protected:
  fs::path file(std::string_view name, std::string_view turtle) {
    return store_.folder().write(name, with_prefixes(turtle));
  }

  TestStore store_;
};

TEST_F(Reloading, ScopesBlankNodesToTheirFile) {
  store_.load_files({file("a.ttl", "_:x :p 1 ."), file("twin.ttl", "_:x :p 1 .")});
  store_.load_files({file("a.ttl", "_:x :p 2 .")});
  expect_holds(store_, "_:a :p 1 . _:twin :p 1 . _:changed :p 2 .");
}

TEST_F(Reloading, AddsOnlyWhatTheStoreHasLostAlsoFromAMovedFile) {
  const std::string_view data = "[] :p 1 ; :q [ :p 2 ] .";
  const fs::path path = file("a.ttl", data);
  store_.load_files({path});
  store_.sql("UPDATE thing SET p = NULL WHERE p = 2");
  fs::rename(path, store_.folder() / "b.ttl");
  EXPECT_EQ(store_.load_files({store_.folder() / "b.ttl"}).added, 1U);
  expect_holds(store_, data);
}

TEST_F(Reloading, KnowsStandardInputByItsContent) {
  std::string data;
  for (int node = 0; node < 40000; ++node)
    data += fmt::format("_:n{} <http://example.org/p> \"{:060}\" .\n", node % 100, node % 100);
  for (const std::string& input : {data, data, data + "# not the same\n"}) {
    EXPECT_EQ(run_roost(store_.command({"load", "-"}), {.input = input}).status, 0);
  }
  EXPECT_EQ(store_.sql("SELECT count(*) FROM thing"), "200");
}

TEST_F(Reloading, PutsTriplesInTheGraphThatIsAskedFor) {
  store_.options.input.graph = "http://example.org/target";
  store_.load_text(":a :p 1 . :g { :a :p 2 }");
  store_.options.input = {.merge_graphs = true};
  EXPECT_EQ(store_.load_text(":a :p 3 . :unused { :a :p 3 , 4 }").read.quads, 2U);
  expect_holds(store_, ":target { :a :p 1 } :g { :a :p 2 } :a :p 3 , 4 .");
  EXPECT_EQ(store_.sql("SELECT id_of('http://example.org/unused')"), "");
}

class StoppedLoad : public Reloading {
 protected:
  // More than one batch of the parser, so that a part is committed before the bad line is met.
  static std::string many_lines() {
    std::string lines;
    for (int node = 0; node < 3000; ++node)
      lines += fmt::format("_:n{} <http://example.org/p> \"{:01500}\" .\n", node / 2, node);
    return lines;
  }

  StoppedLoad() {
    store_.load_text(":a :q 1 .");
    store_.options.budget = {.memory = 1 << 20, .flush_percent = 50};
  }

  fs::path path_ = store_.folder().write("data.nt", many_lines() + "<bad\n");
};

TEST_F(StoppedLoad, SaysSoAndIsFinishedByTheMendedFile) {
  for (const char* attempt : {"first", "resumed"}) {
    EXPECT_THAT(
        [&] { store_.load_files({path_}); },
        ::testing::ThrowsMessage<Error>(::testing::ContainsRegex("data.nt:3001.*a part of it is stored")))
        << attempt;
  }
  EXPECT_THAT(Snapshot(store_.connection(), store_.address().schema).unfinished_note(),
              ::testing::HasSubstr("data.nt"));
  EXPECT_GT(
      read_status(store_.connection(), store_.address().schema).unfinished_inputs.at(0).durable_statements,
      0U);
  store_.folder().write("data.nt", many_lines());
  store_.load_files({path_});
  expect_holds(store_, ":a :q 1 ." + many_lines());
}

TEST_F(StoppedLoad, LeavesNothingIfAtomic) {
  const Mapping before = store_.mapping();
  store_.atomic = true;
  EXPECT_THAT([&] { store_.load_files({path_}); }, fails_with("Nothing was loaded"));
  EXPECT_EQ(store_.mapping(), before);
  expect_holds(store_, ":a :q 1 .");
}

TEST_F(StoppedLoad, IsNotUnfinishedIfNothingWasWritten) {
  store_.options.budget = {};
  EXPECT_THAT([&] { store_.load_files({path_}); }, fails_with("Nothing was loaded"));
  expect_holds(store_, ":a :q 1 .");
}

TEST_F(StoppedLoad, ResumesBehindWhatIsDurable) {
  store_.folder().write("data.nt", many_lines());
  store_.sql(
      "CREATE FUNCTION stop() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'; "
      "CREATE TRIGGER stop BEFORE INSERT ON roost_ledger FOR EACH ROW WHEN (NEW.durable_statements > 2800) "
      "EXECUTE FUNCTION stop()");
  EXPECT_THAT([&] { store_.load_files({path_}); }, fails_with("the same command resumes it"));
  store_.sql("DROP FUNCTION stop CASCADE");
  EXPECT_GT(store_.load_files({path_}).read.resumed, 1000U);
  expect_holds(store_, ":a :q 1 ." + many_lines());
}

TEST_F(Reloading, WaitsForAnotherWriterWhileReadersGoOn) {
  store_.load_text(":a :p 1 .");
  std::promise<std::string> told;
  store_.notify = [&](const std::string& note) { told.set_value(note); };
  std::future<LoadSummary> second;
  {
    Connection connection(store_.address().conninfo);
    TestEditor first(connection, store_.address());
    first.add(quads_of(":b :p 2 ."));
    second = std::async(std::launch::async, [&] { return store_.load_text(":b :p 2 . :c :p 3 ."); });
    EXPECT_THAT(told.get_future().get(), ::testing::HasSubstr("waiting"));
    EXPECT_EQ(store_.dump().size(), 1U);
    first.commit();
  }
  EXPECT_EQ(second.get().added, 1U);
}

}  // namespace
}  // namespace roost::testing
