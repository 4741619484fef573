#include "loader/holders/scratch_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "core/error.h"

namespace roost {
namespace {

constexpr std::size_t scratch_buffer_bytes = std::size_t{256} << 10U;

}  // namespace

ScratchFile::ScratchFile(std::filesystem::path folder) : folder_(std::move(folder)) {}

ScratchFile::~ScratchFile() {
  if (descriptor_ >= 0) close(descriptor_);
}

void ScratchFile::append(std::string_view bytes) {
  if (buffer_.size() + bytes.size() > scratch_buffer_bytes) {
    write_out(buffer_);
    buffer_.clear();
    if (bytes.size() > scratch_buffer_bytes) return write_out(bytes);
  }
  buffer_ += bytes;
}

void ScratchFile::read(std::uint64_t offset, std::span<char> target) {
  while (!target.empty() && offset < written_) {
    const ssize_t count = pread(descriptor_, target.data(), target.size(), static_cast<off_t>(offset));
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) fail("read");
    offset += count;
    target = target.subspan(count);
  }
  if (!target.empty()) buffer_.copy(target.data(), target.size(), offset - written_);
}

void ScratchFile::write_out(std::string_view bytes) {
  if (descriptor_ < 0) {
    std::string name = folder_ / "roost-XXXXXX";
    descriptor_ = mkostemp(name.data(), O_CLOEXEC);
    if (descriptor_ < 0) fail("create");
    unlink(name.c_str());
  }
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail("write");
    written_ += count;
    bytes.remove_prefix(count);
  }
}

void ScratchFile::fail(std::string_view action) const {
  throw UnavailableError(fmt::format("cannot {} a temporary file in {}: {}", action, folder_.string(),
                                     std::generic_category().message(errno)));
}

}  // namespace roost
