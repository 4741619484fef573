#include "core/parse/xml_literal.h"

#include <algorithm>
#include <array>
#include <tuple>

namespace roost::parse {
namespace {

void append_xml_escaped(std::string& out, std::string_view text, std::string_view special) {
  constexpr std::string_view characters = "&<>\"\t\n\r";
  constexpr std::array<std::string_view, 7> escapes = {"&amp;", "&lt;",  "&gt;", "&quot;",
                                                       "&#x9;", "&#xA;", "&#xD;"};
  for (const char c : text) {
    if (special.find(c) == std::string_view::npos) {
      out += c;
    } else {
      out += escapes[characters.find(c)];
    }
  }
}

void append_xml_attribute(std::string& out, const std::string& name, std::string_view value) {
  out.append(" ").append(name).append("=\"");
  append_xml_escaped(out, value, "&<\"\t\n\r");
  out += '"';
}

}  // namespace

void XmlLiteralWriter::start_element(std::string& out, const XmlName& name,
                                     std::vector<XmlAttribute> attributes) {
  scope_sizes_.push_back(declared_.size());
  declare_if_needed(name);
  for (const XmlAttribute& attribute : attributes) {
    if (!attribute.name.prefix.empty()) declare_if_needed(attribute.name);
  }
  const auto own = declared_.begin() + static_cast<std::ptrdiff_t>(scope_sizes_.back());
  std::sort(own, declared_.end());
  std::sort(attributes.begin(), attributes.end(), [](const XmlAttribute& a, const XmlAttribute& b) {
    return std::tie(a.name.space, a.name.local) < std::tie(b.name.space, b.name.local);
  });

  out.append("<").append(name.written());
  for (auto declaration = own; declaration != declared_.end(); ++declaration) {
    const auto& [prefix, space] = *declaration;
    append_xml_attribute(out, prefix.empty() ? "xmlns" : "xmlns:" + prefix, space);
  }
  for (const XmlAttribute& attribute : attributes)
    append_xml_attribute(out, attribute.name.written(), attribute.value);
  out += '>';
}

void XmlLiteralWriter::end_element(std::string& out, const XmlName& name) {
  out.append("</").append(name.written()).append(">");
  declared_.resize(scope_sizes_.back());
  scope_sizes_.pop_back();
}

void XmlLiteralWriter::text(std::string& out, std::string_view piece) {
  append_xml_escaped(out, piece, "&<>\r");
}

void XmlLiteralWriter::declare_if_needed(const XmlName& name) {
  if (name.space == xml_namespace) return;
  const auto nearest = std::find_if(declared_.rbegin(), declared_.rend(), [&](const auto& declaration) {
    return declaration.first == name.prefix;
  });
  if (nearest == declared_.rend() ? !name.space.empty() : nearest->second != name.space) {
    declared_.emplace_back(name.prefix, name.space);
  }
}

}  // namespace roost::parse
