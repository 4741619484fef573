#pragma once

#include <filesystem>

#include "core/pg/embedded/installation.h"

namespace roost {

// Below a data folder. Debian's PostgreSQL looks for extensions there too, given it as extension_destdir.
inline constexpr const char* extension_folder = "roost_extension";

// Copies Roost's extension from beside this program into the data folder, where the server can read it
// whoever it runs as. Returns whether the folder has one that this installation can use.
bool provide_extension(const Installation& installation, const std::filesystem::path& data_folder);

}  // namespace roost
