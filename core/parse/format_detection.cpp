#include "core/parse/format_detection.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "core/error.h"
#include "core/io/utf8.h"
#include "core/rdf/characters.h"
#include "core/rdf/vocabulary.h"

namespace roost {
namespace {

constexpr std::array<std::pair<std::string_view, RdfFormat>, 14> format_names = {{
    {"nt", RdfFormat::ntriples},
    {"ntriples", RdfFormat::ntriples},
    {"n-triples", RdfFormat::ntriples},
    {"nq", RdfFormat::nquads},
    {"nquads", RdfFormat::nquads},
    {"n-quads", RdfFormat::nquads},
    {"ttl", RdfFormat::turtle},
    {"turtle", RdfFormat::turtle},
    {"n3", RdfFormat::turtle},
    {"trig", RdfFormat::trig},
    {"rdfxml", RdfFormat::rdfxml},
    {"rdf/xml", RdfFormat::rdfxml},
    {"rdf", RdfFormat::rdfxml},
    {"xml", RdfFormat::rdfxml},
}};

std::optional<RdfFormat> format_named(std::string_view name) {
  for (const auto& [known, format] : format_names) {
    if (known == name) return format;
  }
  return std::nullopt;
}

bool contains_text(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::string_view after_space_and_comments(std::string_view text) {
  while (!text.empty() && (is_white_space(text[0]) || text[0] == '#')) {
    text.remove_prefix(text[0] == '#' ? std::min(text.find_first_of("\r\n"), text.size()) : 1);
  }
  return text;
}

// The root's start tag, past the XML declaration, comments and the DOCTYPE.
std::string_view first_element(std::string_view xml) {
  while (true) {
    xml.remove_prefix(std::min(xml.find('<'), xml.size()));
    if (!xml.starts_with("<?") && !xml.starts_with("<!")) return xml.substr(0, xml.find('>'));
    xml.remove_prefix(xml.starts_with("<!--") ? std::min(xml.find("-->"), xml.size()) : 1);
  }
}

// An IRI also starts with '<', but holds no white space.
bool starts_as_xml(std::string_view start) {
  if (!start.starts_with('<')) return false;
  const std::string_view tag = start.substr(0, start.find('>'));
  if (tag.starts_with("<!--") || tag.starts_with("<!DOCTYPE") || tag.starts_with("<?xml")) return true;
  return contains_text(tag, "xmlns") && tag.find_first_of(" \t\r\n") != std::string_view::npos;
}

bool starts_with_directive(std::string_view start) {
  const std::string word = ascii_lower_case(start.substr(0, start.find_first_of(" \t\r\n<:")));
  return is_among(word, {"@prefix", "@base", "prefix", "base"});
}

std::optional<std::string_view> foreign_container(std::string_view head) {
  constexpr std::size_t tar_magic_offset = 257;
  if (head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06")) {
    return "a zip archive; unpack it and load the folder, or pipe `unzip -p` into `roost load -`";
  }
  if (head.size() > tar_magic_offset && head.substr(tar_magic_offset).starts_with("ustar") &&
      head[tar_magic_offset - 1] == '\0') {
    return "a tar archive; unpack it and load the folder";
  }
  if (head.starts_with("7z\xBC\xAF") || head.starts_with("Rar!") || head.starts_with("\x04\x22\x4D\x18")) {
    return "a 7z, RAR or LZ4 archive; unpack it first (Roost reads gzip, zstd, bzip2 and xz)";
  }
  if (head.starts_with("$HDT")) return "HDT; convert it to N-Triples, for example with `hdt2rdf`";
  if (head.starts_with("version https://git-lfs"))
    return "a Git LFS pointer, not the data; run `git lfs pull`";
  return std::nullopt;
}

std::optional<std::string_view> foreign_syntax(std::string_view start) {
  const bool xml = starts_as_xml(start);
  const std::string_view root = xml ? first_element(start) : start.substr(0, start.find('>'));
  const std::string_view root_name = root.substr(0, root.find_first_of(" \t\r\n"));
  if (is_among(ascii_lower_case(root_name), {"<html", "<head", "<body"}) ||
      ascii_lower_case(start.substr(0, 14)) == "<!doctype html") {
    return "an HTML page, not RDF; a download may have saved an error or login page, so fetch the raw file "
           "again";
  }
  if (xml && is_among(root_name, {"<Ontology", "<owl:Ontology"}) && contains_text(root, owl::ns) &&
      !contains_text(root, ":about")) {
    return "OWL/XML, which is not RDF/XML; save it as Turtle or RDF/XML, for example in Protégé or with "
           "`robot convert`";
  }
  if (start.starts_with('{') || start.starts_with('[')) {
    const std::string_view next = after_space_and_comments(start.substr(1));
    if (next.starts_with(start[0] == '{' ? '"' : '{')) {
      return "JSON or JSON-LD, which Roost does not read; convert JSON-LD to N-Quads, for example with `riot "
             "--output=nq`";
    }
  }
  for (const std::string_view keyword : {"Prefix", "Ontology"}) {
    if (!start.starts_with(keyword)) continue;
    const std::string_view next = start.substr(keyword.size());
    if (next.starts_with(':')) {
      return "OWL Manchester syntax; save it as Turtle or RDF/XML, for example in Protégé or with `robot "
             "convert`";
    }
    if (after_space_and_comments(next).starts_with('(')) {
      return "OWL functional syntax; save it as Turtle or RDF/XML, for example in Protégé or with `robot "
             "convert`";
    }
  }
  if (start.starts_with("format-version:"))
    return "an OBO file; convert it to Turtle, for example with `robot convert`";
  return std::nullopt;
}

struct TrialCounts {
  std::size_t good = 0;
  std::size_t bad = 0;
};

TrialCounts try_reading(std::string_view text, RdfFormat format) {
  TrialCounts counts;
  ReadOptions options{.format = format, .base = "file:///"};
  options.on_reject = [&](const RejectedStatement&) { ++counts.bad; };
  try {
    read_statements(*open_text(std::string(text)), options,
                    [&](const StatementBatch& batch) { counts.good += batch.statements.size(); });
  } catch (const Error&) {
    ++counts.bad;
  }
  return counts;
}

// N-Quads covers N-Triples, and TriG covers Turtle. The first is faster and skips bad lines exactly,
// so it is chosen unless TriG reads more.
RdfFormat line_format_or_trig(std::string_view head) {
  if (head.size() >= detection_size) head = head.substr(0, head.find_last_of("\r\n") + 1);
  const TrialCounts lines = try_reading(head, RdfFormat::nquads);
  if (lines.good == 0 && lines.bad == 0) return RdfFormat::trig;
  if (lines.bad == 0) return RdfFormat::nquads;
  const TrialCounts trig = try_reading(head, RdfFormat::trig);
  return lines.good == 0 || trig.bad == 0 || trig.good > lines.good + lines.bad / 2 ? RdfFormat::trig
                                                                                    : RdfFormat::nquads;
}

}  // namespace

RdfFormat parse_rdf_format(std::string_view name) {
  if (const auto format = format_named(ascii_lower_case(name))) return *format;
  throw UsageError(fmt::format("unknown RDF format '{}'; use nt, nq, ttl, trig or rdfxml", name));
}

FileNameHint hint_from_name(const std::filesystem::path& path) {
  FileNameHint hint;
  std::filesystem::path name = ascii_lower_case(path.filename().string());
  while (is_among(name.extension().string(), {".gz", ".gzip", ".zst", ".zstd", ".bz2", ".xz"})) {
    hint.compressed = true;
    name = name.stem();
  }
  if (name.has_extension()) hint.extension = name.extension().string().substr(1);
  hint.rdf = is_among(hint.extension, {"owl", "rdf", "rdfs", "rdfxml", "xml", "n3"});
  if (!hint.rdf) hint.format = format_named(hint.extension);
  hint.rdf = hint.rdf || hint.format;
  return hint;
}

bool mentions_rdf_namespace(std::string_view head) { return contains_text(head, rdf::ns); }

DetectedFormat detect_format(const ReadOptions& options, std::string_view head) {
  const auto refuse = [&](std::string_view what) {
    return Error(fmt::format("{}: this is {}", input_name(options.name), what));
  };
  const std::string_view start = after_space_and_comments(head);
  const FileNameHint hint = hint_from_name(options.name);
  if (const auto what = foreign_container(head)) throw refuse(*what);
  if (const auto what = foreign_syntax(start)) throw refuse(*what);
  if (options.format) return {*options.format};

  if (starts_as_xml(start)) {
    if (hint.extension != "rdf" && !first_element(start).empty() && !mentions_rdf_namespace(head)) {
      throw refuse(
          "XML that does not use the RDF namespace; if it is RDF/XML all the same, use --format rdfxml");
    }
    return {RdfFormat::rdfxml};
  }
  if (hint.format) return {*hint.format};
  // Read as TriG, the formulas of real N3 would pass for asserted graphs.
  if (hint.extension == "n3") return {RdfFormat::turtle};
  if (starts_with_directive(start)) return {RdfFormat::trig};
  if (start.starts_with("<rdf:RDF")) return {RdfFormat::rdfxml};
  return {line_format_or_trig(head), true};
}

}  // namespace roost
