

#include <fmt/format.h>

#include <iostream>

#include "cli/figures.h"
#include "cli/loading_arguments.h"
#include "cli/progress_line.h"
#include "cli/rejects_file.h"
#include "core/rdf/iri.h"

namespace roost {
namespace {

constexpr std::uint64_t rejects_shown = 10;

std::string load_report(const LoadSummary& summary, const LoadOptions& options,
                        const std::vector<PhaseTime>& phases) {
  double seconds = 0;
  std::vector<std::string> times;
  for (const PhaseTime& phase : phases) {
    seconds += phase.seconds;
    times.push_back(fmt::format("{} {:.2f} s", phase.name, phase.seconds));
  }
  const ReadCounts& read = summary.read;
  std::string report = fmt::format(
      "Loaded {} in {:.2f} s ({} triples/s)\n", counted(options.input.paths.size(), "input"), seconds,
      with_separators(static_cast<std::uint64_t>(static_cast<double>(read.statements) / seconds)));
  const auto line = [&](std::string_view name, std::uint64_t count) {
    report += fmt::format("  {:<10}{:>15}\n", name, with_separators(count));
  };
  line("read", read.statements);
  if (read.resumed > 0) line("resumed", read.resumed);
  line("new", summary.added);
  line("duplicate", summary.duplicates());
  if (options.input.on_reject) line("rejected", read.rejected);
  line("overflow", summary.overflowed());
  report += overflow_table(summary.overflow, summary.prefixes);
  report += fmt::format("  phases: {}\n  value holders: {} flushed, {} rebuilt; Berkeley DB reads: {}\n",
                        fmt::join(times, ", "), with_separators(summary.flushed_holders),
                        with_separators(summary.rebuilt_holders), with_separators(summary.disk_cache_reads));
  if (read.quads > 0 && !options.input.merge_graphs) {
    report += fmt::format(
        "roost: note: {} in named graphs, which are kept in overflow and not in the class tables; "
        "--merge-graphs loads them into the default graph\n",
        counted(read.quads, "statement"));
  } else if (read.quads > 0) {
    report += fmt::format("roost: note: merged {} from named graphs\n", counted(read.quads, "statement"));
  }
  for (std::size_t input = 0; input < read.by_input.size(); ++input) {
    if (read.by_input[input] == 0)
      report += fmt::format("roost: warning: {} holds no statements\n", options.input.paths[input].string());
  }
  for (const std::string& warning : summary.warnings) report += "roost: warning: " + warning + '\n';
  return report;
}

std::string absolute_iri_argument(std::string_view flag, std::string iri) {
  if (iri.starts_with('<') && iri.ends_with('>')) iri = iri.substr(1, iri.size() - 2);
  if (!iri.empty() && !is_valid_iri(iri)) {
    throw UsageError(
        fmt::format("{} needs an absolute IRI such as http://example.org/, not \"{}\"", flag, iri));
  }
  return iri;
}

class LoadCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    InputOptions& input = options_.input;
    arguments.positionals("FILE", Arguments::Need::required, inputs_,
                          "RDF files, plain or compressed; folders of them; or - for standard input");
    arguments.list("--ontology", "FILE", ontologies_,
                   "The ontology that shapes the tables; once for each file. Default: the store's, or else "
                   "the data shapes them");
    multi_.declare(arguments);
    arguments.option("--format", "F", format_,
                     "nt, nq, ttl, trig or rdfxml. Default: from each file's name and content");
    arguments.option("--base", "IRI", input.base,
                     "The base of relative IRIs. Default: the file's own location");
    arguments.option("--graph", "IRI", input.graph, "Load triples into this named graph");
    arguments.flag("--merge-graphs", input.merge_graphs,
                   "Load the input's named graphs into the default graph, and so into the tables");
    arguments.flag("--skip-bad", skip_bad_, "Skip malformed statements, and write them to roost-rejects.txt");
    arguments.flag("--atomic", atomic_, "All or nothing, in one transaction");
    arguments.size("--memory", options_.budget.memory, "For the buffer of value holders (default 1G)");
    arguments.size("--cache", options_.budget.cache,
                   "For the map of URIs, before it spills to disk (default 256M)");
    arguments.integer(
        "--flush-percent", 1, 100, flush_percent_,
        "The share of holders, least recently used first, that leaves a full buffer (default 25)");
    arguments.integer("--jobs", 1, 256, jobs_,
                      "Parser threads and database sessions (default: one for each core)");
  }

  void run(store::Store& store) override {
    complete_options();

    Progress progress;
    RejectsFile rejects;
    LoadSummary summary;
    {
      ProgressLine line(progress);

      std::uint64_t rejected_count = 0;
      if (skip_bad_) {
        options_.input.on_reject = [&](const std::filesystem::path& path, const RejectedStatement& rejected) {
          rejects.add(path, rejected);
          if (++rejected_count <= rejects_shown)
            line.say(fmt::format("skipped {}:{}: {}", path.string(), rejected.line, rejected.reason));
        };
      }
      summary = store.load(options_, atomic_ ? store::Commits::once : store::Commits::in_steps, progress,
                           line.sayer());
    }
    std::cerr << load_report(summary, options_, progress.phase_times());
    if (summary.read.rejected > 0) {
      std::cerr << fmt::format("roost: warning: skipped {}, listed in {}\n",
                               counted(summary.read.rejected, "bad statement"), rejects.path().string());
    }
  }

 private:
  // Before the store is touched, so that a mistake here leaves nothing behind.
  void complete_options() {
    InputOptions& input = options_.input;
    if (!format_.empty()) input.format = parse_rdf_format(format_);
    input.base = absolute_iri_argument("--base", input.base);
    input.graph = absolute_iri_argument("--graph", input.graph);
    if (std::ranges::count(ontologies_, "-") > 0 && std::ranges::count(inputs_, "-") > 0) {
      throw UsageError("standard input can be the ontology or the data, not both");
    }
    input.paths = find_inputs(inputs_);
    if (!ontologies_.empty()) options_.ontology = read_ontology_files(ontologies_);
    options_.multi = multi_.mode();
    options_.budget.flush_percent = static_cast<unsigned>(flush_percent_);
    options_.budget.jobs = static_cast<unsigned>(jobs_);
  }

  LoadOptions options_;
  std::vector<std::string> inputs_;
  std::vector<std::string> ontologies_;
  MultiArgument multi_;
  std::string format_;
  bool skip_bad_ = false;
  bool atomic_ = false;
  std::int64_t flush_percent_ = options_.budget.flush_percent;
  std::int64_t jobs_ = options_.budget.jobs;
};

}  // namespace

std::unique_ptr<Command> load_command() { return std::make_unique<LoadCommand>(); }

}  // namespace roost
