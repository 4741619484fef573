#include "store/upgrade/extension_update.h"

#include <gmock/gmock.h>

#include "core/embedded/private_store.h"
#include "tests/store/format_1_store.h"
#include "tests/support/extension.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

constexpr const char* extension_members = R"sql(
  SELECT pg_describe_object(classid, objid, 0), obj_description(objid, classid::regclass::name),
    (SELECT pg_get_functiondef(oid) FROM pg_proc WHERE classid = tableoid AND oid = objid AND prokind = 'f')
  FROM pg_depend WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'roost')
  ORDER BY 1)sql";

// A private store whose server Roost 0.1 has started.
class ExtensionUpdate : public ::testing::Test {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_EXTENSION();
    store.emplace(PrivateStore(folder / "store").open_or_create());
    ASSERT_EQ(version(), extension_version);
    current_members = store->sql(extension_members);

    std::filesystem::path scripts;
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(folder / "store/data/roost_extension")) {
      if (entry.path().filename() == "roost.control") scripts = entry.path().parent_path();
    }
    std::string control = read_file(scripts / "roost.control");
    control.replace(control.find(extension_version), extension_version.size(), "0.1");
    for (const auto& entry : std::filesystem::directory_iterator(scripts)) std::filesystem::remove(entry);
    const std::string subfolder = scripts.lexically_relative(folder.path());
    folder.write(subfolder + "/roost.control", control);
    folder.write(subfolder + "/roost--0.1.sql",
                 read_file(source_path("tests/store/format_1/roost--0.1.sql")));
    store->sql("DROP EXTENSION roost; CREATE EXTENSION roost");
    ASSERT_EQ(version(), "0.1");
    restore_format_1(store->address().conninfo);
  }

  std::string version() { return store->sql("SELECT extversion FROM pg_extension WHERE extname = 'roost'"); }

  TempFolder folder;
  std::optional<TestStore> store;
  std::string current_members;
};

TEST_F(ExtensionUpdate, ARunningPrivateStoreGetsTheFilesAndTheVersionAtTheFirstWrite) {
  const ProcessResult update =
      run_roost({"update", "--store", folder / "store", "INSERT DATA { :a :name 'Ann' }"});
  EXPECT_EQ(update.status, 0);
  EXPECT_THAT(update.err, HasSubstr("updated the extension roost from version 0.1 to 0.2"));
  EXPECT_EQ(version(), extension_version);
  EXPECT_EQ(first_difference(current_members, store->sql(extension_members)), "");
  EXPECT_EQ(store->sql("SELECT count(*) FROM roost.search('ann')"), "1");
}

TEST_F(ExtensionUpdate, AStoreIsUpgradedWithoutItAndItFollowsOnRequest) {
  const ProcessResult without_files = run_roost(store->command({"upgrade"}));
  EXPECT_EQ(without_files.status, 0);
  EXPECT_THAT(without_files.err,
              HasSubstr("stays at version 0.1, not 0.2: install this release's extension"));
  EXPECT_EQ(store->sql("SELECT format_version FROM roost_store"), "2");

  PrivateStore(folder / "store").open();
  store->sql("CREATE ROLE guest LOGIN");
  Connection guest(store->address().conninfo + " user=guest");
  std::string notes;
  EXPECT_FALSE(upgrade_extension(guest, [&](const std::string& note) { notes += note; }));
  EXPECT_THAT(notes, HasSubstr("have its owner run ALTER EXTENSION roost UPDATE"));

  EXPECT_EQ(run_roost(store->command({"upgrade", "--print"})).out,
            "Update the extension roost from version 0.1 to 0.2.\n");
  EXPECT_EQ(run_roost(store->command({"upgrade"})).err,
            "roost: updated the extension roost from version 0.1 to 0.2\n");
}

}  // namespace
}  // namespace roost::testing
