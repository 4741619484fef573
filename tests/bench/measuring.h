// Timing, and reporting against targets.
#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "tests/support/process.h"

namespace roost::testing {

class Stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

// Of at least five runs, and of more for up to `seconds`, after one to warm up.
double median_milliseconds(const std::function<void()>& work, double seconds = 0.5);

// build/bench, which holds the cached inputs and, while they run, the databases.
std::filesystem::path bench_folder();

// Throws Error, with the program's output, unless it succeeds.
ProcessResult run_checked(const std::vector<std::string>& command);

// Runs a bash pipeline, which gets `arguments` as $1, $2..., and returns its output.
std::string run_pipeline(const std::string& pipeline, const std::vector<std::string>& arguments);

// Gives every timed load the same start: its input in the page cache, and no writes pending.
void settle_disk(const std::filesystem::path& input);

// Throws Error unless the counts agree: a figure for a wrong result means nothing.
void require_count(const std::string& what, std::int64_t found, std::int64_t expected);

// Each prints a figure beside its target, with "met" or "MISSED".
void report_at_least(const std::string& what, double value, double target, const std::string& unit);
void report_at_most(const std::string& what, double value, double target, const std::string& unit);

inline double mebibytes(std::int64_t bytes) { return static_cast<double>(bytes) / (1 << 20); }

}  // namespace roost::testing
