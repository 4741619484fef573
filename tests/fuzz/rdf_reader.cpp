// Any bytes, read in every format: the reader may only throw Error, must deliver terms that survive
// writing and reading, and must read valid input the same with and without skipping.

#include <cstdint>
#include <cstdlib>
#include <optional>
#include <sstream>
#include <string>

#include "core/error.h"
#include "core/parse/reader.h"
#include "core/rdf/writer.h"

namespace {

using roost::RdfDocument;
using roost::RdfFormat;

std::optional<RdfDocument> try_read(const std::string& bytes, const roost::ReadOptions& options) {
  try {
    return roost::read_document(*roost::open_text(bytes), options);
  } catch (const roost::Error&) {
    return std::nullopt;
  }
}

void require(bool condition) {
  if (!condition) std::abort();
}

void check_round_trip(const RdfDocument& document, RdfFormat format) {
  std::ostringstream out;
  roost::StatementWriter writer(out, format, document.prefixes);
  for (const roost::Quad& quad : document.quads) writer.write(quad);
  writer.finish();
  std::optional<RdfDocument> again = try_read(out.str(), {.format = format});
  require(again.has_value());
  const auto undo_label_escape = [&](roost::Term& term) {
    if (format == RdfFormat::trig && term.kind == roost::TermKind::blank && term.value.starts_with('_'))
      term.value.erase(0, 1);
  };
  for (roost::Quad& quad : again->quads) {
    undo_label_escape(quad.subject);
    undo_label_escape(quad.object);
    if (quad.graph) undo_label_escape(*quad.graph);
  }
  require(again->quads == document.quads);
}

void check_format(const std::string& bytes, std::optional<RdfFormat> format) {
  roost::ReadOptions options{.format = format, .base = "http://example.org/a/b?c"};
  const std::optional<RdfDocument> strict = try_read(bytes, options);
  bool rejected = false;
  options.on_reject = [&](const roost::RejectedStatement&) { rejected = true; };
  const std::optional<RdfDocument> skipping = try_read(bytes, options);
  require(strict.has_value() == (skipping && !rejected));
  if (strict) require(strict->quads == skipping->quads);
  if (!skipping) return;
  check_round_trip(*skipping, RdfFormat::nquads);
  check_round_trip(*skipping, RdfFormat::trig);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  check_format(bytes, std::nullopt);
  for (const RdfFormat format :
       {RdfFormat::ntriples, RdfFormat::nquads, RdfFormat::turtle, RdfFormat::trig, RdfFormat::rdfxml}) {
    check_format(bytes, format);
  }
  return 0;
}
