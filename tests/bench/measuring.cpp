#include "tests/bench/measuring.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "core/embedded/file_handle.h"
#include "core/error.h"

namespace roost::testing {
namespace {

void report_target(const std::string& what, double value, const std::string& unit, const std::string& target,
                   bool met) {
  fmt::print("  => {}: {:.2f}{} (target: {}{}) {}\n", what, value, unit, target, unit,
             met ? "met" : "MISSED");
}

}  // namespace

double median_milliseconds(const std::function<void()>& work, double seconds) {
  work();
  std::vector<double> times;
  for (const Stopwatch all; times.size() < 5 || (all.seconds() < seconds && times.size() < 101);) {
    const Stopwatch one;
    work();
    times.push_back(one.seconds() * 1000);
  }
  std::ranges::sort(times);
  return times[times.size() / 2];
}

std::filesystem::path bench_folder() {
  return std::filesystem::path(roost_program()).parent_path() / "bench";
}

ProcessResult run_checked(const std::vector<std::string>& command) {
  ProcessResult result = run_process(command);
  if (result.status != 0) {
    throw Error(fmt::format("{} ended with status {}:\n{}{}", command.front(), result.status, result.out,
                            result.err));
  }
  return result;
}

std::string run_pipeline(const std::string& pipeline, const std::vector<std::string>& arguments) {
  std::vector<std::string> command = {"bash", "-c", "set -o pipefail; export LC_ALL=C; " + pipeline, "bench"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return run_checked(command).out;
}

void settle_disk(const std::filesystem::path& input) {
  run_pipeline(R"(cat "$1" >/dev/null)", {input});
  syncfs(FileHandle(bench_folder(), O_RDONLY).descriptor());
}

void require_count(const std::string& what, std::int64_t found, std::int64_t expected) {
  if (found != expected) throw Error(fmt::format("{}: found {}, expected {}", what, found, expected));
}

void report_at_least(const std::string& what, double value, double target, const std::string& unit) {
  report_target(what, value, unit, fmt::format("at least {}", target), value >= target);
}

void report_at_most(const std::string& what, double value, double target, const std::string& unit) {
  report_target(what, value, unit, fmt::format("at most {}", target), value <= target);
}

}  // namespace roost::testing
