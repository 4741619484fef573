// The parser of the line formats, N-Triples and N-Quads.
#pragma once

#include <string>
#include <string_view>

#include "core/parse/batch_builder.h"
#include "core/parse/parcel_channel.h"
#include "core/parse/text_window.h"

namespace roost::parse {

// Parses N-Triples or N-Quads, one chunk of whole lines at a time.
class LineParser {
 public:
  explicit LineParser(const ParseSettings& settings)
      : quads_(settings.format == RdfFormat::nquads), skip_bad_(settings.skip_bad) {}

  // Fills `parcel`, with lines numbered from the chunk's start. Throws ParseError.
  void parse(const TextWindow& chunk, Parcel& parcel);

 private:
  // Sorted dumps repeat the subject and the graph, and a comparison is cheaper than a scan and a hash.
  struct Repeatable {
    std::string_view spelling;  // with its brackets; empty if there is none
    std::uint32_t resource = 0;
  };

  void parse_line(const char*& at);
  std::uint32_t parse_repeatable(const char*& at, Repeatable& previous, std::string_view role);
  std::uint32_t parse_resource(const char*& at, std::string_view role);
  std::string_view parse_iri(const char*& at);
  void parse_literal(const char*& at, StatementBatch::Statement& statement);

  bool quads_;
  bool skip_bad_;
  BatchBuilder builder_;
  const char* end_ = nullptr;
  Repeatable subject_;
  Repeatable graph_;
  std::string name_scratch_;
  std::string lexical_scratch_;
};

}  // namespace roost::parse
