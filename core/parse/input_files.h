// Finds the RDF files that a command's arguments name.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace roost {

using SkippedInputHandler = std::function<void(const std::filesystem::path& path, std::string_view reason)>;

// Turns command-line arguments into the inputs to read, each once. A file or "-" stands for itself,
// whatever its name. A folder stands for the RDF files below it, sorted; its hidden entries and other
// files go to `on_skipped`. Throws NotFoundError for a missing path, and Error for an unreadable one and for
// a folder with no RDF.
std::vector<std::filesystem::path> expand_inputs(const std::vector<std::string>& arguments,
                                                 const SkippedInputHandler& on_skipped = {});

}  // namespace roost
