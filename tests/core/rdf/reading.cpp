#include "tests/core/rdf/reading.h"

#include <sstream>
#include <utility>

#include "core/error.h"
#include "core/rdf/writer.h"

namespace roost::testing {

std::string as_nquads(const std::vector<Quad>& quads) {
  std::ostringstream out;
  StatementWriter writer(out, RdfFormat::nquads);
  for (const Quad& quad : quads) writer.write(quad);
  writer.finish();
  return out.str();
}

std::string read_as_nquads(std::string bytes, const ReadOptions& options) {
  try {
    return as_nquads(read_document(*open_text(std::move(bytes)), options).quads);
  } catch (const Error& error) {
    return std::string("error: ") + error.what();
  }
}

std::string read_as_nquads(std::string bytes, const char* name) {
  return read_as_nquads(std::move(bytes), ReadOptions{.name = name, .base = "http://base/dir/file"});
}

SkippingResult read_skipping_bad(std::string bytes, const char* name, unsigned jobs) {
  SkippingResult result;
  ReadOptions options{.name = name, .jobs = jobs};
  options.on_reject = [&](const RejectedStatement& reject) {
    result.rejects.push_back(reject);
    result.lines.push_back(reject.line);
  };
  result.nquads = read_as_nquads(std::move(bytes), options);
  return result;
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  all.reserve(text.size() * times);
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

std::string numbered_triples(std::size_t count, std::string_view line_end) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) {
    text += "<http://example.org/subject/" + std::to_string(i / 3) + "> <http://example.org/number> \"né " +
            std::to_string(i) + "\" .";
    text += line_end;
  }
  return text;
}

std::string in_rdf_root(std::string_view content) {
  return "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:e='e:'>\n" +
         std::string(content) + "\n</rdf:RDF>";
}

}  // namespace roost::testing
