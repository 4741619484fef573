// What `load` and `schema` have in common.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.h"
#include "loader/job/load_options.h"

namespace roost {

class MultiArgument {
 public:
  void declare(Arguments& arguments);
  std::optional<MultiMode> mode() const;

 private:
  std::string name_;
};

// Both tell the user what they pass over.
std::vector<std::filesystem::path> find_inputs(const std::vector<std::string>& arguments);
Ontology read_ontology_files(const std::vector<std::string>& arguments);

}  // namespace roost
