// The unit in which parsers hand statements over.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace roost {

// Consecutive statements of one input. Each distinct resource is listed once, so that the
// parser threads do most of the hashing and the consumer looks up few names.
struct StatementBatch {
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  struct Slice {
    std::uint32_t offset = 0;
    std::uint32_t size = 0;
  };
  struct Resource {
    Slice name;  // an IRI, or a blank node label that is unique in its input and the same on every read
    bool blank = false;
  };
  struct LiteralTag {
    Slice datatype;  // as in Term
    Slice language;
  };
  struct Statement {
    std::uint32_t subject = 0;  // these three and a resource `object` index `resources`
    std::uint32_t predicate = 0;
    std::uint32_t graph = none;
    std::uint32_t object = none;  // `none` for a literal
    std::uint32_t tag = 0;        // for a literal: indexes `tags`
    Slice lexical;
  };

  std::string text;
  std::vector<Resource> resources;  // in order of first use
  std::vector<LiteralTag> tags;
  std::vector<Statement> statements;

  std::string_view operator[](Slice slice) const { return {text.data() + slice.offset, slice.size}; }
};

}  // namespace roost
