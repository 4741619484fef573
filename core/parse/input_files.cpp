#include "core/parse/input_files.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <set>
#include <system_error>

#include "core/io/file_error.h"
#include "core/io/text_input.h"
#include "core/parse/format_detection.h"

namespace roost {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_open(const fs::path& path, const std::error_code& cause) {
  throw ClassifiedError(kind_of_errno(cause.value()),
                        fmt::format("{}: cannot open: {}", path.string(), cause.message()));
}

void require_readable(const fs::path& path) {
  if (::access(path.c_str(), R_OK) == 0) return;
  const int code = errno;
  if (path.string().starts_with("http://") || path.string().starts_with("https://"))
    throw Error(path.string() + ": cannot open: Roost reads local files only; download it first");
  fail_to_open(path, {code, std::generic_category()});
}

// Folders of ontologies hold other XML too, such as Protégé's catalog.
bool is_other_xml(const fs::path& path) {
  const auto file = open_file(path);
  TextInput input(*file, path.string());
  return !mentions_rdf_namespace(input.text().peek(detection_size));
}

class InputCollector {
 public:
  explicit InputCollector(const SkippedInputHandler& on_skipped) : on_skipped_(on_skipped) {}

  void add_argument(const fs::path& path) {
    if (path != "-") require_readable(path);
    if (path == "-" || !fs::is_directory(path)) {
      add_file(path);
    } else if (!add_folder(path)) {
      throw Error(
          fmt::format("{}: the folder holds no RDF file (.nt, .nq, .ttl, .trig, .n3, .rdf, .owl or .xml, "
                      "plain or compressed); name other files one by one",
                      path.string()));
    }
  }

  const std::vector<fs::path>& inputs() const { return inputs_; }

 private:
  void add_file(const fs::path& path) {
    std::error_code unresolved;  // a pipe has no canonical path
    const fs::path real = path == "-" ? path : fs::canonical(path, unresolved);
    if (seen_files_.insert(unresolved ? path : real).second) {
      inputs_.push_back(path);
    } else {
      skip(path, "already among the inputs");
    }
  }

  // Returns whether there is RDF in it.
  bool add_folder(const fs::path& folder) {
    const fs::path real = fs::canonical(folder);
    if (!open_folders_.insert(real).second) return skip(folder, "a link to a folder that contains it");
    std::vector<fs::path> entries(fs::directory_iterator(folder), fs::directory_iterator{});
    std::sort(entries.begin(), entries.end());
    bool found = false;
    for (const fs::path& entry : entries) found = add_entry(entry) || found;
    open_folders_.erase(real);
    return found;
  }

  bool add_entry(const fs::path& path) {
    if (path.filename().string().starts_with('.')) return skip(path, "hidden");
    std::error_code broken_link;
    if (fs::is_directory(path, broken_link)) return add_folder(path);
    const FileNameHint hint = hint_from_name(path);
    if (!hint.rdf) return skip(path, "not named as an RDF file that Roost reads");
    require_readable(path);
    if (!fs::is_regular_file(path)) return skip(path, "not a regular file");
    if (hint.extension == "xml" && is_other_xml(path)) return skip(path, "XML, but not RDF/XML");
    add_file(path);
    return true;
  }

  bool skip(const fs::path& path, std::string_view reason) const {
    if (on_skipped_) on_skipped_(path, reason);
    return false;
  }

  const SkippedInputHandler& on_skipped_;
  std::vector<fs::path> inputs_;
  std::set<fs::path> seen_files_;
  std::set<fs::path> open_folders_;
};

}  // namespace

std::vector<fs::path> expand_inputs(const std::vector<std::string>& arguments,
                                    const SkippedInputHandler& on_skipped) {
  InputCollector collector(on_skipped);
  try {
    for (const std::string& argument : arguments) collector.add_argument(argument);
  } catch (const fs::filesystem_error& error) {
    fail_to_open(error.path1(), error.code());
  }
  return collector.inputs();
}

}  // namespace roost
