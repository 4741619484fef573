#include <gmock/gmock.h>

#include "core/io/utf8.h"
#include "tests/core/rdf/reading.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

template <typename Unit>
std::string bytes_of(std::basic_string_view<Unit> text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t i = 0; i < sizeof(Unit); ++i)
      bytes += static_cast<char>(unit >> (8 * (big_endian ? sizeof(Unit) - 1 - i : i)));
  }
  return bytes;
}

TEST(Utf8, EveryScalarValueRoundTrips) {
  for (char32_t c = 0; c <= 0x10FFFF; ++c) {
    if (!is_scalar_value(c)) continue;
    std::string text;
    append_utf8(text, c);
    const DecodedCharacter decoded = decode_utf8(text);
    ASSERT_TRUE(decoded.code_point == c && decoded.size == text.size()) << static_cast<unsigned>(c);
  }
}

TEST(Utf8, MalformedBytesAreInvalid) {
  for (const char* bad :
       {"\x80", "\xC0\x80", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "a\xC3", "\xC3("}) {
    EXPECT_FALSE(is_valid_utf8(bad));
  }
}

TEST(Encodings, WideTextLoadsWithOrWithoutAMark) {
  const std::string clean = "<e:s> <e:p> \"é😀\" .\n";
  std::u16string many = u"\uFEFF";
  for (int i = 0; i < 10'000; ++i) many += u"<e:s> <e:p> \"é😀\" .\r\n";
  for (const bool big_endian : {false, true}) {
    for (const std::size_t from : {0, 1}) {
      EXPECT_TRUE(read_as_nquads(bytes_of<char16_t>(many.substr(from), big_endian), "a.nt") ==
                  repeated(clean, 10'000));
      EXPECT_EQ(read_as_nquads(
                    bytes_of(std::u32string_view(U"\uFEFF<e:s> <e:p> 'é😀' .").substr(from), big_endian), "-"),
                clean);
    }
  }
}

TEST(Encodings, DamagedUtf16IsNamed) {
  const std::string text = bytes_of<char16_t>(u"\uFEFF#\n# ", false);
  EXPECT_THAT(read_as_nquads(text + "x", "a.nt"),
              HasSubstr("a.nt:2: the file ends inside a character of UTF-16LE"));
  EXPECT_THAT(read_as_nquads(text + "\x01\xDCxx", "a.nt"),
              HasSubstr("a.nt:2: bytes that are not valid UTF-16LE"));
}

TEST(Encodings, MarksOfConcatenatedFilesAreIgnored) {
  for (const char* name : {"a.nt", "a.ttl", "-"}) {
    EXPECT_EQ(read_as_nquads(repeated("\xEF\xBB\xBF" + numbered_triples(1), 2), name),
              repeated(numbered_triples(1), 2));
  }
}

TEST(Encodings, XmlIsReadInItsDeclaredEncoding) {
  const auto declared = [](const std::string& encoding, const std::string& value) {
    return read_as_nquads("<?xml version='1.0' encoding=\"" + encoding + "\"?>" +
                              in_rdf_root("<rdf:Description rdf:about='e:s' e:p='" + value + "'/>"),
                          "a.owl");
  };
  EXPECT_EQ(declared("ISO-8859-1", "\xE9"), "<e:s> <e:p> \"é\" .\n");
  EXPECT_EQ(declared("windows-1252", "\x80"), "<e:s> <e:p> \"€\" .\n");
  EXPECT_EQ(declared("Shift_JIS", "\x93\xFA"), "<e:s> <e:p> \"日\" .\n");
  EXPECT_EQ(declared("UTF-16", "é"), "<e:s> <e:p> \"é\" .\n");
  EXPECT_THAT(declared("US-ASCII", "é"), HasSubstr("a.owl:2: bytes that are not valid US-ASCII"));
  EXPECT_THAT(declared("Elvish", ""), HasSubstr("unknown encoding \"Elvish\""));
}

}  // namespace
}  // namespace roost::testing
