#include "core/parse/rdfxml_parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <memory>
#include <unordered_set>
#include <utility>

#include "core/parse/rdfxml_names.h"
#include "core/parse/size_limits.h"
#include "core/parse/term_syntax.h"
#include "core/parse/xml_literal.h"
#include "core/rdf/characters.h"
#include "core/rdf/iri.h"
#include "core/rdf/vocabulary.h"
#include "core/rdf/writer.h"

namespace roost::parse {
namespace {

// What an open element may contain.
enum class Content : std::uint8_t {
  nodes,         // rdf:RDF, or the document
  properties,    // a node element, or parseType="Resource"
  text_or_node,  // a property element whose object is not known yet
  nothing,       // a property element whose object is known
  collection,
  xml_literal,
};

struct OpenElement {
  Content content = Content::nodes;
  std::shared_ptr<const std::string> base;
  std::string language;
  Term node;  // the subject of the properties inside, or a collection's last cell
  std::uint64_t members = 0;
  // The rest is for property elements.
  std::string predicate;
  std::optional<std::string> reified_as;
  std::optional<std::string> datatype;
  std::string text;
};

std::string rdf_iri(std::string_view local) { return std::string(rdf::ns).append(local); }

TermView iri_view(std::string_view iri) { return {TermKind::iri, iri}; }

bool is_all_white_space(std::string_view text) {
  return std::all_of(text.begin(), text.end(), is_white_space);
}

std::optional<std::string> fault_in_iri(std::string_view iri) {
  if (is_valid_iri(iri)) return std::nullopt;
  if (!is_absolute_iri(iri)) return no_base_cause(iri);
  const auto* bad =
      std::find_if(iri.begin(), iri.end(), [](unsigned char c) { return !is_iri_character(c); });
  return fmt::format("<{}>: {}", excerpt(iri), bad_iri_character_cause(static_cast<unsigned char>(*bad)));
}

std::optional<std::string> fault_in_term(const TermView& term) {
  if (term.kind == TermKind::iri) return fault_in_iri(term.value);
  if (!term.datatype.empty()) return fault_in_iri(term.datatype);
  if (term.language.empty() || is_language_tag(term.language)) return std::nullopt;
  return fmt::format("xml:lang=\"{}\" is not a language tag such as en or en-GB", excerpt(term.language));
}

class RdfXmlParser final : public XmlHandler {
 public:
  RdfXmlParser(const ParseSettings& settings, StatementSink& sink)
      : xml_(*this), sink_(sink), skip_bad_(settings.skip_bad), open_(1) {
    open_[0].base = std::make_shared<const std::string>(settings.base);
  }

  void parse(ByteSource& text) { xml_.read(text); }

  void declare_namespace(std::string_view prefix, std::string_view iri) override {
    // Some writers declare a namespace again on every element.
    if (top().content == Content::xml_literal || !is_valid_iri(iri)) return;
    std::string& known = prefixes_[std::string(prefix)];
    if (known != iri) sink_.add_prefix(prefix, known = iri);
  }

  void start_element(const XmlName& name, const std::vector<XmlAttribute>& attributes) override {
    if (top().content == Content::xml_literal) {
      literal_.start_element(top().text, name, attributes);
      return check_text_size();
    }
    if (name.space.empty()) fail(fmt::format("the element <{}> has no namespace", excerpt(name.local)));
    attributes_.assign(attributes, xml_);
    push();
    if (depth_ == 1 && is_rdf_name(name, "RDF")) {
      top().content = Content::nodes;
    } else if (parent().content == Content::properties) {
      start_property(name);
    } else {
      start_node(name);
    }
  }

  void end_element(const XmlName& name) override {
    OpenElement& element = top();
    if (literal_.inside_element()) return literal_.end_element(element.text, name);
    if (element.content == Content::xml_literal) {
      emit_property(depth_, {TermKind::literal, element.text, rdf_iri("XMLLiteral")});
    } else if (element.content == Content::text_or_node) {
      emit_property(depth_, element.datatype
                                ? TermView{TermKind::literal, element.text, *element.datatype}
                                : TermView{TermKind::literal, element.text, {}, element.language});
    } else if (element.content == Content::collection) {
      extend_collection(depth_, iri_view(rdf::nil));
    }
    --depth_;
  }

