// Finds PostgreSQL's programs on this machine.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace roost {

// The programs of one major version of PostgreSQL.
struct Installation {
  int major = 0;
  std::filesystem::path folder;

  std::string program(std::string_view name) const { return folder / name; }
  bool supports_lz4() const;
};

// The given major version, or else the newest. Looks in $ROOST_PG_BIN alone if that is set; otherwise in
// the folders of Debian's and Red Hat's packages, then in PATH. Throws an Error that says what to install.
Installation find_installation(std::optional<int> major = std::nullopt);

// The newest psql, or just "psql" to leave it to PATH.
std::string find_psql();

}  // namespace roost
