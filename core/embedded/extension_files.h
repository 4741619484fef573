// Gives a private server the files of Roost's extension.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/embedded/installation.h"

namespace roost {

// Copies Roost's extension from beside this program into the data folder, where the server can read it
// whoever it runs as. Returns the server's options that make it look there: none if it could not use one.
std::vector<std::string> provide_extension(const Installation& installation,
                                           const std::filesystem::path& data_folder);

// Whether the copy in the data folder is of an earlier version than this program's.
bool has_older_extension(int major, const std::filesystem::path& data_folder);

// Advice for the user whose server has none.
std::string how_to_get_extension(const Installation& installation);

}  // namespace roost
