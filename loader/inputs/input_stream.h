// One input of a load, as bytes.
#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include "core/io/byte_source.h"
#include "loader/holders/scratch_file.h"
#include "loader/job/progress.h"

namespace roost {

// Whether it can be read more than once, unlike standard input or a pipe.
bool is_rereadable(const std::filesystem::path& path);

// The bytes of one input, counted as progress.
class InputStream : public ByteSource {
 public:
  InputStream(std::filesystem::path path, const std::filesystem::path& scratch, Progress& progress);
  ~InputStream() override;

  std::size_t read(std::span<char> buffer) override;

  // A hash of the whole content. It may be asked for while another thread is reading; the rest of
  // a pipe is then set aside in a temporary file.
  std::string digest();

 private:
  class Hasher;

  std::filesystem::path path_;
  Progress& progress_;
  std::mutex mutex_;
  std::unique_ptr<ByteSource> source_;  // null once a pipe is drained
  std::unique_ptr<Hasher> pipe_hasher_;
  ScratchFile set_aside_;
  std::uint64_t set_aside_read_ = 0;
};

}  // namespace roost
