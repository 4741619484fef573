#include "tests/support/temp_folder.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>
#include <vector>

#include "core/embedded/cluster.h"
#include "core/embedded/file_handle.h"
#include "core/error.h"

namespace roost::testing {
namespace {

namespace fs = std::filesystem;

// Stops the servers under `folder`, without descending into their data.
void stop_servers_under(const fs::path& folder) {
  if (fs::exists(folder / "PG_VERSION")) {
    Cluster(folder).stop(Cluster::Shutdown::immediate);
    return;
  }
  for (const auto& entry : fs::directory_iterator(folder)) {
    if (!entry.is_symlink() && entry.is_directory()) stop_servers_under(entry.path());
  }
}

void clear_away(const fs::path& folder) noexcept {
  try {
    if (fs::exists(folder)) stop_servers_under(folder);
    fs::remove_all(folder);
  } catch (const std::exception& problem) {
    std::cerr << "cannot remove " << folder << ": " << problem.what() << '\n';
  }
}

// The parent of all temporary folders. A watchdog process clears it away when its pipe from this
// program closes, which even SIGKILL cannot prevent.
class TempRoot {
 public:
  TempRoot() {
    std::string name = fs::temp_directory_path() / "roost-test-XXXXXX";
    std::array<int, 2> ends{};
    if (mkdtemp(name.data()) == nullptr || pipe2(ends.data(), O_CLOEXEC) != 0) fail_on_file("create", name);
    path_ = name;
    fs::permissions(path_, fs::perms::others_exec, fs::perm_options::add);  // for tests as another user
    watchdog_ = fork();
    if (watchdog_ == 0) watch(ends[0]);
    close(ends[0]);
    lifeline_ = ends[1];
  }

  ~TempRoot() {
    close(lifeline_);
    waitpid(watchdog_, nullptr, 0);
  }

  const fs::path& path() const { return path_; }

 private:
  [[noreturn]] void watch(int lifeline) const {
    setsid();
    dup2(lifeline, STDIN_FILENO);
    closefrom(STDERR_FILENO + 1);
    char unused = 0;
    while (read(STDIN_FILENO, &unused, 1) < 0 && errno == EINTR) {
    }
    clear_away(path_);
    _exit(0);
  }

  fs::path path_;
  pid_t watchdog_ = 0;
  int lifeline_ = -1;
};

}  // namespace

TempFolder::TempFolder() {
  static const TempRoot root;
  static std::atomic<int> count{0};
  path_ = root.path() / std::to_string(++count);
  fs::create_directory(path_);
}

TempFolder::~TempFolder() { clear_away(path_); }

fs::path TempFolder::write(std::string_view name, std::string_view content) const {
  fs::path file = path_ / name;
  fs::create_directories(file.parent_path());
  if (!(std::ofstream(file, std::ios::binary) << content << std::flush)) fail_on_file("write", file);
  return file;
}

std::string read_file(const fs::path& file) {
  const std::ifstream stream(file, std::ios::binary);
  if (!stream) fail_on_file("read", file);
  std::ostringstream content;
  content << stream.rdbuf();
  return std::move(content).str();
}

}  // namespace roost::testing
