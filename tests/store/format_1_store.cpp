#include "tests/store/format_1_store.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

std::vector<std::string> lines_printed_by(const ProcessResult& result) {
  EXPECT_EQ(result.status, 0) << result.err;
  std::vector<std::string> lines;
  std::istringstream text(result.out);
  for (std::string line; std::getline(text, line);) lines.push_back(line.substr(0, line.find('\r')));
  return lines;
}

}  // namespace

void restore_format_1(const std::string& conninfo) {
  const ProcessResult restore = run_process({"psql", "-Xq1", "-v", "ON_ERROR_STOP=1", "-f",
                                             source_path("tests/store/format_1/store.sql"), conninfo});
  if (restore.status != 0) throw std::runtime_error(restore.err);
}

std::string schema_dump(const StoreAddress& address) {
  std::string dump;
  for (const std::string& line : lines_printed_by(
           run_process({"pg_dump", "--schema-only", "--schema", address.schema, address.conninfo}))) {
    if (!line.starts_with('\\')) dump += line + '\n';  // \restrict has a random key
  }
  return dump;
}

std::string first_difference(const std::string& expected, const std::string& actual) {
  if (expected == actual) return {};
  const std::size_t at = std::ranges::mismatch(expected, actual).in1 - expected.begin();
  const std::size_t start = at - std::min<std::size_t>(at, 200);
  return "expected: " + expected.substr(start, 500) + "\nactual: " + actual.substr(start, 500);
}

std::vector<std::string> printed_lines(const TestStore& store, const std::vector<std::string>& arguments) {
  std::vector<std::string> lines = lines_printed_by(run_roost(store.command(arguments)));
  std::ranges::sort(lines);
  return lines;
}

}  // namespace roost::testing
