#include "core/embedded/file_handle.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <future>
#include <system_error>
#include <thread>
#include <vector>

#include "core/interrupt.h"

namespace roost {

FileHandle::FileHandle(const std::filesystem::path& path, int flags)
    : descriptor_(open(path.c_str(), flags | O_CLOEXEC, 0600)), path_(path) {
  if (descriptor_ < 0) fail_on_file("open", path);
}

FileHandle::~FileHandle() { close(descriptor_); }

struct stat FileHandle::status() const {
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) fail_on_file("examine", path_);
  return status;
}

void FileHandle::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0) fail_on_file("write", path_);
    bytes.remove_prefix(written);
  }
}

void FileHandle::sync() const {
  // Some file systems cannot sync a folder, and say so with EINVAL.
  if (fsync(descriptor_) != 0 && errno != EINVAL) fail_on_file("write", path_);
}

bool FileHandle::try_lock(int mode) const {
  if (flock(descriptor_, mode | LOCK_NB) == 0) return true;
  if (errno != EWOULDBLOCK) fail_on_file("lock", path_);
  return false;
}

void FileHandle::lock(int mode) const {
  while (!try_lock(mode)) {
    throw_if_interrupted();
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
}

void fail_on_file(std::string_view action, const std::filesystem::path& path) {
  const std::string cause = std::generic_category().message(errno);
  throw UnavailableError(fmt::format("cannot {} {}: {}", action, path.string(), cause));
}

std::string content_or_nothing(const std::filesystem::path& file) {
  const FileHandle handle(open(file.c_str(), O_RDONLY | O_CLOEXEC));
  std::string content;
  std::array<char, 4096> block{};
  for (ssize_t size = 0; (size = read(handle.descriptor(), block.data(), block.size())) > 0;) {
    content.append(block.data(), size);
  }
  return content;
}

void sync_tree(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> paths = {folder};
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder))
    paths.push_back(entry.path());

  // Concurrent requests share the file system's journal commits and the disk's cache flushes.
  constexpr std::size_t thread_count = 16;
  std::vector<std::future<void>> threads;
  for (std::size_t first = 0; first < thread_count; ++first) {
    threads.push_back(std::async(std::launch::async, [&paths, first] {
      for (std::size_t i = first; i < paths.size(); i += thread_count) FileHandle(paths[i], O_RDONLY).sync();
    }));
  }
  for (auto& thread : threads) thread.get();
}

}  // namespace roost
