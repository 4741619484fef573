#include <gmock/gmock.h>

#include "core/embedded/installation.h"
#include "core/embedded/private_store.h"
#include "tests/support/extension.h"
#include "tests/support/process.h"
#include "tests/support/shared_data.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

const char* const ordered_products = "SELECT (COUNT(*) AS ?n) { ?p a :Product ; :partOf :o2 }";

std::string output_of(const std::vector<std::string>& arguments) {
  const ProcessResult result = run_roost(arguments);
  EXPECT_EQ(result.status, 0) << result.err;
  return result.out;
}

void index_products(const TestStore& store) {
  output_of(store.command({"load", source_path("examples/products/products.ttl")}));
  output_of(store.command({"index", "bitset", ":Product"}));
  output_of(store.command({"index", "facet", source_path("examples/products/product.rq")}));
}

TEST(IndexCommand, MakesListsExplainsChecksAndDrops) {
  SKIP_WITHOUT_EXTENSION();
  TestStore store;
  index_products(store);
  EXPECT_THAT(
      output_of(store.command({"index", "list"})),
      ::testing::MatchesRegex(
          "product_bitset\tbitset\t:Product\t11 features, .*\nproduct_facet\tfacet\t.*\t5 rows, .*\n"));
  EXPECT_THAT(output_of(store.command({"query", "--explain", ordered_products})),
              HasSubstr("Bitset product_bitset for ?p, 1 feature, counted"));
  EXPECT_THAT(output_of(store.command({"query", "--explain", "--no-index", ordered_products})),
              Not(HasSubstr("Bitset")));

  const std::vector<std::string> facets = store.command(
      {"facets", "-f", source_path("examples/products/cheap.rq"), "--property", ":pName", "--format", "csv"});
  EXPECT_EQ(output_of(facets), "property,value,count\r\nhttp://example.org/sales#pName,GH Milk,1\r\n");
  std::vector<std::string> approximate = facets;
  approximate.emplace_back("--approximate");
  const ProcessResult rough = run_roost(approximate);
  EXPECT_THAT(rough.out, HasSubstr("GH Milk,1,true"));
  EXPECT_THAT(rough.err, HasSubstr("approximate"));

  for (const char* damage : {"DELETE FROM product_bitset$bitmaps WHERE value LIKE '%o2'",
                             "UPDATE product_bitset$bitmaps SET members = 'junk'",
                             "DELETE FROM product_bitset$bitmaps WHERE predicate = 0",
                             "UPDATE product_facet$rows SET price = 0"}) {
    store.sql(damage);
    const ProcessResult check = run_roost(store.command({"check"}));
    EXPECT_EQ(check.status, 1) << damage;
    EXPECT_THAT(check.out, HasSubstr("index product_")) << damage;
    index_products(store);
  }
  output_of(store.command({"check"}));
  for (const char* name : {"product_bitset", "product_facet"})
    output_of(store.command({"index", "drop", name}));
  EXPECT_EQ(store.sql("SELECT count(*) FROM pg_trigger WHERE tgname LIKE 'roost_index%' AND tgrelid = "
                      "'product'::regclass"),
            "0");
  EXPECT_THAT(run_roost(store.command({"index", "drop", "product_facet"})).err,
              HasSubstr("there is no index product_facet"));
  EXPECT_THAT(run_roost(store.command({"index", "bitset", ":Prodct"})).err,
              HasSubstr("the store has no class :Prodct"));
  EXPECT_EQ(run_roost(store.command({"index"})).status, 2);
}

