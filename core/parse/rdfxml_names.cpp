#include "core/parse/rdfxml_names.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/parse/term_syntax.h"
#include "core/rdf/characters.h"
#include "core/rdf/vocabulary.h"

namespace roost::parse {
namespace {

bool is_ncname(std::string_view name) {
  if (!is_pn_chars_u(decode_utf8(name).code_point)) return false;
  while (!name.empty()) {
    const auto [c, size] = decode_utf8(name);
    if (!is_pn_chars(c) && c != '.') return false;
    name.remove_prefix(size);
  }
  return true;
}

bool is_reserved_by_xml(const XmlName& name) {
  return ascii_lower_case((name.prefix.empty() ? name.local : name.prefix).substr(0, 3)) == "xml";
}

// The first RDF specification let these go without a prefix.
bool may_be_unqualified(std::string_view local) {
  return local == "ID" || local == "about" || local == "resource" || local == "parseType" || local == "type";
}

std::optional<std::string_view>* field_for(RdfAttributes& attributes, const XmlName& name) {
  if (name.space == xml_namespace && name.local == "lang") return &attributes.language;
  if (name.space == xml_namespace && name.local == "base") return &attributes.base;
  if (name.space != rdf::ns) return nullptr;
  if (name.local == "about") return &attributes.about;
  if (name.local == "resource") return &attributes.resource;
  if (name.local == "datatype") return &attributes.datatype;
  if (name.local == "ID") return &attributes.id;
  if (name.local == "nodeID") return &attributes.node_id;
  return name.local == "parseType" ? &attributes.parse_type : nullptr;
}

}  // namespace

void RdfAttributes::assign(const std::vector<XmlAttribute>& attributes, const XmlReader& xml) {
  about = id = node_id = resource = datatype = parse_type = language = base = std::nullopt;
  properties.clear();
  for (auto [name, value] : attributes) {
    if (name.space.empty() && may_be_unqualified(name.local)) name.space = rdf::ns;
    if (auto* field = field_for(*this, name)) {
      if (*field) throw xml.error(fmt::format("rdf:{} is given twice", name.local));
      if ((field == &id || field == &node_id) && !is_ncname(value)) {
        throw xml.error(fmt::format("{}=\"{}\" is not an XML name", name.written(), excerpt(value)));
      }
      *field = value;
    } else if (is_reserved_by_xml(name)) {
      continue;
    } else if (name.space.empty()) {
      throw xml.error(fmt::format("the attribute '{}' has no namespace", excerpt(name.local)));
    } else if (is_syntax_name(name) || is_rdf_name(name, "li") || is_rdf_name(name, "Description")) {
      throw xml.error(fmt::format("{} cannot be an attribute", name.written()));
    } else {
      properties.push_back({name, value});
    }
  }
}

bool is_rdf_name(const XmlName& name, std::string_view local) {
  return name.local == local && name.space == rdf::ns;
}

bool is_syntax_name(const XmlName& name) {
  constexpr std::array<std::string_view, 10> names = {
      "RDF",    "ID",       "about",     "parseType",       "resource",
      "nodeID", "datatype", "aboutEach", "aboutEachPrefix", "bagID"};
  return name.space == rdf::ns && std::find(names.begin(), names.end(), name.local) != names.end();
}

}  // namespace roost::parse
