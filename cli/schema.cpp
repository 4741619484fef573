#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "cli/figures.h"
#include "cli/loading_arguments.h"
#include "cli/progress_line.h"
#include "core/rdf/writer.h"

#include "mapper/ontology/terminology.h"

namespace roost {
namespace {

void report_new_schema(const Mapping& mapping) {
  const auto side_tables = std::ranges::count_if(mapping.properties, &MappedProperty::in_side_table);
  std::cerr << fmt::format(
      "Created schema {}: {}, {}, {}.\n", mapping.schema, counted(mapping.tables.size(), "class table"),
      counted(std::ranges::count_if(mapping.properties, &MappedProperty::in_row), "property column"),
      counted(side_tables, "side table"));
  if (mapping.lazy) std::cerr << "The ontology is large, so its tables are made as they get rows.\n";
  if (!mapping.settled)
    std::cerr << "The first load turns the properties that have one value a subject into columns.\n";
}

void report_changes(const SchemaOutcome& outcome) {
  for (const std::string& change : outcome.changes) std::cout << change << '\n';
  if (outcome.overflow_after != outcome.overflow_before) {
    std::cout << fmt::format("change  overflow: {} -> {}\n", with_separators(outcome.overflow_before),
                             counted(outcome.overflow_after, "triple"));
  } else if (outcome.changes.empty()) {
    std::cout << "no table or column changes\n";
  }
  std::cout.flush();
  std::cerr << (outcome.applied ? "Applied.\n" : "Nothing was changed: add --apply to do so.\n");
}

// A line for each construct, with the terms whose axioms have it.
std::string unused_axioms(const Ontology& ontology, std::size_t most_terms) {
  std::string lines;
  for (const auto& [construct, terms] : read_terminology(ontology).unused) {
    lines += fmt::format("  {}:", construct);
    std::size_t shown = 0;
    for (const Term& term : terms) {
      if (term.kind != TermKind::iri || shown == most_terms) continue;
      append_turtle(lines += ' ', view_of(term), ontology.prefixes);
      ++shown;
    }
    const auto named = static_cast<std::size_t>(std::ranges::count(terms, TermKind::iri, &Term::kind));
    if (named > shown) lines += fmt::format(" and {} more, which --unused lists", named - shown);
    if (terms.size() > named) lines += fmt::format(" ({} with no name)", terms.size() - named);
    lines += '\n';
  }
  return lines;
}

class SchemaCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("ONTOLOGY", Arguments::Need::required, ontologies_,
                          "OWL or RDFS files, in any RDF format that Roost loads");
    arguments.greedy_list("--profile", "DATA...", profile_,
                          "Let this data choose columns and types, without loading it");
    multi_.declare(arguments);
    arguments.flag("--print", print_, "Write the DDL to stdout; needs no database");
    arguments.flag("--unused", list_unused_,
                   "Only list the axioms that Roost does not use; needs no database");
    arguments.flag(
        "--apply", options_.apply,
        "Change a store that holds data, in one transaction; without it, only show what would change");
  }

  void run(store::Store& store) override {
    if ((print_ || list_unused_) && options_.apply) {
      throw UsageError(fmt::format("{} touches no database, so it cannot go with --apply",
                                   print_ ? "--print" : "--unused"));
    }
    options_.ontology = read_ontology_files(ontologies_);
    if (list_unused_) {
      std::cout << unused_axioms(options_.ontology, SIZE_MAX);
      return;
    }
    if (const std::string unused = unused_axioms(options_.ontology, 6); !unused.empty())
      std::cerr << "Roost does not use these axioms, or these parts of them:\n" << unused;
    options_.multi = multi_.mode();
    if (!profile_.empty()) options_.profile.paths = find_inputs(profile_);

    Progress progress;
    std::optional<ProgressLine> line(std::in_place, progress);

    if (print_) {
      const Sql script = store.schema_script(options_, progress);
      line.reset();
      std::cout << script.text();
      return;
    }
    const SchemaOutcome outcome = store.change_schema(options_, progress, line->sayer());
    line.reset();
    outcome.had_data ? report_changes(outcome) : report_new_schema(outcome.mapping);
  }

 private:
  SchemaOptions options_;
  std::vector<std::string> ontologies_;
  std::vector<std::string> profile_;
  MultiArgument multi_;
  bool print_ = false;
  bool list_unused_ = false;
};

}  // namespace

std::unique_ptr<Command> schema_command() { return std::make_unique<SchemaCommand>(); }

}  // namespace roost
