#include "core/embedded/installation.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <sstream>
#include <vector>

#include "core/embedded/launch.h"
#include "core/error.h"

namespace roost {
namespace {

constexpr int oldest_supported_major = 15;

int first_number_in(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
  int number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

bool is_program(const std::filesystem::path& file) { return access(file.c_str(), X_OK) == 0; }

// Those that hold `program`, newest first.
std::vector<Installation> packaged_installations(std::string_view program) {
  std::vector<Installation> found;
  for (const auto& [parent, prefix] : {std::pair{"/usr/lib/postgresql", ""}, std::pair{"/usr", "pgsql-"}}) {
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(parent, absent)) {
      const std::string name = entry.path().filename();
      if (name.starts_with(prefix) && is_program(entry.path() / "bin" / program)) {
        found.push_back({first_number_in(name), entry.path() / "bin"});
      }
    }
  }
  std::sort(found.begin(), found.end(), [](const auto& a, const auto& b) { return a.major > b.major; });
  return found;
}

// Asks the server program in each of the colon-separated folders for its version.
std::vector<Installation> installations_in(const char* folders) {
  std::vector<Installation> found;
  std::istringstream list(folders != nullptr ? folders : "");
  for (std::string folder; std::getline(list, folder, ':');) {
    if (folder.empty() || !is_program(folder + "/postgres")) continue;
    const std::filesystem::path server = std::filesystem::canonical(folder + "/postgres");
    const FileHandle output(memfd_create("version", MFD_CLOEXEC));
    if (!run_to_end({{server, "--version"}, output, FileHandle("/", O_RDONLY)})) continue;
    const std::string version = content_or_nothing(fmt::format("/proc/self/fd/{}", output.descriptor()));
    found.push_back({first_number_in(version), server.parent_path()});
  }
  return found;
}

std::optional<Installation> first_suitable(const std::vector<Installation>& candidates,
                                           std::optional<int> major) {
  for (const Installation& candidate : candidates) {
    if (major ? candidate.major == *major : candidate.major >= oldest_supported_major) return candidate;
  }
  return std::nullopt;
}

}  // namespace

// The names of the libraries that a program needs are near its start.
bool Installation::supports_lz4() const {
  std::string start(std::size_t{1} << 20, '\0');
  const FileHandle server(folder / "postgres", O_RDONLY);
  return read(server.descriptor(), start.data(), start.size()) > 0 &&
         start.find("liblz4.so") != std::string::npos;
}

Installation find_installation(std::optional<int> major) {
  const char* chosen = std::getenv("ROOST_PG_BIN");
  auto found = first_suitable(
      chosen != nullptr ? installations_in(chosen) : packaged_installations("postgres"), major);
  if (!found && chosen == nullptr) found = first_suitable(installations_in(std::getenv("PATH")), major);
  if (found) return *found;
  const int wanted = major.value_or(oldest_supported_major);
  throw UnavailableError(fmt::format(
      "{} needs PostgreSQL {}{}, which is not {}. Install it (on Debian: apt install postgresql-{}), or set "
      "ROOST_PG_BIN to the folder of its programs",
      major ? "this store" : "a private store", wanted, major ? "" : " or later",
      chosen != nullptr ? fmt::format("in ROOST_PG_BIN ({})", chosen) : "installed", wanted));
}

std::string find_psql() {
  const char* chosen = std::getenv("ROOST_PG_BIN");
  if (chosen != nullptr && is_program(std::filesystem::path(chosen) / "psql"))
    return std::string(chosen) + "/psql";
  const std::vector<Installation> packaged = packaged_installations("psql");
  return packaged.empty() ? "psql" : packaged.front().program("psql");
}

}  // namespace roost
