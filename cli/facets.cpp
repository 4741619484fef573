

#include <limits>

#include "cli/notes.h"
#include "cli/query_text.h"
#include "cli/result_output.h"
#include "query/results/result_writer.h"

namespace roost {
namespace {

class FacetsCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    text_.declare(arguments);
    arguments.list("--property", "P", request_.properties, "Count only the values of these properties");
    arguments.list("--bucket", "P=WIDTH", request_.buckets,
                   "Count numbers in ranges of this width, or dates by year, month or day");
    arguments.integer("--limit", 0, std::numeric_limits<std::int64_t>::max(), limit_,
                      "Show only the commonest values of each property");
    arguments.choice("--format", {"table", "csv", "tsv", "json", "xml"}, format_, "Default: table");
    arguments.flag("--approximate", request_.approximate,
                   "Ignore what a facet index does not cover; a further column tells whether there was any");
    arguments.flag("--asserted", options_.asserted,
                   "See exactly the loaded triples, without the class hierarchy and inference");
    arguments.flag("--no-index", options_.no_index,
                   "Use no index that `roost index` has made, nor the packed copy");
    arguments.flag("--sql", print_sql_, "Print the SQL statement instead of running it");
    arguments.flag("--explain", explain_, "Print the indexes used and the SQL instead of running it");
    arguments.seconds("--timeout", timeout_seconds_, "Give up after this long, waiting for locks included");
  }

  void run(store::Store& store) override {
    const store::SparqlText text = text_.read();
    if (limit_ >= 0) request_.limit = limit_;
    store.ask([&](store::Reading& reading) { count(reading, reading.parse_query(text)); },
              std::chrono::duration<double>(timeout_seconds_), print_warning);
  }

 private:
  void count(store::Reading& reading, const sparql::Query& query) const {
    const sparql::CompiledFacets facets = reading.compile_facets(query, request_, options_);
    if (explain_) {
      print_result_text("== Indexes ==\n");
      for (const std::string& note : facets.notes) print_result_text(note + '\n');
      print_result_text(facets.notes.empty() ? "none\n\n== SQL ==\n" : "\n== SQL ==\n");
    }
    if (explain_ || print_sql_) return print_result_text(facets.query.sql.text() + ";\n");
    if (facets.pruned)
      std::cerr << "roost: approximate: a part of the query was ignored, so counts may be too high. No value "
                   "is missing.\n";
    const auto writer =
        sparql::make_result_writer(sparql::parse_result_format(format_), query, print_result_text);
    reading.run(facets.query, *writer, std::chrono::duration<double>(timeout_seconds_));
  }

  QueryText text_{"query"};
  sparql::FacetRequest request_;
  std::int64_t limit_ = -1;
  std::string format_ = "table";
  bool print_sql_ = false;
  bool explain_ = false;
  double timeout_seconds_ = 0;
  sparql::QueryOptions options_;
};

}  // namespace

std::unique_ptr<Command> facets_command() { return std::make_unique<FacetsCommand>(); }

}  // namespace roost
