// SPARQL Query Results XML Format, and RDF/XML.
#include <fmt/core.h>

#include "core/error.h"
#include "core/rdf/vocabulary.h"
#include "query/results/text_writer.h"

namespace roost::sparql {
namespace {

constexpr std::string_view xml_start =
    "<?xml version=\"1.0\"?>\n<sparql xmlns=\"http://www.w3.org/2005/sparql-results#\">\n";

[[noreturn]] void throw_not_xml(unsigned character) {
  throw Error(fmt::format("a value holds the character U+{:04X}, which XML cannot carry; use json or tsv",
                          character));
}

void append_xml_text(std::string& out, std::string_view text) {
  constexpr unsigned char last_block = 0xEF;  // starts U+FFFE and U+FFFF in UTF-8
  append_escaped(
      out, text,
      [](unsigned char byte) {
        return byte < ' ' || byte == '<' || byte == '>' || byte == '&' || byte == '"' || byte == last_block;
      },
      [&](std::size_t i) {
        switch (const char byte = text[i]) {
          case '<':
            out += "&lt;";
            break;
          case '>':
            out += "&gt;";
            break;
          case '&':
            out += "&amp;";
            break;
          case '"':
            out += "&quot;";
            break;
          case '\r':
            out += "&#13;";
            break;
          case '\n':
          case '\t':
            out += byte;
            break;
          default:
            if (static_cast<unsigned char>(byte) != last_block)
              throw_not_xml(static_cast<unsigned char>(byte));
            if (text.substr(i, 3) == "\xEF\xBF\xBE") throw_not_xml(0xFFFE);
            if (text.substr(i, 3) == "\xEF\xBF\xBF") throw_not_xml(0xFFFF);
            out += byte;
        }
      });
}

void append_xml_term(std::string& out, const TermView& term) {
  const std::string_view element = term.kind == TermKind::iri     ? "uri"
                                   : term.kind == TermKind::blank ? "bnode"
                                                                  : "literal";
  out += '<';
  out += element;
  if (!term.language.empty() || !term.datatype.empty()) {
    out += term.language.empty() ? " datatype=\"" : " xml:lang=\"";
    append_xml_text(out, term.language.empty() ? term.datatype : term.language);
    out += '"';
  }
  out += '>';
  append_xml_text(out, term.value);
  out += "</";
  out += element;
  out += '>';
}

class XmlWriter : public TextWriter {
 public:
  using TextWriter::TextWriter;

  void begin_solutions(const std::vector<std::string>& variables) override {
    text() += xml_start;
    text() += "<head>";
    for (const std::string& variable : variables) {
      text() += fmt::format("<variable name=\"{}\"/>", variable);
      openings_.push_back(fmt::format("<binding name=\"{}\">", variable));
    }
    text() += "</head>\n<results>\n";
    end_ = "</results>\n</sparql>\n";
  }

  void solution(Solution cells) override {
    text() += "<result>";
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (!cells[i]) continue;
      text() += openings_[i];
      append_xml_term(text(), *cells[i]);
      text() += "</binding>";
    }
    text() += "</result>\n";
    end_row();
  }

  void boolean(bool answer) override {
    text() += fmt::format("{}<head/>\n<boolean>{}</boolean>\n</sparql>\n", xml_start, answer);
  }

 private:
  void write_end() override { text() += end_; }
  void write_failure() override { text() += '\n'; }

  std::vector<std::string> openings_;
  std::string_view end_;
};

// An element for each triple, so that it streams.
class RdfXmlWriter : public TextWriter {
 public:
  using TextWriter::TextWriter;

  void begin_graph() override {
    text() += fmt::format("<?xml version=\"1.0\"?>\n<rdf:RDF xmlns:rdf=\"{}\">\n", rdf::ns);
  }

  void triple(const TermView& subject, const TermView& predicate, const TermView& object) override {
    const std::string_view name = element_name(predicate.value);
    text() += "<rdf:Description";
    refer_to(subject, "rdf:about");
    text().append("><p:").append(name);
    attribute("xmlns:p", predicate.value.substr(0, predicate.value.size() - name.size()));
    if (object.kind != TermKind::literal) refer_to(object, "rdf:resource");
    if (!object.language.empty()) attribute("xml:lang", object.language);
    if (!object.datatype.empty()) attribute("rdf:datatype", object.datatype);
    text() += '>';
    if (object.kind == TermKind::literal) append_xml_text(text(), object.value);
    text().append("</p:").append(name).append("></rdf:Description>\n");
    end_row();
  }

 private:
  static std::string_view element_name(std::string_view iri) {
    std::string_view name = iri.substr(
        iri.find_last_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789.-") + 1);
    name.remove_prefix(std::min(name.size(), name.find_first_not_of("0123456789.-")));
    if (name.empty()) throw Error(fmt::format("RDF/XML cannot spell the predicate <{}>; use ttl or nt", iri));
    return name;
  }

  void attribute(std::string_view name, std::string_view value) {
    text().append(" ").append(name).append("=\"");
    append_xml_text(text(), value);
    text() += '"';
  }

  void refer_to(const TermView& resource, std::string_view by_iri) {
    resource.kind == TermKind::iri ? attribute(by_iri, resource.value)
                                   : attribute("rdf:nodeID", 'b' + std::string(resource.value));
  }

  void write_end() override { text() += "</rdf:RDF>\n"; }
  void write_failure() override { text() += '\n'; }
};

}  // namespace

std::unique_ptr<ResultSink> make_rdfxml_writer(TextOutput output) {
  return std::make_unique<RdfXmlWriter>(std::move(output));
}

std::unique_ptr<ResultSink> make_xml_writer(TextOutput output) {
  return std::make_unique<XmlWriter>(std::move(output));
}

}  // namespace roost::sparql
