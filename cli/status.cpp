

#include <fmt/core.h>

#include <iostream>

#include "cli/command.h"
#include "cli/figures.h"
#include "mapper/catalog/catalog_names.h"

namespace roost {
namespace {

constexpr std::size_t tables_shown = 40;

void print_field(std::string_view name, std::string_view value) {
  std::cout << fmt::format("{:<14}{}\n", name, value);
}

void print_unfinished(const StoreStatus& status) {
  std::cout << "\nA load is unfinished, so data may be missing. If it is not running, repeat its command to "
               "resume.\n";
  for (const StoreStatus::Input& input : status.unfinished_inputs) {
    std::cout << fmt::format("  {}: {} durable\n", input.path == "-" ? "standard input" : input.path,
                             counted(input.durable_statements, "statement"));
  }
}

void print_tables(const std::vector<StoreStatus::Table>& tables) {
  std::cout << "\nTables with rows of their own:\n";
  for (std::size_t at = 0; at < std::min(tables.size(), tables_shown); ++at) {
    std::cout << fmt::format("{:>13}  {} ({})\n", with_separators(tables[at].rows), tables[at].name,
                             tables[at].kind);
  }
  if (tables.size() > tables_shown)
    std::cout << fmt::format("{:>13}  and {} more\n", "", tables.size() - tables_shown);
}

class StatusCommand : public Command {
 public:
  void run(store::Store& store) override {
    const StoreStatus status = store.status();
    const store::Location& location = store.location();
    const Mapping& mapping = status.mapping;
    print_field("store", fmt::format("{}, schema {}, PostgreSQL {}",
                                     location.conninfo ? "existing server" : location.folder.string(),
                                     mapping.schema, status.server_version));
    print_field("format", fmt::format("version {}", status.format));
    print_field("mapping", fmt::format("{} classes and {} properties {}; --multi {}",
                                       with_separators(mapping.classes.size() - 1),
                                       with_separators(mapping.properties.size()),
                                       mapping.derived ? "derived from the data" : "from the ontology",
                                       name_of(mapping.multi, multi_mode_names)));
    print_field("triples", with_separators(status.statements));
    print_field("inference",
                mapping.inference == Inference::off ? "off" : "on; " + describe_inferred(status.inferred));
    print_field("resources", with_separators(status.resources));
    if (status.named_graphs > 0) print_field("named graphs", with_separators(status.named_graphs));
    print_field("size", readable_bytes(status.bytes) + " with indexes");
    if (status.packed_tables > 0) {
      print_field("packed copy",
                  fmt::format("{} of {}, for queries; {}", counted(status.packed_rows, "row"),
                              counted(status.packed_tables, "table"), readable_bytes(status.packed_bytes)));
    }
    print_field("loaded", counted(status.finished_inputs, "input"));
    if (status.lacks_statistics)
      print_field("statistics",
                  "missing, as after a restore, so queries may be slow; `roost upgrade` gathers them");
    if (!status.unfinished_inputs.empty()) print_unfinished(status);
    if (!status.tables.empty()) print_tables(status.tables);
    if (!status.overflow.empty())
      std::cout << "\nIn overflow:\n" << overflow_table(status.overflow, mapping.prefixes);
  }
};

}  // namespace

std::unique_ptr<Command> status_command() { return std::make_unique<StatusCommand>(); }

}  // namespace roost