  void text(std::string_view piece) override {
    if (top().content == Content::xml_literal) {
      XmlLiteralWriter::text(top().text, piece);
    } else if (top().content == Content::text_or_node) {
      top().text += piece;
    } else if (!is_all_white_space(piece)) {
      fail(fmt::format("the text \"{}\" stands where RDF/XML allows none", excerpt(piece)));
    }
    check_text_size();
  }

  void markup(std::string_view written) override {
    if (top().content == Content::xml_literal) top().text += written;
    check_text_size();
  }

 private:
  OpenElement& top() { return open_[depth_]; }
  OpenElement& parent() { return open_[depth_ - 1]; }

  void push() {
    if (++depth_ == open_.size()) open_.emplace_back();
    OpenElement& element = top();
    element.base = parent().base;
    if (attributes_.base) element.base = std::make_shared<const std::string>(resolve(*attributes_.base));
    element.language = attributes_.language ? ascii_lower_case(*attributes_.language) : parent().language;
    element.members = 0;
    element.text.clear();
  }

  void start_node(const XmlName& name) {
    const RdfAttributes& given = attributes_;
    if (is_syntax_name(name) || is_rdf_name(name, "li")) fail(name.written() + " cannot be a node element");
    if (given.resource || given.datatype || given.parse_type) {
      fail(fmt::format(
          "<{}> is a node element here, so it cannot have rdf:resource, rdf:datatype or rdf:parseType",
          excerpt(name.written())));
    }
    if ((given.about && given.id) || (given.node_id && (given.about || given.id))) {
      fail("a node element can have only one of rdf:about, rdf:ID and rdf:nodeID");
    }
    top().content = Content::properties;
    Term& node = top().node;
    if (given.id) {
      node = make_iri(declare_id(*given.id));
    } else {
      identify(node, given.about);
    }
    link_to_parent(node);
    if (!is_rdf_name(name, "Description")) emit(view_of(node), rdf::type, iri_view(iri_of(name)));
    emit_property_attributes(node);
  }

  void link_to_parent(const Term& node) {
    OpenElement& property = parent();
    if (property.content == Content::collection) {
      Term cell;
      sink_.make_blank(cell);
      extend_collection(depth_ - 1, view_of(cell));
      emit(view_of(cell), rdf::first, view_of(node));
      property.node = std::move(cell);
    } else if (property.content == Content::nothing) {
      fail("the property element already has its object, so it cannot hold this element");
    } else if (property.content == Content::text_or_node) {
      if (property.datatype || !is_all_white_space(property.text)) {
        fail("a literal cannot hold an element; escape it, or use rdf:parseType=\"Literal\"");
      }
      property.content = Content::nothing;
      emit_property(depth_ - 1, view_of(node));
    }
  }

  void extend_collection(std::size_t depth, const TermView& rest) {
    if (open_[depth].members++ == 0) {
      emit_property(depth, rest);
    } else {
      emit(view_of(open_[depth].node), rdf::rest, rest);
    }
  }

  void start_property(const XmlName& name) {
    const RdfAttributes& given = attributes_;
    if (is_syntax_name(name) || is_rdf_name(name, "Description"))
      fail(name.written() + " cannot be a property element");
    if (given.about)
      fail(fmt::format("<{}> is a property element here, so it cannot have rdf:about",
                       excerpt(name.written())));
    const bool names_object = given.resource || given.node_id || !given.properties.empty();
    if ((given.resource && given.node_id) || (given.parse_type && given.datatype) ||
        (names_object && (given.parse_type || given.datatype))) {
      fail(fmt::format("the attributes of <{}> give it more than one kind of object",
                       excerpt(name.written())));
    }
    OpenElement& element = top();
    element.predicate =
        is_rdf_name(name, "li") ? rdf_iri(fmt::format("_{}", ++parent().members)) : iri_of(name);
    element.reified_as = given.id ? std::optional(declare_id(*given.id)) : std::nullopt;
    element.datatype = given.datatype ? std::optional(resolve(*given.datatype)) : std::nullopt;
    if (element.datatype == "") fail(no_base_cause(""));

    if (names_object || given.parse_type == "Resource") {
      element.content = names_object ? Content::nothing : Content::properties;
      identify(element.node, given.resource);
      emit_property(depth_, view_of(element.node));
      emit_property_attributes(element.node);
    } else if (given.parse_type) {
      element.content = given.parse_type == "Collection" ? Content::collection : Content::xml_literal;
    } else {
      element.content = Content::text_or_node;
    }
  }

