// Tells an input's format from its name and its first bytes.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "core/parse/reader.h"

namespace roost {

// How much of an input's text detection looks at.
inline constexpr std::size_t detection_size = std::size_t{64} * 1024;

struct FileNameHint {
  std::string extension;            // in lower case, without the dot or a compression suffix
  bool compressed = false;          // it had such a suffix
  bool rdf = false;                 // RDF files have this extension
  std::optional<RdfFormat> format;  // only where the extension is reliable
};

FileNameHint hint_from_name(const std::filesystem::path& path);

// Whether XML that starts with `head` uses the RDF namespace.
bool mentions_rdf_namespace(std::string_view head);

struct DetectedFormat {
  RdfFormat format = RdfFormat::trig;
  bool guessed = false;  // a later part of the input could prove it wrong
};

// `head` is the start of the text, or all of it if shorter than `detection_size`. Throws Error, naming
// the cause and the remedy, for content that Roost recognises and cannot read.
DetectedFormat detect_format(const ReadOptions& options, std::string_view head);

}  // namespace roost
