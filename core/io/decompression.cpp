#include "core/io/decompression.h"

#define ZLIB_CONST
#include <bzlib.h>
#include <fmt/core.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <cstdint>
#include <new>
#include <utility>

namespace roost {
namespace {

struct CodecStep {
  std::size_t consumed = 0;
  std::size_t produced = 0;
  bool stream_ended = false;
  const char* fault = nullptr;
};

// Decodes one stream. A file may hold many, one after another.
class Codec {
 public:
  Codec() = default;
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  virtual ~Codec() = default;
  virtual CodecStep step(std::string_view in, std::span<char> out) = 0;
};

// zlib, libbz2 and liblzma name their buffers alike.
template <typename Stream, typename Run>
std::pair<CodecStep, int> run_codec(Stream& stream, std::string_view in, std::span<char> out, Run run) {
  stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(in.data()));
  stream.avail_in = static_cast<unsigned>(in.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(out.data());
  stream.avail_out = static_cast<unsigned>(out.size());
  const int status = run();
  return {{in.size() - stream.avail_in, out.size() - stream.avail_out}, status};
}

constexpr const char* failed_check = "a block fails its check";

class GzipCodec final : public Codec {
 public:
  GzipCodec() {
    constexpr int gzip_header = 16;
    if (inflateInit2(&stream_, MAX_WBITS + gzip_header) != Z_OK) throw std::bad_alloc();
  }
  ~GzipCodec() override { inflateEnd(&stream_); }

  CodecStep step(std::string_view in, std::span<char> out) override {
    auto [step, status] = run_codec(stream_, in, out, [&] { return inflate(&stream_, Z_NO_FLUSH); });
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    step.stream_ended = status == Z_STREAM_END;
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
      step.fault = stream_.msg != nullptr ? stream_.msg : failed_check;
    }
    return step;
  }

 private:
  z_stream stream_{};
};

class Bzip2Codec final : public Codec {
 public:
  Bzip2Codec() {
    if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
  }
  ~Bzip2Codec() override { BZ2_bzDecompressEnd(&stream_); }

  CodecStep step(std::string_view in, std::span<char> out) override {
    auto [step, status] = run_codec(stream_, in, out, [&] { return BZ2_bzDecompress(&stream_); });
    if (status == BZ_MEM_ERROR) throw std::bad_alloc();
    step.stream_ended = status == BZ_STREAM_END;
    if (status < 0) step.fault = failed_check;
    return step;
  }

 private:
  bz_stream stream_{};
};

class XzCodec final : public Codec {
 public:
  XzCodec() {
    if (lzma_stream_decoder(&stream_, UINT64_MAX, 0) != LZMA_OK) throw std::bad_alloc();
  }
  ~XzCodec() override { lzma_end(&stream_); }

  CodecStep step(std::string_view in, std::span<char> out) override {
    auto [step, status] = run_codec(stream_, in, out, [&] { return lzma_code(&stream_, LZMA_RUN); });
    if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
    step.stream_ended = status == LZMA_STREAM_END;
    if (status != LZMA_OK && status != LZMA_STREAM_END && status != LZMA_BUF_ERROR) step.fault = failed_check;
    return step;
  }

 private:
  lzma_stream stream_{};
};

class ZstdCodec final : public Codec {
 public:
  ZstdCodec() : context_(ZSTD_createDCtx()) {
    if (context_ == nullptr) throw std::bad_alloc();
    // Large dumps are often made with `zstd --long`, whose window exceeds the default bound.
    ZSTD_DCtx_setParameter(context_, ZSTD_d_windowLogMax,
                           ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
  }
  ~ZstdCodec() override { ZSTD_freeDCtx(context_); }

  CodecStep step(std::string_view in, std::span<char> out) override {
    ZSTD_inBuffer input{in.data(), in.size(), 0};
    ZSTD_outBuffer output{out.data(), out.size(), 0};
    const std::size_t status = ZSTD_decompressStream(context_, &output, &input);
    if (ZSTD_getErrorCode(status) == ZSTD_error_memory_allocation) throw std::bad_alloc();
    return {input.pos, output.pos, status == 0,
            ZSTD_isError(status) != 0 ? ZSTD_getErrorName(status) : nullptr};
  }

 private:
  ZSTD_DCtx* context_;
};

struct Compression {
  std::string_view name;
  std::unique_ptr<Codec> codec;
};

Compression compression_at(PeekableSource& stored) {
  using namespace std::string_view_literals;
  const std::string_view head = stored.peek(6);
  if (head.starts_with("\x1F\x8B")) return {"gzip", std::make_unique<GzipCodec>()};
  if (head.starts_with("BZh")) return {"bzip2", std::make_unique<Bzip2Codec>()};
  if (head.starts_with("\xFD\x37zXZ\0"sv)) return {"xz", std::make_unique<XzCodec>()};
  // pzstd starts each frame with a skippable one.
  const bool skippable = head.size() >= 4 && (head[0] & 0xF0) == 0x50 && head.substr(1, 3) == "\x2A\x4D\x18";
  if (skippable || head.starts_with("\x28\xB5\x2F\xFD")) return {"zstd", std::make_unique<ZstdCodec>()};
  return {};
}

class DecompressedSource final : public ByteSource {
 public:
  DecompressedSource(PeekableSource& stored, std::string name, Compression first)
      : stored_(stored), name_(std::move(name)), stream_(std::move(first)) {}

  std::size_t read(std::span<char> buffer) override {
    buffer = buffer.first(std::min<std::size_t>(buffer.size(), INT32_MAX));
    while (stream_.codec || start_next_stream()) {
      const std::string_view in = stored_.peek(1);
      const CodecStep step = stream_.codec->step(in, buffer);
      stored_.skip(step.consumed);
      if (step.fault != nullptr) fail(fmt::format("corrupt ({})", step.fault));
      if (step.stream_ended) stream_.codec.reset();
      if (step.produced != 0) return step.produced;
      if (in.empty() && !step.stream_ended) fail("truncated");
    }
    return 0;
  }

 private:
  bool start_next_stream() {
    // xz and tape tools pad streams with zeros.
    while (stored_.peek(1).starts_with('\0')) stored_.skip(1);
    if (stored_.peek(1).empty()) return false;
    Compression next = compression_at(stored_);
    if (!next.codec) fail("corrupt or truncated (other bytes follow its end)");
    stream_ = std::move(next);
    return true;
  }

  [[noreturn]] void fail(std::string_view state) const {
    throw DamagedArchive(
        fmt::format("{}: the {} data is {}; download or copy the file again", name_, stream_.name, state));
  }

  PeekableSource& stored_;
  std::string name_;
  Compression stream_;
};

}  // namespace

std::unique_ptr<ByteSource> open_decompressed(PeekableSource& stored, const std::string& name) {
  Compression first = compression_at(stored);
  if (!first.codec) return nullptr;
  return std::make_unique<DecompressedSource>(stored, name, std::move(first));
}

}  // namespace roost
