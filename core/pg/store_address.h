// The address of a store: its server, its schema and a folder for temporary files.
#pragma once

#include <filesystem>
#include <string>

namespace roost {

// A store on a running server.
struct StoreAddress {
  std::string conninfo;
  std::string schema = "rdf";
  std::filesystem::path scratch = std::filesystem::temp_directory_path();  // for temporary files
};

// Throws UsageError.
void require_usable_schema_name(const std::string& schema);

}  // namespace roost
