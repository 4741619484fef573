#include "mapper/ontology/import_catalog.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <pugixml.hpp>

#include "core/error.h"

namespace roost {
namespace {

namespace fs = std::filesystem;

std::string percent_decoded(std::string_view text) {
  std::string decoded;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view code = text.substr(at + 1, 2);
    unsigned byte = 0;
    const bool escape = text[at] == '%' && code.size() == 2 &&
                        std::from_chars(code.data(), code.data() + 2, byte, 16).ptr == code.data() + 2;
    decoded += escape ? static_cast<char>(byte) : text[at];
    if (escape) at += 2;
  }
  return decoded;
}

// Resolves a reference against a path, unless it points away from this machine.
std::optional<fs::path> local_target(const fs::path& folder, std::string_view reference) {
  if (reference.starts_with("file:")) {
    reference.remove_prefix(reference.starts_with("file:///") ? 7 : 5);
  }
  if (reference.starts_with("//") || reference.find("://") != std::string_view::npos) return std::nullopt;
  return folder / percent_decoded(reference);
}

}  // namespace

std::optional<fs::path> find_in_import_catalog(const fs::path& folder, const std::string& iri) {
  const fs::path catalog_path = folder / "catalog-v001.xml";
  if (!fs::is_regular_file(catalog_path)) return std::nullopt;
  pugi::xml_document catalog;
  if (const pugi::xml_parse_result result = catalog.load_file(catalog_path.c_str()); !result) {
    throw Error(
        fmt::format("{}: at byte {}: {}", catalog_path.string(), result.offset, result.description()));
  }
  for (const pugi::xpath_node& found : catalog.select_nodes("//*[local-name() = 'uri']")) {
    const pugi::xml_node entry = found.node();
    if (iri != entry.attribute("name").value()) continue;
    const auto base = local_target(folder, entry.parent().attribute("xml:base").value());
    auto target = base ? local_target(*base, entry.attribute("uri").value()) : std::nullopt;
    if (target && fs::is_regular_file(*target)) return target;
  }
  return std::nullopt;
}

}  // namespace roost
