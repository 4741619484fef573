#include "mapper/ontology/import_catalog.h"

#include <fmt/core.h>

#include <pugixml.hpp>

#include "core/error.h"
#include "core/rdf/iri.h"

namespace roost {

namespace fs = std::filesystem;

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
    const auto base = local_path(entry.parent().attribute("xml:base").value());
    const auto target = local_path(entry.attribute("uri").value());
    if (base && target && fs::is_regular_file(folder / *base / *target)) return folder / *base / *target;
  }
  return std::nullopt;
}

}  // namespace roost
