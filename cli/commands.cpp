#include "cli/command.h"

namespace roost {

// Each is defined in the file of its name.
std::unique_ptr<Command> schema_command();
std::unique_ptr<Command> load_command();
std::unique_ptr<Command> match_command();
std::unique_ptr<Command> query_command();
std::unique_ptr<Command> update_command();
std::unique_ptr<Command> dump_command();
std::unique_ptr<Command> infer_command();
std::unique_ptr<Command> view_command();
std::vector<CommandEntry> index_commands();
std::unique_ptr<Command> facets_command();
std::vector<CommandEntry> source_commands();
std::unique_ptr<Command> tier_command();
std::unique_ptr<Command> serve_command();
std::unique_ptr<Command> psql_command();
std::unique_ptr<Command> status_command();
std::unique_ptr<Command> check_command();
std::unique_ptr<Command> vacuum_command();
std::unique_ptr<Command> upgrade_command();
std::unique_ptr<Command> stop_command();

std::vector<CommandEntry> all_commands() {
  std::vector<CommandEntry> commands;
  commands.push_back(
      {"schema", "Turn an ontology into tables, or change the tables of a store", schema_command()});
  commands.push_back({"load", "Load RDF files", load_command()});
  commands.push_back(
      {"match", "Print the triples that match a subject, a predicate and an object", match_command()});
  commands.push_back({"query", "Answer a SPARQL query", query_command()});
  commands.push_back({"update", "Change the data with SPARQL Update", update_command()});
  commands.push_back({"dump", "Print all loaded data", dump_command()});
  commands.push_back(
      {"infer", "Make all that the ontology implies visible to SPARQL and SQL", infer_command()});
  commands.push_back({"view", "Save a SPARQL SELECT as a typed SQL view", view_command()});
  commands.push_back(
      {"index", "Make, list and drop bitset, facet and text indexes", nullptr, index_commands()});
  commands.push_back({"facets", "Count the values that the results of a query have", facets_command()});
  commands.push_back(
      {"source", "Add, list, refresh and drop the documents of linked queries", nullptr, source_commands()});
  commands.push_back({"tier", "Move what is read most to fast storage", tier_command()});
  commands.push_back({"serve", "Run a SPARQL endpoint and a workbench for the browser", serve_command()});
  commands.push_back({"psql", "Open psql on the store, with search_path set", psql_command()});
  commands.push_back({"status", "Show what the store holds", status_command()});
  commands.push_back({"check", "Verify that the store is consistent", check_command()});
  commands.push_back({"vacuum", "Erase the IRIs that no triple uses any more", vacuum_command()});
  commands.push_back({"upgrade", "Bring a store up to this version of Roost", upgrade_command()});
  commands.push_back({"stop", "Stop a private store's server", stop_command()});
  return commands;
}

}  // namespace roost
