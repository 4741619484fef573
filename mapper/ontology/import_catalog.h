// Finds imported ontologies through a catalog file.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace roost {

// The existing local file that the catalog-v001.xml in `folder` gives for an imported IRI.
std::optional<std::filesystem::path> find_in_import_catalog(const std::filesystem::path& folder,
                                                            const std::string& iri);

}  // namespace roost
