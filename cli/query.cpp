#include <fmt/core.h>

#include "cli/figures.h"
#include "cli/notes.h"
#include "cli/query_text.h"
#include "cli/result_output.h"
#include "cli/store_reading.h"
#include "cli/web_arguments.h"
#include "query/linked/gathering.h"
#include "query/misspellings.h"
#include "query/results/result_writer.h"
#include "query/service/services.h"
#include "query/tier/heat.h"

namespace roost {
namespace {

class QueryCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    text_.declare(arguments);
    arguments.choice("--format", {"table", "csv", "tsv", "json", "xml", "nt", "ttl", "dot", "rdfxml"},
                     format_, "Default: table, and ttl for CONSTRUCT and DESCRIBE");
    arguments.flag("--sql", print_sql_, "Print the SQL statement instead of running it");
    arguments.flag("--explain", explain_,
                   "Print the algebra, the plan, the SQL and PostgreSQL's plan instead of running it");
    arguments.flag("--asserted", options_.asserted,
                   "See exactly the loaded triples, without the class hierarchy and inference");
    arguments.flag("--no-index", options_.no_index, "Use no index that `roost index` has made");
    arguments.seconds("--timeout", timeout_seconds_, "Cancel the query on the server after this time");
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

  void run(const StoreOptions& store) override {
    const std::string text = text_.read();
    sparql::ServiceAccess services = services_.access(timeout_seconds_);
    std::optional<StoreReading> reading(store);
    Connection connection = reading->connection;
    const Mapping& mapping = reading->mapping();
    options_.c_locale = sparql::has_c_locale(connection);
    const sparql::Query query = sparql::parse_query(text, text_.parse_options(mapping.prefixes));
    std::set<linked::BucketId> buckets_read;
    if (is_linked_ || linked_.all_sources || linked_.follow > 0)
      buckets_read = use_sources(connection, query, mapping, services);
    answer(connection, with_services(query, connection, mapping, options_, services), mapping);
    reading.reset();
    tier::note_bucket_reads(connection, store.schema, buckets_read);
  }

 private:
  std::set<linked::BucketId> use_sources(Connection& connection, const sparql::Query& query,
                                         const Mapping& mapping, sparql::ServiceAccess& services) {
    linked_.limits = services.limits;
    linked_.notify = print_note;
    if (explain_) {
      print_result_text(explain_selection(connection, query, mapping, options_, linked_));
      return {};
    }
    const linked::Gathered gathered = gather(connection, query, mapping, options_, linked_);
    options_ = gathered.options;
    services.data_origin = gathered.least_trusted;
    std::cerr << fmt::format(
        "Fetched {} of {}{}\n", with_separators(gathered.fetched), counted(gathered.sources, "source"),
        linked_.follow > 0 ? ", and followed " + counted(gathered.followed, "link") : "");
    return gathered.buckets_read;
  }

  void answer(Connection& connection, const sparql::Query& query, const Mapping& mapping) const {
    if (explain_) return print_result_text(sparql::explain(connection, query, mapping, options_));
    const sparql::CompiledQuery compiled = sparql::compile(query, mapping, options_);
    if (print_sql_) return print_result_text(compiled.sql + ";\n");

    for (const std::string& note :
         options_.linked ? std::vector<std::string>() : unknown_name_notes(connection, query, mapping))
      print_note(note);
    const auto format =
        format_.empty() ? sparql::default_result_format(query) : sparql::parse_result_format(format_);
    const auto writer = sparql::make_result_writer(format, query, print_result_text);
    sparql::run(connection, compiled, *writer, std::chrono::duration<double>(timeout_seconds_));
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
