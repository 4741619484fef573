#include <bzlib.h>
#include <gmock/gmock.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

#include "tests/core/rdf/reading.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

std::string compressed(std::string_view method, std::string text) {
  std::string out(text.size() + 1000, '\0');
  auto* const from = reinterpret_cast<unsigned char*>(text.data());
  auto* const to = reinterpret_cast<unsigned char*>(out.data());
  std::size_t size = 0;
  if (method == "gzip") {
    z_stream stream{.next_in = from,
                    .avail_in = static_cast<uInt>(text.size()),
                    .next_out = to,
                    .avail_out = static_cast<uInt>(out.size())};
    deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    deflate(&stream, Z_FINISH);
    size = stream.total_out;
    deflateEnd(&stream);
  } else if (method == "bzip2") {
    auto room = static_cast<unsigned>(out.size());
    BZ2_bzBuffToBuffCompress(out.data(), &room, text.data(), static_cast<unsigned>(text.size()), 1, 0, 0);
    size = room;
  } else if (method == "xz") {
    lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, nullptr, from, text.size(), to, &size, out.size());
  } else {
    ZSTD_CCtx* context = ZSTD_createCCtx();
    ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
    size = ZSTD_compress2(context, to, out.size(), from, text.size());
    ZSTD_freeCCtx(context);
  }
  return out.substr(0, size);
}

class OneByteAtATime final : public ByteSource {
 public:
  explicit OneByteAtATime(std::string bytes) : bytes_(open_text(std::move(bytes))) {}
  std::size_t read(std::span<char> buffer) override { return bytes_->read(buffer.first(1)); }

 private:
  std::unique_ptr<ByteSource> bytes_;
};

class Decompression : public ::testing::TestWithParam<std::string> {};

TEST_P(Decompression, ReadsEveryStreamWhateverTheName) {
  const std::string text = numbered_triples(16'000);
  const std::string streams = compressed(GetParam(), text.substr(0, 1001)) + compressed(GetParam(), "") +
                              std::string(4, '\0') + compressed(GetParam(), text.substr(1001));
  EXPECT_TRUE(read_as_nquads(streams, {.name = "a.nt", .jobs = 2}) == text);
  OneByteAtATime trickle(streams);
  EXPECT_TRUE(as_nquads(read_document(trickle, {}).quads) == text);
}

TEST_P(Decompression, NamesTruncationAtAnyByte) {
  const std::string whole = compressed(GetParam(), numbered_triples(5));
  for (std::size_t size = 6; size < whole.size(); ++size) {
    EXPECT_THAT(read_skipping_bad(whole.substr(0, size), "a.nt").nquads,
                HasSubstr("a.nt: the " + GetParam() + " data is truncated"));
  }
  EXPECT_THAT(read_as_nquads(whole + whole.substr(0, 1), "a.nt"), HasSubstr("truncated"));
}

TEST_P(Decompression, NamesCorruption) {
  std::string bytes = compressed(GetParam(), numbered_triples(30'000));
  bytes[bytes.size() / 4] ^= 0x55;
  for (const char* name : {"a.nt", "a.ttl"}) {
    EXPECT_THAT(read_as_nquads(bytes, name), HasSubstr(GetParam() + " data is corrupt"));
  }
}

TEST_P(Decompression, UndoesASecondCompression) {
  EXPECT_EQ(read_as_nquads(compressed("gzip", compressed(GetParam(), numbered_triples(2))), "-"),
            numbered_triples(2));
}

INSTANTIATE_TEST_SUITE_P(Methods, Decompression, ::testing::Values("gzip", "zstd", "bzip2", "xz"),
                         [](const auto& test) { return test.param; });

TEST(CompressedName, WithPlainTextLoadsAndWithNoBytesDoesNot) {
  EXPECT_EQ(read_as_nquads(numbered_triples(1), "a.nt.gz"), numbered_triples(1));
  EXPECT_THAT(read_as_nquads("", "a.nt.gz"), HasSubstr("truncated"));
}

}  // namespace
}  // namespace roost::testing
