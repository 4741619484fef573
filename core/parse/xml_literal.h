// The lexical form of an rdf:XMLLiteral.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/parse/xml_reader.h"

namespace roost::parse {

// Writes the content of a parseType="Literal" element as Exclusive XML Canonicalization with comments,
// which is how RDF/XML defines its lexical form.
class XmlLiteralWriter {
 public:
  bool inside_element() const { return !scope_sizes_.empty(); }

  void start_element(std::string& out, const XmlName& name, std::vector<XmlAttribute> attributes);
  void end_element(std::string& out, const XmlName& name);
  static void text(std::string& out, std::string_view piece);

 private:
  void declare_if_needed(const XmlName& name);

  std::vector<std::pair<std::string, std::string>> declared_;  // prefix and namespace, outermost first
  std::vector<std::size_t> scope_sizes_;
};

}  // namespace roost::parse
