#include <fmt/core.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <iostream>

#include "core/embedded/installation.h"
#include "core/embedded/tuning.h"
#include "core/error.h"
#include "tests/bench/datasets.h"
#include "tests/bench/measuring.h"
#include "tests/bench/scenarios.h"

namespace roost::testing {
namespace {

struct Scenario {
  std::string_view name;
  void (*run)();
  std::string_view summary;
};

constexpr std::array scenarios = {
    Scenario{"load", bench_load, "fifty universities until durable, indexed and analysed, beside Virtuoso"},
    Scenario{"scale", bench_scale, "five hundred universities on a small budget (needs 25 GB of disk)"},
    Scenario{"shuffled", bench_shuffled, "fifty universities in random order, on two budgets"},
    Scenario{"increment", bench_increment, "one university added to a large store and to a small one"},
    Scenario{"tenth", bench_tenth, "a tenth more data loaded into LUBM(50), BSBM and WatDiv"},
    Scenario{"updates", bench_updates, "BSBM's update stream over HTTP, beside Virtuoso"},
    Scenario{"turtle", bench_turtle, "peak memory for two sizes of Turtle"},
    Scenario{"answers", bench_answers,
             "inference and the counts of all LUBM queries on LUBM(50), in both --multi modes"},
    Scenario{"queries", bench_queries,
             "LUBM's queries and other shapes on LUBM(50) with inference, beside Virtuoso"},
    Scenario{"bsbm", bench_bsbm, "BSBM's load and its explore mix, beside Virtuoso"},
    Scenario{"analytics", bench_analytics, "BSBM's business intelligence and Sparqloscope, beside Virtuoso"},
    Scenario{"watdiv", bench_watdiv, "WatDiv's load and its 20 templates, beside Virtuoso"},
    Scenario{"named", bench_named, "the same, with all of WatDiv in one named graph"},
    Scenario{"catalogue", bench_catalogue, "look-ups and short joins among 400 classes, beside Virtuoso"},
    Scenario{"match", bench_match, "a whole `roost match` process, with a small ontology and a large one"},
    Scenario{"hotels", bench_hotels,
             "searches and facet counts on hotels by bitsets, beside the tables and Virtuoso"},
    Scenario{"growth", bench_hotel_growth, "the same by bitsets, on ten times the hotels"},
    Scenario{"text", bench_text, "text search on ten universities, beside Virtuoso and a tsvector index"},
    Scenario{"linked", bench_linked,
             "LUBM(50) as a document for each department, and the policies of `roost tier`"},
    Scenario{"schemaorg", bench_schemaorg, "Schema.org as ontology and data, on default PostgreSQL settings"},
};

void list_scenarios() {
  for (const Scenario& scenario : scenarios) fmt::print("{:10} {}\n", scenario.name, scenario.summary);
  fmt::print(
      "all        every scenario\n\ngenerate UNIVERSITIES [nt|ttl|texts [SEED]] writes data to stdout\n");
}

void generate_to_stdout(std::vector<std::string> words) {
  if (words.size() == 2) words.emplace_back("nt");
  if (words.size() == 3) words.emplace_back("0");
  const auto is_number = [](const std::string& word) {
    return !word.empty() && word.size() < 10 && word.find_first_not_of("0123456789") == std::string::npos;
  };
  if (words.size() != 4 || !is_number(words[1]) || !is_number(words[3]) ||
      (words[2] != "nt" && words[2] != "ttl" && words[2] != "texts")) {
    throw UsageError("write: generate UNIVERSITIES [nt|ttl|texts [SEED]]");
  }
  generate_universities({.count = std::stoi(words[1]),
                         .seed = std::stoull(words[3]),
                         .turtle = words[2] == "ttl",
                         .texts = words[2] == "texts"},
                        std::cout);
  if (!std::cout.flush()) throw Error("cannot write to standard output");
}

std::vector<Scenario> scenarios_named(const std::vector<std::string>& names) {
  std::vector<Scenario> chosen;
  for (const std::string& name : names) {
    const std::size_t before = chosen.size();
    std::copy_if(scenarios.begin(), scenarios.end(), std::back_inserter(chosen),
                 [&](const Scenario& scenario) { return name == "all" || name == scenario.name; });
    if (chosen.size() == before) throw UsageError("there is no scenario '" + name + "'. `list` names them");
  }
  return chosen;
}

// In a process of its own: a child's peak memory starts from its parent's, which another scenario may raise.
bool run_apart(const Scenario& scenario) {
  if (const pid_t child = fork(); child != 0) {
    int status = -1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
  }
  try {
    scenario.run();
  } catch (const Error& error) {
    fmt::print("  FAILED: {}\n", error.what());
    std::exit(1);
  }
  std::exit(0);
}

// Returns whether every scenario ran to its end with right results.
bool run_scenarios(const std::vector<Scenario>& chosen) {
  std::filesystem::create_directories(bench_folder());
  setenv("TMPDIR", bench_folder().c_str(), 1);  // /tmp may be in memory, where fsync costs nothing
  const Machine machine = this_machine();
  fmt::print(
      "{} cores, {} MiB of memory, PostgreSQL {}. University data: {}.\n", machine.cores,
      machine.memory_bytes >> 20, find_installation().major,
      has_real_lubm() ? "the real LUBM, unless marked as generated" : "generated (the real LUBM is absent)");
  bool all_right = true;
  for (const Scenario& scenario : chosen) {
    fmt::print("\n{}: {}\n", scenario.name, scenario.summary);
    all_right = run_apart(scenario) && all_right;
  }
  return all_right;
}

}  // namespace
}  // namespace roost::testing

int main(int argc, char** argv) {
  static_cast<void>(std::setvbuf(stdout, nullptr, _IOLBF, 0));
  std::vector<std::string> words(argv + 1, argv + argc);
  if (words.empty()) words.emplace_back("load");
  try {
    if (words.front() == "list") {
      roost::testing::list_scenarios();
    } else if (words.front() == "generate") {
      roost::testing::generate_to_stdout(words);
    } else if (!roost::testing::run_scenarios(roost::testing::scenarios_named(words))) {
      return 1;
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "bench: " << error.what() << '\n';
    return dynamic_cast<const roost::UsageError*>(&error) != nullptr ? 2 : 1;
  }
}
