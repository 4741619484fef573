#include "cli/loading_arguments.h"

#include <fmt/core.h>

#include <iostream>

#include "core/parse/input_files.h"
#include "mapper/ontology/axioms.h"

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
  constexpr std::size_t most_named = 10;
  std::size_t skipped = 0;
  auto paths = expand_inputs(arguments, [&](const std::filesystem::path& path, std::string_view reason) {
    if (++skipped <= most_named) std::cerr << fmt::format("roost: skipping {}: {}\n", path.string(), reason);
  });
  if (skipped > most_named) std::cerr << fmt::format("roost: skipping {} more\n", skipped - most_named);
  return paths;
}

Ontology read_ontology_files(const std::vector<std::string>& arguments) {
  Ontology ontology = read_ontology_among(find_inputs(arguments));
  for (const std::string& warning : ontology.warnings) std::cerr << "roost: warning: " << warning << '\n';
  if (const Axioms axioms = extract_axioms(ontology); axioms.classes.empty() && axioms.properties.empty()) {
    std::cerr << fmt::format(
        "roost: warning: the ontology {} declares no class and no property, so it gives no tables\n",
        arguments.front());
  }
  return ontology;
}

}  // namespace roost
