#include "core/io/byte_source.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "core/io/file_error.h"
#include "core/io/read_cancellation.h"

namespace roost {
namespace {

class FileSource final : public ByteSource {
 public:
  explicit FileSource(const std::filesystem::path& path)
      : name_(input_name(path.string())),
        descriptor_(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) fail("open");
    struct stat status {};
    may_block_ = ::fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode);
  }
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override { ::close(descriptor_); }

  std::size_t read(std::span<char> buffer) override {
    while (true) {
      if (may_block_) wait_for_input();
      const ssize_t size = ::read(descriptor_, buffer.data(), buffer.size());
      if (size >= 0) return static_cast<std::size_t>(size);
      if (errno != EINTR && errno != EAGAIN) fail("read");
    }
  }

 private:
  void wait_for_input() const {
    constexpr int check_every_ms = 50;
    pollfd request{descriptor_, POLLIN, 0};
    while (::poll(&request, 1, check_every_ms) <= 0) ReadCancellation::check();
  }

  [[noreturn]] void fail(std::string_view action) const {
    const int code = errno;
    throw ClassifiedError(kind_of_errno(code), fmt::format("{}: cannot {}: {}", name_, action,
                                                           std::generic_category().message(code)));
  }

  std::string name_;
  int descriptor_;
  bool may_block_ = false;
};

class TextSource final : public ByteSource {
 public:
  explicit TextSource(std::string text) : text_(std::move(text)) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t size = text_.copy(buffer.data(), buffer.size(), offset_);
    offset_ += size;
    return size;
  }

 private:
  std::string text_;
  std::size_t offset_ = 0;
};

}  // namespace

std::unique_ptr<ByteSource> open_file(const std::filesystem::path& path) {
  return std::make_unique<FileSource>(path);
}

std::unique_ptr<ByteSource> open_text(std::string text) {
  return std::make_unique<TextSource>(std::move(text));
}

std::string input_name(const std::string& path) {
  if (path.empty()) return "input";
  return path == "-" ? "standard input" : path;
}

}  // namespace roost