TEST(IndexCommand, IndexesSurviveABackupToAServerWithoutTheExtension) {
  SKIP_WITHOUT_EXTENSION();
  const TempFolder folder;
  TestStore original(PrivateStore(folder / "store").open_or_create());
  EXPECT_EQ(original.sql("SELECT '{1}'::roost.bitmap"), "{1}");
  index_products(original);
  const ProcessResult backup = run_process({"pg_dump", "--no-owner", original.address().conninfo});

  const TestDatabase database;
  Connection administrator(database.superuser_conninfo());
  const Sql alter = format_sql("ALTER DATABASE {}",
                               Identifier(administrator.execute("SELECT current_database()").text(0, 0)));
  const Sql search_setting =
      find_installation().major >= 18 ? Sql("extension_control_path") : Sql("extension_destdir");
  const Sql hide_extension = format_sql(" SET {} = '/nonexistent'", search_setting);
  administrator.execute(alter + hide_extension);
  const ProcessResult restore =
      run_process({"psql", "-Xq", "-v", "ON_ERROR_STOP=1", database.conninfo()}, {.input = backup.out});
  ASSERT_EQ(restore.status, 0) << restore.err;
  const TestStore copy(database.address());
  const auto count = [&] { return output_of(copy.command({"query", "--format", "csv", ordered_products})); };
  const auto uses_bitsets = [&] {
    return output_of(copy.command({"query", "--sql", ordered_products})).find("roost.feature") !=
           std::string::npos;
  };
  EXPECT_EQ(count(), "n\r\n2\r\n");
  EXPECT_EQ(output_of(copy.command({"facets", "SELECT ?p { ?p a :Product }"})),
            output_of(original.command({"facets", "SELECT ?p { ?p a :Product }"})));
  EXPECT_THAT(output_of(copy.command({"index", "list"})), HasSubstr("lacks the extension"));
  if (administrator.execute(hide_extension + "; SELECT FROM pg_available_extensions WHERE name = 'roost'")
          .size() == 0) {
    EXPECT_THAT(run_roost(copy.command({"index", "bitset", "Order"})).err, HasSubstr("--component server"));
  }

  administrator.execute(format_sql("RESET {setting}; {alter} RESET {setting}; CREATE EXTENSION roost",
                                   arg<"setting">(search_setting), arg<"alter">(alter)));
  EXPECT_TRUE(uses_bitsets());
  administrator.execute("DROP EXTENSION roost");
  output_of(copy.command({"update", "INSERT DATA { :p1 :partOf :o2 }"}));
  administrator.execute("CREATE EXTENSION roost");
  EXPECT_FALSE(uses_bitsets());
  output_of(copy.command({"update", "INSERT DATA { :p4 a :Product ; :partOf :o2 }"}));
  EXPECT_TRUE(uses_bitsets());
  EXPECT_EQ(count(), "n\r\n4\r\n");
  output_of(copy.command({"check"}));
}

TEST(IndexCommand, ANewStoreSaysOnceIfItHasNoExtension) {
  const TempFolder folder;
  std::filesystem::copy_file(roost_program(), folder / "roost");
  const auto count_extensions = [&] {
    return run_process({folder / "roost", "--store", folder / "store", "psql", "--create", "--", "-XAtc",
                        "SELECT count(*) FROM pg_extension WHERE extname = 'roost'"});
  };
  const ProcessResult first = count_extensions();
  if (first.out == "1\n") GTEST_SKIP() << "the extension is installed in the server's own folders";
  EXPECT_THAT(first.err, HasSubstr("this store has no extension for PostgreSQL"));
  EXPECT_EQ(count_extensions().err, "");
}

TEST(IndexCommand, WorksFromAnInstallation) {
  SKIP_WITHOUT_EXTENSION();
  const TempFolder folder;
  ASSERT_EQ(run_process({"cmake", "--install", std::filesystem::path(roost_program()).parent_path(),
                         "--prefix", folder.path()})
                .status,
            0);
  const auto run = [&](std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {folder / "bin/roost", "--store", folder / "store"});
    return run_process(arguments);
  };
  run({"load", source_path("examples/products/products.ttl")});
  const ProcessResult answer =
      run({"psql", "--", "-XAtc", std::string("SELECT * FROM roost.sparql('") + ordered_products + "')"});
  EXPECT_EQ(answer.out, "{\"n\": 2}\n") << answer.err;
}

}  // namespace
}  // namespace roost::testing
