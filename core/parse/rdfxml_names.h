// What the RDF/XML grammar makes of element and attribute names.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/parse/xml_reader.h"

namespace roost::parse {

// One element's attributes, sorted by their role. The views last as long as the XML event.
struct RdfAttributes {
  std::optional<std::string_view> about, id, node_id, resource, datatype, parse_type, language, base;
  std::vector<XmlAttribute> properties;

  // Throws ParseError, placed by `xml`, for an attribute that RDF/XML allows nowhere.
  void assign(const std::vector<XmlAttribute>& attributes, const XmlReader& xml);
};

bool is_rdf_name(const XmlName& name, std::string_view local);

// Names such as rdf:about, which can be neither a class nor a property.
bool is_syntax_name(const XmlName& name);

}  // namespace roost::parse
