#include <fmt/core.h>

#include "cli/figures.h"
#include "cli/notes.h"
#include "cli/query_text.h"
#include "cli/result_output.h"
#include "cli/web_arguments.h"
#include "query/results/result_writer.h"

namespace roost {
namespace {

class QueryCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    text_.declare(arguments);
    arguments.choice("--format", {"table", "csv", "tsv", "json", "xml", "nt", "ttl", "dot", "rdfxml"},
                     format_, "Default: table, and ttl for CONSTRUCT and DESCRIBE");
    arguments.flag("--sql", print_sql_, "Print the SQL statement instead of running it");
    arguments.flag(
        "--explain", explain_,
        "Print the algebra, the passes, the plan, the SQL and PostgreSQL's plan instead of running it");
    arguments.flag("--asserted", options_.asserted,
                   "See exactly the loaded triples, without the class hierarchy and inference");
    arguments.flag("--no-index", options_.no_index,
                   "Use no index that `roost index` has made, nor the packed copy");
    arguments.seconds("--timeout", timeout_seconds_, "Give up after this long, waiting for locks included");
    arguments.flag("--linked", is_linked_, "Also see the documents of `roost source`, as they are now");
    arguments.flag("--all-sources", linked_.all_sources,
                   "--linked, fetching every source whatever its summary says");
    arguments.flag("--allow-partial", linked_.allow_partial, "Answer even if a source fails");
    arguments.integer("--follow", 0, 100, linked_.follow,
                      "--linked, and also fetch the IRIs met on the way, this many links deep");
    arguments.integer("--follow-documents", 1, 1'000'000, linked_.follow_documents,
                      "Follow at most so many links (default 100)");
    arguments.integer("--follow-hosts", 1, 1'000'000, linked_.follow_hosts,
                      "Follow links to at most so many hosts (default 10)");
    services_.declare(arguments, "Call this endpoint of SERVICE at another URL");
  }

  void run(store::Store& store) override {
    const store::SparqlText text = text_.read();
    store.allow_services(services_.access(timeout_seconds_));
    linked_.notify = print_note;
    store.ask([&](store::Reading& reading) { answer(reading, reading.parse_query(text)); },
              std::chrono::duration<double>(timeout_seconds_), print_warning);
  }

 private:
  void report_fetched(const linked::Gathered& gathered) const {
    std::cerr << fmt::format(
        "Fetched {} of {}{}\n", with_separators(gathered.fetched), counted(gathered.sources, "source"),
        linked_.follow > 0 ? ", and followed " + counted(gathered.followed, "link") : "");
  }

  void answer(store::Reading& reading, const sparql::Query& query) const {
    if (is_linked_ || linked_.all_sources || linked_.follow > 0)
      reading.link_sources(linked_, [this](const linked::Gathered& gathered) { report_fetched(gathered); });
    if (explain_) return print_result_text(reading.explain(query, options_));
    if (print_sql_) return print_result_text(reading.sql_to_keep(query, options_).text() + ";\n");
    const sparql::CompiledQuery compiled = reading.compile(query, options_);

    for (const std::string& note : reading.unknown_name_notes(query)) print_note(note);
    const auto format =
        format_.empty() ? sparql::default_result_format(query) : sparql::parse_result_format(format_);
    const auto writer = sparql::make_result_writer(format, query, print_result_text);
    reading.run(compiled, *writer, std::chrono::duration<double>(timeout_seconds_));
  }

  QueryText text_{"query"};
  std::string format_;
  bool print_sql_ = false;
  bool explain_ = false;
  double timeout_seconds_ = 0;
  sparql::QueryOptions options_;
  bool is_linked_ = false;
  linked::LinkedOptions linked_;
  ServiceArguments services_;
};

}  // namespace

std::unique_ptr<Command> query_command() { return std::make_unique<QueryCommand>(); }

}  // namespace roost
