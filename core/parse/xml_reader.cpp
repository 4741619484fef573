#include "core/parse/xml_reader.h"

#include <expat.h>
#include <fmt/core.h>

#include <algorithm>
#include <exception>
#include <map>
#include <new>
#include <set>

#include "core/parse/size_limits.h"
#include "core/parse/term_syntax.h"
#include "core/parse/text_window.h"

namespace roost::parse {
namespace {

constexpr char name_separator = '\x1F';  // XML cannot hold it

// Expat gives "local", "space|local" or "space|local|prefix".
XmlName split_xml_name(std::string_view name) {
  const std::size_t first = name.find(name_separator);
  if (first == std::string_view::npos) return {{}, name, {}};
  const std::string_view rest = name.substr(first + 1);
  const std::size_t second = rest.find(name_separator);
  return {name.substr(0, first), rest.substr(0, second),
          second == std::string_view::npos ? "" : rest.substr(second + 1)};
}

std::string_view or_empty(const char* text) { return text != nullptr ? text : ""; }

}  // namespace

std::string XmlName::written() const {
  return prefix.empty() ? std::string(local) : std::string(prefix).append(":").append(local);
}

class XmlReader::Expat {
 public:
  explicit Expat(XmlHandler& handler)
      : handler_(handler), parser_(XML_ParserCreateNS("UTF-8", name_separator), XML_ParserFree) {
    XML_Parser parser = parser_.get();
    if (parser == nullptr) throw std::bad_alloc();
    XML_SetUserData(parser, this);
    XML_SetReturnNSTriplet(parser, 1);
    XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_SetElementHandler(parser, call<&Expat::start_element>, call<&Expat::end_element>);
    XML_SetCharacterDataHandler(parser, call<&Expat::text>);
    XML_SetCommentHandler(parser, call<&Expat::comment>);
    XML_SetProcessingInstructionHandler(parser, call<&Expat::instruction>);
    XML_SetStartNamespaceDeclHandler(parser, call<&Expat::declare_namespace>);
    XML_SetEntityDeclHandler(parser, call<&Expat::declare_entity>);
    XML_SetSkippedEntityHandler(parser, call<&Expat::skip_entity>);
    XML_SetExternalEntityRefHandler(
        parser,
        [](XML_Parser from, const char* context, const char*, const char* system, const char*) -> int {
          call<&Expat::external_entity>(XML_GetUserData(from), context, system);
          return XML_STATUS_OK;
        });
  }

  void read(ByteSource& text) {
    TextWindow block;
    for (bool more = true; more;) {
      if (unreported_ > max_token_size) fail_too_long();
      block.truncate(0);
      // Expat scans an unfinished tag again with each block, so blocks double while one lasts.
      more =
          block.extend(text, std::max(chunk_size / 4, std::min(unreported_, max_token_size - unreported_)));
      unreported_ += block.size();
      const XML_Status status =
          XML_Parse(parser_.get(), block.begin(), static_cast<int>(block.size()), more ? 0 : 1);
      if (failure_) std::rethrow_exception(failure_);
      if (status == XML_STATUS_OK) continue;
      const ParseError fault = error(describe_error());
      throw XML_GetErrorCode(parser_.get()) == XML_ERROR_AMPLIFICATION_LIMIT_BREACH ? past_limit(fault)
                                                                                    : fault;
    }
  }

  ParseError error(const std::string& cause) const {
    return {XML_GetCurrentLineNumber(parser_.get()), XML_GetCurrentColumnNumber(parser_.get()) + 1, cause};
  }

 private:
  // Exceptions must not cross Expat's C frames.
  template <auto Method, typename... Arguments>
  static void call(void* data, Arguments... arguments) {
    auto& self = *static_cast<Expat*>(data);
    if (self.failure_) return;
    self.unreported_ = 0;
    try {
      (self.*Method)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
      XML_StopParser(self.parser_.get(), XML_FALSE);
    }
  }

  void start_element(const char* name, const char** attributes) {
    if (++depth_ > 2 * max_nesting) {
      throw past_limit(
          error(fmt::format("nesting is deeper than the limit of {} elements", 2 * max_nesting)));
    }
    if (lenient_about_entities_) {
      check_entities_in(
          current_input().substr(0, static_cast<std::size_t>(XML_GetCurrentByteCount(parser_.get()))));
    }
    attributes_.clear();
    for (; *attributes != nullptr; attributes += 2)
      attributes_.push_back({split_xml_name(attributes[0]), attributes[1]});
    handler_.start_element(split_xml_name(name), attributes_);
  }

