// Reads XML as a stream of events with Expat, and opens no external entity.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/byte_source.h"
#include "core/parse/parcel_channel.h"

namespace roost::parse {

inline constexpr std::string_view xml_namespace = "http://www.w3.org/XML/1998/namespace";

struct XmlName {
  std::string_view space;
  std::string_view local;
  std::string_view prefix;

  std::string written() const;
};

struct XmlAttribute {
  XmlName name;
  std::string_view value;
};

// What the handler throws ends the read and comes out of `XmlReader::read`.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  virtual void declare_namespace(std::string_view prefix, std::string_view iri) = 0;
  virtual void start_element(const XmlName& name, const std::vector<XmlAttribute>& attributes) = 0;
  virtual void end_element(const XmlName& name) = 0;
  virtual void text(std::string_view piece) = 0;
  // A comment or a processing instruction, with its delimiters.
  virtual void markup(std::string_view written) = 0;
};

// Streams UTF-8 XML through Expat. It expands internal entities, within bounds, and opens nothing.
class XmlReader {
 public:
  explicit XmlReader(XmlHandler& handler);
  XmlReader(const XmlReader&) = delete;
  XmlReader& operator=(const XmlReader&) = delete;
  ~XmlReader();

  // Throws ParseError.
  void read(ByteSource& text);
  // Placed at the event that is being handled.
  ParseError error(const std::string& cause) const;

 private:
  class Expat;
  std::unique_ptr<Expat> expat_;
};

}  // namespace roost::parse
