#include "cli/loading_arguments.h"

#include <fmt/core.h>

#include <iostream>

#include "core/rdf/input_files.h"

namespace roost {

void MultiArgument::declare(Arguments& arguments) {
  arguments.choice(
      "--multi", {"table", "array"}, name_,
      "Where a property with several values goes: a side table (the default) or an array column");
}

std::optional<MultiMode> MultiArgument::mode() const {
  if (name_.empty()) return std::nullopt;
  return name_ == "array" ? MultiMode::array : MultiMode::table;
}

std::vector<std::filesystem::path> find_inputs(const std::vector<std::string>& arguments) {
  return expand_inputs(arguments, [](const std::filesystem::path& path, std::string_view reason) {
    std::cerr << fmt::format("roost: skipping {}: {}\n", path.string(), reason);
  });
}

Ontology read_ontology_files(const std::vector<std::string>& arguments) {
  std::vector<std::string> paths;
  for (const std::filesystem::path& path : find_inputs(arguments)) {
    if (path.filename() != "catalog-v001.xml") paths.push_back(path);
  }
  Ontology ontology = read_ontology(paths);
  for (const std::string& warning : ontology.warnings) std::cerr << "roost: warning: " << warning << '\n';
  return ontology;
}

}  // namespace roost
