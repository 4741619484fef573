// SPARQL Query Results XML Format.
#include <fmt/core.h>

#include "core/error.h"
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

}  // namespace

std::unique_ptr<ResultSink> make_xml_writer(TextOutput output) {
  return std::make_unique<XmlWriter>(std::move(output));
}

}  // namespace roost::sparql
