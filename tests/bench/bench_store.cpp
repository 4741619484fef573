#include "tests/bench/bench_store.h"

#include <fmt/core.h>

#include <sstream>

#include "core/embedded/private_store.h"
#include "core/pg/connection.h"
#include "tests/bench/measuring.h"

namespace roost::testing {

BenchStore::BenchStore() {
  const Stopwatch watch;
  address_ = PrivateStore(folder_.path()).open_or_create();
  creation_seconds_ = watch.seconds();
}

ProcessResult BenchStore::run(std::vector<std::string> arguments) const {
  arguments.insert(arguments.begin(), {roost_program(), "--store", folder_.path()});
  return run_checked(arguments);
}

LoadFigures BenchStore::load(const Dataset& data, const std::vector<std::string>& options) {
  std::vector<std::string> arguments = {"load", data.file};
  if (is_empty_ && !data.ontology.empty()) arguments.insert(arguments.end(), {"--ontology", data.ontology});
  is_empty_ = false;
  std::string label = data.description;
  for (const std::string& option : options) {
    arguments.push_back(option);
    label += " " + option;
  }
  settle_disk(data.file);

  const Stopwatch watch;
  const ProcessResult result = run(arguments);
  const LoadFigures figures{watch.seconds(), result.peak_memory_bytes};

  fmt::print("  Roost, {}: {:.2f} s, {:.0f} triples/s, peak memory {:.0f} MiB\n", label, figures.seconds,
             static_cast<double>(data.triples) / figures.seconds, mebibytes(figures.peak_memory_bytes));
  std::istringstream summary(result.err);
  for (std::string line; std::getline(summary, line);) fmt::print("    | {}\n", line);
  return figures;
}

double BenchStore::infer() const {
  const Stopwatch watch;
  const ProcessResult result = run({"infer"});
  const double seconds = watch.seconds();
  fmt::print("  roost infer: {:.2f} s\n    | {}", seconds, result.err);
  return seconds;
}

Dataset BenchStore::dump_with_inferred(const std::filesystem::path& file) const {
  const std::string lines = run_pipeline(R"("$1" dump --inferred --store "$2" | tee "$3" | wc -l)",
                                         {roost_program(), folder_.path(), file});
  return {"the same with all inferred triples", {}, file, std::stoll(lines)};
}

void BenchStore::require_triples(std::int64_t expected) const {
  const std::string lines =
      run_pipeline(R"("$1" dump --store "$2" | wc -l)", {roost_program(), folder_.path()});
  require_count("triples in Roost's dump", std::stoll(lines), expected);
  fmt::print("    the dump has the expected {} triples\n", expected);
}

std::int64_t BenchStore::bytes() const {
  return Connection(address_.conninfo)
      .execute(
          "SELECT sum(pg_total_relation_size(oid)) FROM pg_class"
          " WHERE relnamespace = $1::regnamespace AND relkind IN ('r', 'm')",
          {address_.schema})
      .integer(0, 0);
}

LoadFigures load_afresh(const Dataset& data, const std::vector<std::string>& options) {
  BenchStore store;
  const LoadFigures figures = store.load(data, options);
  store.require_triples(data.triples);
  return figures;
}

}  // namespace roost::testing
