#include <fmt/core.h>

#include "cli/figures.h"
#include "cli/notes.h"
#include "cli/web_arguments.h"

namespace roost {
namespace {

constexpr const char* source_names_help = "URLs, files or folders";

void report_sources(const linked::SourceReport& report) {
  for (const std::string& failure : report.failures) print_note(failure);
  std::cerr << fmt::format("Summarised {} of {}; {} unchanged\n", counted(report.triples, "triple"),
                           counted(report.read, "source"), with_separators(report.unchanged));
  if (!report.failures.empty())
    throw UnavailableError(counted(report.failures.size(), "source") +
                           " could not be read, and nothing has changed for them");
}

class AddSourcesCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("SOURCE", Arguments::Need::required, names_, source_names_help);
    declare_web_limits(arguments, limits_);
  }

  void run(store::Store& store) override { report_sources(store.add_sources(names_, limits_, print_note)); }

 private:
  std::vector<std::string> names_;
  web::Limits limits_;
};

class RefreshSourcesCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("SOURCE", Arguments::Need::optional, names_, "Default: all");
    declare_web_limits(arguments, limits_);
  }

  void run(store::Store& store) override {
    report_sources(store.refresh_sources(names_, limits_, print_note));
  }

 private:
  std::vector<std::string> names_;
  web::Limits limits_;
};

class ListSourcesCommand : public Command {
 public:
  void run(store::Store& store) override {
    std::vector<linked::Source> sources;
    store.read([&](store::Reading& reading) { sources = reading.sources(); }, print_warning);
    if (sources.empty()) std::cerr << "There are no sources. `roost source add` adds some.\n";
    for (const linked::Source& source : sources)
      std::cout << fmt::format("{}\t{}\t{}\n", source.url, source.triples, source.read_at);
  }
};

class DropSourcesCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("SOURCE", Arguments::Need::required, names_, source_names_help);
  }

  void run(store::Store& store) override {
    const std::size_t count = store.drop_sources(names_, print_note);
    std::cerr << "Dropped " << counted(count, "source") << '\n';
  }

 private:
  std::vector<std::string> names_;
};

}  // namespace

std::vector<CommandEntry> source_commands() {
  std::vector<CommandEntry> commands;
  commands.push_back(
      {"add", "Read documents once, and keep a summary of each", std::make_unique<AddSourcesCommand>()});
  commands.push_back({"list", "Print each source: URL, triples, and when it was read",
                      std::make_unique<ListSourcesCommand>()});
  commands.push_back(
      {"refresh", "Read again the sources that have changed", std::make_unique<RefreshSourcesCommand>()});
  commands.push_back({"drop", "Forget sources", std::make_unique<DropSourcesCommand>()});
  return commands;
}

}  // namespace roost
