// Runs the commands of the README and the tutorial. A `text` block after one is what it must print.
#include <gmock/gmock.h>

#include <sstream>

#include "tests/support/extension.h"
#include "tests/support/process.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

struct CodeBlock {
  std::string language;
  std::string text;
};

std::string without_trailing_spaces(const std::string& text) {
  std::istringstream lines(text);
  std::string result;
  for (std::string line; std::getline(lines, line);)
    result += line.substr(0, line.find_last_not_of(" \r") + 1) + '\n';
  return result;
}

std::vector<CodeBlock> code_blocks_of(const std::string& page) {
  std::istringstream lines(read_file(source_path(page)));
  std::vector<CodeBlock> blocks;
  bool is_inside = false;
  for (std::string line; std::getline(lines, line);) {
    const bool is_fence = line.starts_with("```");
    if (is_fence && !is_inside) blocks.push_back({line.substr(3)});
    if (!is_fence && is_inside) blocks.back().text += line + '\n';
    is_inside = is_inside != is_fence;
  }
  return blocks;
}

// Returns the number of outputs that it has compared.
int follow_page(const std::string& page) {
  const TempFolder folder;
  const std::filesystem::path build = std::filesystem::path(roost_program()).parent_path();
  std::filesystem::create_symlink(source_path("examples"), folder / "examples");
  std::filesystem::create_symlink(build, folder / "build");
  ProcessResult last;
  int compared = 0;
  for (const auto& [language, text] : code_blocks_of(page)) {
    if (language == "text") {
      EXPECT_THAT(without_trailing_spaces(last.out + last.err), ::testing::HasSubstr(text));
      ++compared;
    }
    if (language != "sh" || text.starts_with("./dev")) continue;
    last = run_process({"bash", "-eo", "pipefail", "-c", text},
                       {.environment = {{"PATH", build.string() + ":/usr/bin:/bin"},
                                        {"HOME", folder.path()},
                                        {"PGCLIENTENCODING", "UTF8"}},
                        .folder = folder.path()});
    EXPECT_EQ(last.status, 0) << text << last.err;
  }
  return compared;
}

TEST(Manual, TheReadmeWorks) { EXPECT_GE(follow_page("README.md"), 1); }

TEST(Manual, TheTutorialWorks) {
  SKIP_WITHOUT_EXTENSION();
  EXPECT_GE(follow_page("docs/tutorial.md"), 7);
}

}  // namespace
}  // namespace roost::testing
