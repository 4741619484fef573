#include "cli/query_text.h"
#include "cli/result_output.h"
#include "cli/store_reading.h"
#include "query/engine.h"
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
    arguments.flag("--explain", explain_,
                   "Print the algebra, the plan, the SQL and PostgreSQL's plan instead of running it");
    arguments.flag("--asserted", options_.asserted,
                   "See exactly the loaded triples, without the class hierarchy and inference");
    arguments.flag("--no-index", options_.no_index, "Use no index that `roost index` has made");
    arguments.seconds("--timeout", timeout_seconds_, "Cancel the query on the server after this time");
  }

  void run(const StoreOptions& store) override {
    const std::string text = text_.read();
    StoreReading reading(store);
    options_.c_locale = sparql::has_c_locale(reading.connection);
    const sparql::Query query = sparql::parse_query(text, text_.parse_options(reading.mapping().prefixes));
    if (explain_)
      return print_result_text(sparql::explain(reading.connection, query, reading.mapping(), options_));
    const sparql::CompiledQuery compiled = sparql::compile(query, reading.mapping(), options_);
    if (print_sql_) return print_result_text(compiled.sql + ";\n");

    const auto format =
        format_.empty() ? sparql::default_result_format(query) : sparql::parse_result_format(format_);
    const auto writer = sparql::make_result_writer(format, query, print_result_text);
    sparql::run(reading.connection, compiled, *writer, std::chrono::duration<double>(timeout_seconds_));
  }

 private:
  QueryText text_{"query"};
  std::string format_;
  bool print_sql_ = false;
  bool explain_ = false;
  double timeout_seconds_ = 0;
  sparql::QueryOptions options_;
};

}  // namespace

std::unique_ptr<Command> query_command() { return std::make_unique<QueryCommand>(); }

}  // namespace roost
