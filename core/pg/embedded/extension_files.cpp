#include "core/pg/embedded/extension_files.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <link.h>

#include <list>

#include "core/pg/embedded/cluster.h"
#include "core/pg/embedded/file_handle.h"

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

}  // namespace

bool provide_extension(const Installation& installation, const fs::path& data_folder) {
  const fs::path programs = fmt::format("usr/lib/postgresql/{}", installation.major);
  if (installation.folder != "/" / programs / "bin") return false;
  const fs::path libraries = extension_folder / programs / "lib";
  const fs::path scripts =
      fmt::format("{}/usr/share/postgresql/{}/extension", extension_folder, installation.major);
  std::error_code absent;
  for (const auto& entry : fs::directory_iterator(shipped_extension(installation.major), absent))
    copy_below(entry.path(), data_folder, entry.path().extension() == ".so" ? libraries : scripts);
  return fs::exists(data_folder / libraries / "roost.so");
}

}  // namespace roost
