#include "loader/inputs/input_stream.h"

#include <fmt/core.h>
#include <xxhash.h>

#include <vector>

#include "core/interrupt.h"

namespace roost {

class InputStream::Hasher {
 public:
  Hasher() { XXH3_64bits_reset(state_.get()); }

  void add(std::span<const char> bytes) { XXH3_64bits_update(state_.get(), bytes.data(), bytes.size()); }

  void add_rest(ByteSource& source, ScratchFile* copy) {
    std::vector<char> buffer(std::size_t{128} << 10U);
    while (const std::size_t count = source.read(buffer)) {
      throw_if_interrupted();
      add(std::span(buffer).first(count));
      if (copy != nullptr) copy->append({buffer.data(), count});
    }
  }

  std::string digest() const { return fmt::format("{:016x}", XXH3_64bits_digest(state_.get())); }

 private:
  std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state_{XXH3_createState(), XXH3_freeState};
};

bool is_rereadable(const std::filesystem::path& path) {
  return path != "-" && path != "/dev/stdin" && std::filesystem::is_regular_file(path);
}

InputStream::InputStream(std::filesystem::path path, const std::filesystem::path& scratch, Progress& progress)
    : path_(std::move(path)),
      progress_(progress),
      source_(open_file(path_)),
      pipe_hasher_(is_rereadable(path_) ? nullptr : std::make_unique<Hasher>()),
      set_aside_(scratch) {}

InputStream::~InputStream() = default;

std::size_t InputStream::read(std::span<char> buffer) {
  const std::scoped_lock lock(mutex_);
  std::size_t count = 0;
  if (source_) {
    count = source_->read(buffer);
    if (pipe_hasher_) pipe_hasher_->add(buffer.first(count));
  } else {
    count = std::min<std::uint64_t>(buffer.size(), set_aside_.size() - set_aside_read_);
    set_aside_.read(set_aside_read_, buffer.first(count));
    set_aside_read_ += count;
  }
  progress_.advance(count);
  return count;
}

std::string InputStream::digest() {
  if (!pipe_hasher_) {
    Hasher hasher;
    hasher.add_rest(*open_file(path_), nullptr);
    return hasher.digest();
  }
  const std::scoped_lock lock(mutex_);
  if (source_) pipe_hasher_->add_rest(*source_, &set_aside_);
  source_.reset();
  return pipe_hasher_->digest();
}

}  // namespace roost
