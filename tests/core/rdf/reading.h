// Short ways for tests to read RDF text, and to make some.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/parse/reader.h"

namespace roost::testing {

std::string as_nquads(const std::vector<Quad>& quads);

// The statements of `bytes` as N-Quads, or "error: " and the message.
std::string read_as_nquads(std::string bytes, const ReadOptions& options);
std::string read_as_nquads(std::string bytes, const char* name);

struct SkippingResult {
  std::string nquads;  // or the error, as above
  std::vector<RejectedStatement> rejects;
  std::vector<std::uint64_t> lines;  // of the rejects
};

SkippingResult read_skipping_bad(std::string bytes, const char* name, unsigned jobs = 1);

std::string repeated(std::string_view text, std::size_t times);

// `count` different lines that are valid in N-Triples, N-Quads, Turtle and TriG.
std::string numbered_triples(std::size_t count, std::string_view line_end = "\n");

// An RDF/XML document, with the prefixes rdf and e, whose second line is `content`.
std::string in_rdf_root(std::string_view content);

}  // namespace roost::testing
