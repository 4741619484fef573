#include <gmock/gmock.h>
#include <unistd.h>

#include <array>
#include <stdexcept>

#include "core/error.h"
#include "core/parse/size_limits.h"
#include "tests/core/rdf/reading.h"
#include "tests/support/error_kinds.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

class EndlessSource final : public ByteSource {
 public:
  EndlessSource(std::string start, std::string_view unit)
      : pending_(std::move(start)), block_(repeated(unit, 4096)) {}

  std::size_t read(std::span<char> buffer) override {
    if (pending_.empty()) pending_ = block_;
    const std::size_t size = pending_.copy(buffer.data(), buffer.size());
    pending_.erase(0, size);
    return size;
  }

 private:
  std::string pending_;
  std::string block_;
};

std::string unclosed_rdf_root() { return in_rdf_root("").substr(0, in_rdf_root("").find('\n')); }

struct ConsumerStopped : std::exception {};

void stop_consuming(const StatementBatch& /*batch*/) { throw ConsumerStopped(); }

TEST(ReadingLimits, AreToldFromBadSyntaxAndMissingFiles) {
  const auto kind_of_reading = [](std::string text, const char* name) {
    return kind_thrown_by([&] { read_document(*open_text(std::move(text)), {.name = name}); });
  };
  const std::size_t too_deep = parse::max_nesting + 1;
  EXPECT_EQ(kind_of_reading("<e:s> <e:p> " + repeated("(", too_deep), "a.ttl"), ErrorKind::limit);
  EXPECT_EQ(kind_of_reading(in_rdf_root(repeated("<e:C><e:p>", too_deep)), "a.rdf"), ErrorKind::limit);
  EXPECT_EQ(kind_of_reading("<e:s> <e:p> .", "a.ttl"), ErrorKind::bad_input);
  EXPECT_EQ(kind_thrown_by([] { open_file("no such folder/a.ttl"); }), ErrorKind::not_found);
}

TEST(ReadingLimits, A64MegabyteLiteralLoadsInEachFormat) {
  const std::string big(64 * parse::mebibyte, 'x');
  const auto loads = [&](const char* name, const std::string& around) {
    std::string text = around;
    text.replace(text.find('*'), 1, big);
    return read_document(*open_text(std::move(text)), {.name = name}).quads.at(0).object.value == big;
  };
  EXPECT_TRUE(loads("a.nt", "<e:s> <e:p> \"*\" .\n"));
  EXPECT_TRUE(loads("a.ttl", "<e:s> <e:p> '''*''' ."));
  EXPECT_TRUE(loads("a.rdf", in_rdf_root("<rdf:Description><e:p><![CDATA[*]]></e:p></rdf:Description>")));
  EXPECT_TRUE(loads("a.rdf", in_rdf_root("<rdf:Description e:p='*'/>")));
}

TEST(ReadingLimits, AnEndlessTermIsRefused) {
  const std::vector<std::pair<std::string, std::string>> starts = {
      {"a.nt", "<e:s> <e:p> \""},
      {"a.ttl", "<e:s> <e:p> '''"},
      {"a.rdf", unclosed_rdf_root() + "<e:A><e:p>"}};
  for (const auto& [name, start] : starts) {
    EndlessSource source(start, "xxxxxxxx");
    const ReadOptions options{.name = name};
    EXPECT_THAT([&] { read_document(source, options); }, ThrowsMessage<Error>(HasSubstr("limit of 256 MiB")));
  }
}

TEST(ReadingLimits, NestingLoadsUpToTheLimitAndNoFurther) {
  const auto nested = [](std::size_t depth) {
    return std::array{"<e:s> <e:p> " + repeated("[ <e:p> ", depth) + "1" + repeated("]", depth) + ".",
                      "<e:s> <e:p> " + repeated("(", depth) + repeated(")", depth) + ".",
                      in_rdf_root(repeated("<e:A><e:p>", depth - 1) + repeated("</e:p></e:A>", depth - 1))};
  };
  for (const std::string& text : nested(parse::max_nesting))
    EXPECT_FALSE(read_as_nquads(text, "a.ttl").starts_with("error"));
  for (const std::string& text : nested(10'000))
    EXPECT_THAT(read_as_nquads(text, "a.ttl"), HasSubstr("nesting is deeper than the limit"));
}

TEST(ReadingLimits, EntityExplosionsAndChainsAreRefused) {
  const auto with_entities = [](int count, std::size_t copies, const std::string& use) {
    std::string dtd = "<!DOCTYPE rdf:RDF [<!ENTITY e" + std::to_string(count) + " 'many laughs'>";
    for (int i = 0; i < count; ++i) {
      dtd += "<!ENTITY e" + std::to_string(i) + " '" + repeated("&e" + std::to_string(i + 1) + ";", copies) +
             "'>";
    }
    return read_as_nquads(dtd + "]>" + in_rdf_root(use), "a.rdf");
  };
  EXPECT_THAT(with_entities(12, 10, "<e:A><e:p>&e0;</e:p></e:A>"), HasSubstr("entity explosion"));
  EXPECT_THAT(with_entities(12, 10, "<e:A e:p='&e0;'/>"), HasSubstr("entity explosion"));
  EXPECT_THAT(with_entities(10'000, 1, "<e:A e:p='&e0;'/>"), HasSubstr("entities refer to other entities"));
}

TEST(ReadingLimits, EndlessInputStreamsAndStopsWhenTheConsumerThrows) {
  EndlessSource lines("", "<e:s> <e:p> <e:o> .\n");
  EXPECT_THROW(read_statements(lines, {.name = "a.nt", .jobs = 4}, stop_consuming), ConsumerStopped);
  EndlessSource one_statement("<e:s> <e:p> ", "1, ");
  EXPECT_THROW(read_statements(one_statement, {.name = "a.ttl"}, stop_consuming), ConsumerStopped);
  EndlessSource xml(unclosed_rdf_root(), "<e:A/>");
  EXPECT_THROW(read_statements(xml, {.name = "a.rdf"}, stop_consuming), ConsumerStopped);
  EXPECT_THROW(read_statements(*open_text(in_rdf_root("<e:A/>")), {}, stop_consuming), ConsumerStopped);
}

// A chunk and a half of text, and then a pipe on which nothing arrives.
class StallingSource final : public ByteSource {
 public:
  explicit StallingSource(int pipe) : pipe_(open_file("/dev/fd/" + std::to_string(pipe))) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t size = text_->read(buffer);
    return size != 0 ? size : pipe_->read(buffer);
  }

 private:
  std::unique_ptr<ByteSource> text_ = open_text(numbered_triples(20'000));
  std::unique_ptr<ByteSource> pipe_;
};

TEST(ReadingLimits, AThreadThatWaitsOnAPipeStopsToo) {
  std::array<int, 2> ends{};
  ASSERT_EQ(::pipe(ends.data()), 0);
  StallingSource source(ends[0]);
  EXPECT_THROW(read_statements(source, {.name = "a.nt", .jobs = 2}, stop_consuming), ConsumerStopped);
  for (const int end : ends) ::close(end);
}

}  // namespace
}  // namespace roost::testing