  void end_element(const char* name) {
    --depth_;
    handler_.end_element(split_xml_name(name));
  }

  void text(const char* piece, int size) { handler_.text({piece, static_cast<std::size_t>(size)}); }

  void comment(const char* content) { handler_.markup(fmt::format("<!--{}-->", content)); }

  void instruction(const char* target, const char* data) {
    handler_.markup(fmt::format("<?{}{}{}?>", target, *data != '\0' ? " " : "", data));
  }

  void declare_namespace(const char* prefix, const char* iri) {
    handler_.declare_namespace(or_empty(prefix), or_empty(iri));
  }

  void declare_entity(const char* name, int parameter, const char* value, int size, const char* /*base*/,
                      const char* /*system*/, const char* /*public_id*/, const char* /*notation*/) {
    // Expat's expansion recurses once for each entity in a chain.
    if (value != nullptr &&
        std::string_view(value, static_cast<std::size_t>(size)).find_first_of("&%") !=
            std::string_view::npos &&
        ++nesting_entities_ > max_nesting) {
      throw past_limit(error(fmt::format("more than {} entities refer to other entities", max_nesting)));
    }
    if (parameter != 0) {
      lenient_about_entities_ = true;
    } else if (value != nullptr) {
      unchecked_entities_.emplace(name, std::string(value, static_cast<std::size_t>(size)));
    }
  }

  void skip_entity(const char* name, int parameter) {
    if (parameter == 0) fail_undeclared(name);
    lenient_about_entities_ = true;
  }

  void external_entity(const char* context, const char* system) {
    if (context != nullptr) {
      throw error(fmt::format("the external entity \"{}\" is not read; put its text in the file",
                              excerpt(or_empty(system))));
    }
    lenient_about_entities_ = true;  // an external DTD, which most documents do not need
  }

  // Where an unread DTD might declare it, Expat silently drops an unknown entity from an attribute.
  void check_entities_in(std::string_view tag) {
    for (std::size_t at = tag.find('&'); at != std::string_view::npos; at = tag.find('&', at + 1)) {
      const std::string name(tag.substr(at + 1, tag.find(';', at) - at - 1));
      if (name.starts_with('#') || !checked_entities_.insert(name).second) continue;
      const auto entity = unchecked_entities_.extract(name);
      if (entity.empty()) fail_undeclared(name);
      check_entities_in(entity.mapped());
    }
  }

  [[noreturn]] void fail_undeclared(std::string_view name) const {
    throw error(fmt::format("the entity &{}; is not declared in the file, and external DTDs are not read",
                            excerpt(name)));
  }

  [[noreturn]] void fail_too_long() const {
    throw past_limit(error(
        fmt::format("the tag or comment is longer than the limit of {} MiB", max_token_size / mebibyte)));
  }

  std::string_view current_input() const {
    int offset = 0;
    int size = 0;
    const char* buffer = XML_GetInputContext(parser_.get(), &offset, &size);
    return buffer != nullptr ? std::string_view(buffer + offset, buffer + size) : std::string_view();
  }

  std::string describe_error() const {
    const XML_Error code = XML_GetErrorCode(parser_.get());
    if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      return "entities expand to more than the limit of 100 times the input (an XML entity explosion)";
    }
    if (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN) {
      return "the XML ends before its root element is closed; the file may be truncated";
    }
    const std::string_view rest = current_input();
    if (code == XML_ERROR_INVALID_TOKEN && !rest.empty() && decode_utf8(rest).size == 0) {
      return not_utf8_cause(rest[0]) + ", or name its encoding in the XML declaration";
    }
    return fmt::format("malformed XML: {}", XML_ErrorString(code));
  }

  XmlHandler& handler_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::exception_ptr failure_;
  std::vector<XmlAttribute> attributes_;
  std::size_t depth_ = 0;
  std::size_t unreported_ = 0;  // bytes given to Expat since its last event
  std::size_t nesting_entities_ = 0;
  bool lenient_about_entities_ = false;
  std::map<std::string, std::string> unchecked_entities_;
  std::set<std::string> checked_entities_ = {"amp", "lt", "gt", "quot", "apos"};
};

XmlReader::XmlReader(XmlHandler& handler) : expat_(std::make_unique<Expat>(handler)) {}

XmlReader::~XmlReader() = default;

void XmlReader::read(ByteSource& text) { expat_->read(text); }

ParseError XmlReader::error(const std::string& cause) const { return expat_->error(cause); }

}  // namespace roost::parse