  void identify(Term& node, const std::optional<std::string_view>& reference) {
    if (reference) {
      node = make_iri(resolve(*reference));
    } else if (attributes_.node_id) {
      StatementSink::name_blank(node, *attributes_.node_id);
    } else {
      sink_.make_blank(node);
    }
  }

  // Without a base the reference stays relative, and the statements that use it are reported.
  std::string resolve(std::string_view reference) {
    const std::string& base = *top().base;
    return is_absolute_iri(base) ? resolve_iri(base, reference) : std::string(reference);
  }

  std::string declare_id(std::string_view id) {
    std::string iri = resolve(std::string("#").append(id));
    if (!ids_.insert(iri).second)
      fail(fmt::format("rdf:ID=\"{}\" is used twice; refer to it with rdf:about", excerpt(id)));
    return iri;
  }

  const std::string& iri_of(const XmlName& name) { return name_iri_.assign(name.space).append(name.local); }

  void emit_property_attributes(const Term& node) {
    for (const auto& [name, value] : attributes_.properties) {
      if (is_rdf_name(name, "type")) {
        emit(view_of(node), rdf::type, iri_view(resolve(value)));
      } else {
        emit(view_of(node), iri_of(name), {TermKind::literal, value, {}, top().language});
      }
    }
  }

  void emit_property(std::size_t depth, const TermView& object) {
    const OpenElement& property = open_[depth];
    const TermView subject = view_of(open_[depth - 1].node);
    emit(subject, property.predicate, object);
    if (!property.reified_as) return;
    const TermView statement = iri_view(*property.reified_as);
    emit(statement, rdf::type, iri_view(rdf_iri("Statement")));
    emit(statement, rdf_iri("subject"), subject);
    emit(statement, rdf_iri("predicate"), iri_view(property.predicate));
    emit(statement, rdf_iri("object"), object);
  }

  void emit(const TermView& subject, std::string_view predicate, const TermView& object) {
    std::optional<std::string> fault = fault_in_term(subject);
    if (!fault) fault = fault_in_iri(predicate);
    if (!fault) fault = fault_in_term(object);
    if (!fault) return sink_.add(subject, predicate, object);
    if (!skip_bad_) fail(*fault);
    sink_.reject({xml_.error(*fault).line(), *fault,
                  fmt::format("{} {} {} .", to_ntriples(subject), to_ntriples(iri_view(predicate)),
                              to_ntriples(object))});
  }

  void check_text_size() {
    if (top().text.size() > max_token_size) {
      throw past_limit(xml_.error(
          fmt::format("the literal is longer than the limit of {} MiB", max_token_size / mebibyte)));
    }
  }

  [[noreturn]] void fail(const std::string& cause) const { throw xml_.error(cause); }

  XmlReader xml_;
  StatementSink& sink_;
  bool skip_bad_;
  std::deque<OpenElement> open_;  // the document, then by depth; closed ones are kept for their memory
  std::size_t depth_ = 0;
  RdfAttributes attributes_;
  XmlLiteralWriter literal_;
  std::string name_iri_;
  Prefixes prefixes_;
  std::unordered_set<std::string> ids_;
};

}  // namespace

void parse_rdfxml(ByteSource& text, const ParseSettings& settings, StatementSink& sink) {
  try {
    RdfXmlParser(settings, sink).parse(text);
  } catch (const ParseError& fault) {
    if (!settings.skip_bad) throw;
    throw unskippable(fault, "in RDF/XML it skips only statements with a bad IRI or language tag");
  }
}

}  // namespace roost::parse
