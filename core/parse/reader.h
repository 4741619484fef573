// Reads RDF in any supported format, encoding and compression.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/io/byte_source.h"
#include "core/parse/statement_batch.h"
#include "core/rdf/format.h"
#include "core/rdf/term.h"

namespace roost {

// "nt", "ttl", "turtle", "rdfxml" and so on. Throws UsageError that lists the names.
RdfFormat parse_rdf_format(std::string_view name);

struct RejectedStatement {
  std::uint64_t line = 0;
  std::string reason;
  std::string text;
};

struct ReadOptions {
  std::string name;                 // the path, or "-": for messages, the format and the default base
  std::optional<RdfFormat> format;  // default: from the name and the content
  std::string base;                 // default: the file's own file: IRI
  unsigned jobs = 1;
  // Both are called on the thread that reads, in input order.
  std::function<void(const RejectedStatement&)> on_reject;  // if set, bad statements are skipped
  std::function<void(std::string_view name, std::string_view iri)> on_prefix;
};

// Decompresses, decodes and parses `source` on other threads, and hands the statements to
// `consume` on this one, in order. Throws Error with "name:line:column: cause" at the first fault.
void read_statements(ByteSource& source, const ReadOptions& options,
                     const std::function<void(const StatementBatch&)>& consume);

Quad quad_of(const StatementBatch& batch, const StatementBatch::Statement& statement);

struct RdfDocument {
  std::vector<Quad> quads;
  Prefixes prefixes;
};

// For inputs that fit in memory, such as ontologies.
RdfDocument read_document(ByteSource& source, ReadOptions options);
RdfDocument read_document(const std::filesystem::path& path);

}  // namespace roost
