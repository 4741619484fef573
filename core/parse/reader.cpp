#include "core/parse/reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/io/decompression.h"
#include "core/io/text_input.h"
#include "core/parse/format_detection.h"
#include "core/parse/line_chunks.h"
#include "core/parse/rdfxml_parser.h"
#include "core/parse/size_limits.h"
#include "core/parse/turtle_parser.h"
#include "core/rdf/iri.h"

namespace roost {
namespace {

// One consumer cannot keep up with more, and each thread holds a chunk.
constexpr unsigned max_parser_threads = 8;

std::string base_for(const ReadOptions& options) {
  if (options.base.empty()) return options.name.empty() || options.name == "-" ? "" : file_iri(options.name);
  if (!is_valid_iri(options.base)) {
    throw UsageError(
        fmt::format("the base '{}' is not an absolute IRI such as http://example.org/", options.base));
  }
  return options.base;
}

// An input that is `small` is not worth a thread.
void run_parser(ByteSource& text, const parse::ParseSettings& settings, bool small, unsigned jobs,
                const parse::ParcelChannel::Deliver& deliver) {
  using parse::ParcelChannel;
  if (settings.format == RdfFormat::ntriples || settings.format == RdfFormat::nquads) {
    parse::LineChunks chunks(text);
    ParcelChannel::run(
        small ? 0 : std::clamp(jobs, 1U, max_parser_threads),
        [&](ParcelChannel& channel) { chunks.parse_all(settings, channel); }, deliver);
    return;
  }
  const auto parse_text = [&](parse::StatementSink& sink) {
    (settings.format == RdfFormat::rdfxml ? parse::parse_rdfxml : parse::parse_turtle)(text, settings, sink);
  };
  ParcelChannel::run(
      small ? 0 : 1, [&](ParcelChannel& channel) { parse::StatementSink::run(channel, parse_text); },
      deliver);
}

// A damaged archive yields garbled text before it fails its checksum, so look a little further.
std::string archive_damage_ahead(ByteSource& text) {
  std::string block(parse::chunk_size, '\0');
  try {
    for (std::size_t total = 0, size = 1; size != 0 && total < 64 * parse::mebibyte; total += size)
      size = text.read(block);
  } catch (const DamagedArchive& damage) {
    return fmt::format("\n{}", damage.what());
  }
  return {};
}

Term resource_term(const StatementBatch& batch, std::uint32_t index) {
  const StatementBatch::Resource& resource = batch.resources[index];
  return {resource.blank ? TermKind::blank : TermKind::iri, std::string(batch[resource.name])};
}

}  // namespace

void read_statements(ByteSource& source, const ReadOptions& options,
                     const std::function<void(const StatementBatch&)>& consume) {
  const std::string name = input_name(options.name);
  parse::ParseSettings settings{.base = base_for(options), .skip_bad = static_cast<bool>(options.on_reject)};
  TextInput input(source, name);
  const std::string_view head = input.text().peek(detection_size).substr(0, detection_size);
  if (head.empty() && !input.compressed() && hint_from_name(options.name).compressed) {
    throw DamagedArchive(name + ": the archive is truncated to nothing; download or copy the file again");
  }
  const DetectedFormat detected = detect_format(options, head);
  settings.format = detected.format;

  std::uint64_t lines_before = 0;
  const auto deliver = [&](parse::Parcel& parcel) {
    if (options.on_prefix) {
      for (const auto& [prefix, iri] : parcel.prefixes) options.on_prefix(prefix, iri);
    }
    for (RejectedStatement& reject : parcel.rejects) {
      reject.line += lines_before;
      options.on_reject(reject);
    }
    if (!parcel.batch.statements.empty()) consume(parcel.batch);
    if (parcel.failure) std::rethrow_exception(parcel.failure);
    lines_before += parcel.lines;
  };
  try {
    run_parser(input.text(), settings, head.size() < detection_size, options.jobs, deliver);
  } catch (const parse::ParseError& fault) {
    std::string message =
        fmt::format("{}:{}:{}: {}", name, lines_before + fault.line(), fault.column(), fault.what());
    if (detected.guessed) {
      message +=
          fmt::format(" (read as {}, judging by how it starts; --format overrides that)",
                      detected.format == RdfFormat::nquads ? "N-Triples or N-Quads" : "Turtle or TriG");
    }
    // A pipe may never deliver more.
    if (input.compressed() && options.name != "-") message += archive_damage_ahead(input.text());
    throw ClassifiedError(fault.kind(), message);
  }
}

Quad quad_of(const StatementBatch& batch, const StatementBatch::Statement& statement) {
  Quad quad{resource_term(batch, statement.subject), resource_term(batch, statement.predicate)};
  if (statement.object != StatementBatch::none) {
    quad.object = resource_term(batch, statement.object);
  } else {
    const StatementBatch::LiteralTag& tag = batch.tags[statement.tag];
    quad.object =
        copy_of({TermKind::literal, batch[statement.lexical], batch[tag.datatype], batch[tag.language]});
  }
  if (statement.graph != StatementBatch::none) quad.graph = resource_term(batch, statement.graph);
  return quad;
}

RdfDocument read_document(ByteSource& source, ReadOptions options) {
  RdfDocument document;
  options.on_prefix = [&document, next = std::move(options.on_prefix)](std::string_view name,
                                                                       std::string_view iri) {
    document.prefixes.insert_or_assign(std::string(name), std::string(iri));
    if (next) next(name, iri);
  };
  read_statements(source, options, [&](const StatementBatch& batch) {
    for (const StatementBatch::Statement& statement : batch.statements) {
      document.quads.push_back(quad_of(batch, statement));
    }
  });
  return document;
}

RdfDocument read_document(const std::filesystem::path& path) {
  return read_document(*open_file(path), {.name = path.string()});
}

}  // namespace roost
