// Owns a file descriptor, and locks the file.
#pragma once

#include <sys/stat.h>

#include <filesystem>
#include <string>
#include <string_view>

namespace roost {

// An open file or folder. Closing it releases its lock, unless a child process has inherited it.
class FileHandle {
 public:
  // `flags` are those of open(2). A file that is created is for its owner alone.
  FileHandle(const std::filesystem::path& path, int flags);
  explicit FileHandle(int descriptor) : descriptor_(descriptor) {}
  FileHandle(const FileHandle&) = delete;
  FileHandle& operator=(const FileHandle&) = delete;
  ~FileHandle();

  int descriptor() const { return descriptor_; }
  struct stat status() const;
  void write(std::string_view bytes) const;
  void sync() const;

  // `mode` is LOCK_SH or LOCK_EX.
  bool try_lock(int mode) const;
  void lock(int mode) const;

 private:
  int descriptor_;
  std::filesystem::path path_;
};

// Throws UnavailableError("cannot ACTION PATH: " + errno's meaning).
[[noreturn]] void fail_on_file(std::string_view action, const std::filesystem::path& path);

// The content of a small file; empty if it cannot be read.
std::string content_or_nothing(const std::filesystem::path& file);

// Makes everything under a folder durable.
void sync_tree(const std::filesystem::path& folder);

}  // namespace roost
