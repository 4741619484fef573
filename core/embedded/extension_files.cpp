#include "core/embedded/extension_files.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <link.h>

#include <cstring>
#include <list>
#include <optional>

#include "core/embedded/cluster.h"
#include "core/embedded/file_handle.h"
#include "core/embedded/launch.h"

namespace roost {
namespace {

namespace fs = std::filesystem;

// Of the program, or of the shared library, that this code is a part of.
fs::path own_folder() {
  Dl_info symbol{};
  link_map* object = nullptr;
  dladdr1(reinterpret_cast<void*>(&own_folder), &symbol, reinterpret_cast<void**>(&object), RTLD_DL_LINKMAP);
  std::error_code unknown;
  const bool is_library = object != nullptr && object->l_name[0] != '\0';
  return (is_library ? fs::canonical(object->l_name, unknown) : fs::read_symlink("/proc/self/exe", unknown))
      .parent_path();
}

// Empty if there is none.
fs::path shipped_extension(int major) {
  std::error_code unknown;
  const fs::path beside = own_folder();
  for (const fs::path& parent : {beside, beside.parent_path() / "lib/roost"}) {
    fs::path folder = parent / "roost-extension" / std::to_string(major);
    if (folder.is_absolute() && fs::exists(folder / "roost.so", unknown)) return folder;
  }
  return {};
}

// Follows no link below the data folder, whose owner may be someone less trusted than we are.
void copy_below(const fs::path& file, const fs::path& data_folder, const fs::path& subfolder) {
  std::list<FileHandle> held;
  fs::path place = data_folder;
  for (const fs::path& step : subfolder) {
    if (mkdir((place / step).c_str(), 0700) == 0) match_owner(place / step, data_folder);
    place = fmt::format("/proc/self/fd/{}",
                        held.emplace_back(place / step, O_PATH | O_DIRECTORY | O_NOFOLLOW).descriptor());
  }
  replace_file(place / file.filename(), content_or_nothing(file), data_folder);
}

// Where a server can be made to look for an extension in its data folder, and the options that do so.
struct SearchPlaces {
  fs::path libraries;
  fs::path scripts;
  std::vector<std::string> options;
};

fs::path debian_programs(int major) { return fmt::format("usr/lib/postgresql/{}", major); }

SearchPlaces places_for(int major) {
  const fs::path root = "roost_extension";
  const std::string seen_as = (inherited_folder / root).string();
  if (major >= 18) {
    return SearchPlaces{root / "lib",
                        root / "extension",
                        {"-c", fmt::format("dynamic_library_path={}/lib:$libdir", seen_as), "-c",
                         fmt::format("extension_control_path={}:$system", seen_as)}};
  }
  return SearchPlaces{root / debian_programs(major) / "lib",
                      root / fmt::format("usr/share/postgresql/{}/extension", major),
                      {"-c", "extension_destdir=" + seen_as}};
}

// Before 18, only Debian's build has such a setting.
std::optional<SearchPlaces> search_places(const Installation& installation) {
  const int major = installation.major;
  if (major < 18 && installation.folder != "/" / debian_programs(major) / "bin") return std::nullopt;
  return places_for(major);
}

// The line of the folder's control file that gives the version; empty if there is none.
std::string version_line(const fs::path& folder) {
  const std::string control = content_or_nothing(folder / "roost.control");
  const std::size_t start = std::min(control.find("default_version"), control.size());
  return control.substr(start, control.find('\n', start) - start);
}

}  // namespace

bool has_older_extension(int major, const fs::path& data_folder) {
  const std::string copied = version_line(data_folder / places_for(major).scripts);
  const fs::path shipped = shipped_extension(major);
  return !copied.empty() && !shipped.empty() && strverscmp(copied.c_str(), version_line(shipped).c_str()) < 0;
}

std::vector<std::string> provide_extension(const Installation& installation, const fs::path& data_folder) {
  const std::optional<SearchPlaces> places = search_places(installation);
  if (!places) return {};
  std::error_code absent;
  for (const auto& entry : fs::directory_iterator(shipped_extension(installation.major), absent))
    copy_below(entry.path(), data_folder,
               entry.path().extension() == ".so" ? places->libraries : places->scripts);
  if (!fs::exists(data_folder / places->libraries / "roost.so")) return {};
  return places->options;
}

std::string how_to_get_extension(const Installation& installation) {
  if (!search_places(installation)) {
    return fmt::format(
        "This server looks only in its own folders. Build Roost with -DPG_CONFIG={}, and run `cmake "
        "--install "
        "build --component server`",
        installation.program("pg_config"));
  }
  if (!shipped_extension(installation.major).empty())
    return "`roost index` tells why it could not be created";
  return fmt::format("To get one, run `ROOST_PG_BIN={} ./dev build` in Roost's sources, then `roost stop`",
                     installation.folder.string());
}

}  // namespace roost
