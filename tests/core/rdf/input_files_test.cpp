#include "core/parse/input_files.h"

#include <gmock/gmock.h>

#include "core/error.h"
#include "tests/core/rdf/reading.h"
#include "tests/support/temp_folder.h"

namespace roost::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

TEST(InputFiles, FoldersGiveTheirRdfFilesSortedAndReportTheRest) {
  const TempFolder folder;
  for (const char* name : {"b.TTL", "a/c.nt.gz", "a/.d.nt", ".git/e.nt", "README.md"}) folder.write(name, "");
  folder.write("catalog-v001.xml", "<catalog/>");
  folder.write("data.xml", in_rdf_root(""));
  std::filesystem::create_directory_symlink(folder.path(), folder / "a/loop");
  std::vector<std::string> skipped;
  const auto inputs = expand_inputs(
      {folder.path(), "-", folder / "README.md", folder / "a/../b.TTL"},
      [&](const std::filesystem::path& path, std::string_view) { skipped.push_back(path.filename()); });
  EXPECT_THAT(inputs, ElementsAre(folder / "a/c.nt.gz", folder / "b.TTL", folder / "data.xml", "-",
                                  folder / "README.md"));
  EXPECT_THAT(skipped, ElementsAre(".git", "README.md", ".d.nt", "loop", "catalog-v001.xml", "b.TTL"));
}

TEST(InputFiles, MistakesAreFoundBeforeAnyReading) {
  const TempFolder folder;
  folder.write("notes.txt", "");
  EXPECT_THAT([&] { expand_inputs({folder / "a.nt"}); },
              ThrowsMessage<Error>(HasSubstr("a.nt: cannot open: No such file")));
  EXPECT_THAT([&] { expand_inputs({folder.path()}); }, ThrowsMessage<Error>(HasSubstr("holds no RDF file")));
  EXPECT_THAT([&] { expand_inputs({"https://example.org/a.ttl"}); },
              ThrowsMessage<Error>(HasSubstr("download it first")));
  EXPECT_THAT([&] { read_document(folder.path()); }, ThrowsMessage<Error>(HasSubstr("Is a directory")));
}

}  // namespace
}  // namespace roost::testing
