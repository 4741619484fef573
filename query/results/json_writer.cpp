// SPARQL 1.1 Query Results JSON Format.
#include <fmt/core.h>

#include "query/results/text_writer.h"

namespace roost::sparql {
namespace {

void append_json_string(std::string& out, std::string_view text) {
  out += '"';
  append_escaped(
      out, text, [](unsigned char byte) { return byte < ' ' || byte == '"' || byte == '\\'; },
      [&](std::size_t i) {
        const std::size_t known = std::string_view("\"\\\n\r\t").find(text[i]);
        if (known == std::string_view::npos) {
          out += fmt::format("\\u{:04x}", static_cast<unsigned char>(text[i]));
        } else {
          out += '\\';
          out += std::string_view("\"\\nrt")[known];
        }
      });
  out += '"';
}

void append_json_term(std::string& out, const TermView& term) {
  out += term.kind == TermKind::iri     ? std::string_view(R"({"type":"uri","value":)")
         : term.kind == TermKind::blank ? std::string_view(R"({"type":"bnode","value":)")
                                        : std::string_view(R"({"type":"literal","value":)");
  append_json_string(out, term.value);
  if (!term.language.empty()) {
    out += R"(,"xml:lang":)";
    append_json_string(out, term.language);
  } else if (!term.datatype.empty()) {
    out += R"(,"datatype":)";
    append_json_string(out, term.datatype);
  }
  out += '}';
}

class JsonWriter : public TextWriter {
 public:
  using TextWriter::TextWriter;

  void begin_solutions(const std::vector<std::string>& variables) override {
    text() += R"({"head":{"vars":[)";
    for (const std::string& variable : variables) {
      if (!keys_.empty()) text() += ',';
      append_json_string(keys_.emplace_back(), variable);
      text() += keys_.back();
      keys_.back() += ':';
    }
    text() += R"(]},"results":{"bindings":[)";
    end_ = "\n]}}\n";
  }

  void solution(Solution cells) override {
    text() += rows() == 0 ? "\n{" : ",\n{";
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (!cells[i]) continue;
      if (text().back() != '{') text() += ',';
      text() += keys_[i];
      append_json_term(text(), *cells[i]);
    }
    text() += '}';
    end_row();
  }

  void boolean(bool answer) override { text() += fmt::format("{{\"head\":{{}},\"boolean\":{}}}\n", answer); }

 private:
  void write_end() override { text() += end_; }
  void write_failure() override { text() += '\n'; }

  std::vector<std::string> keys_;
  std::string_view end_;
};

}  // namespace

std::unique_ptr<ResultSink> make_json_writer(TextOutput output) {
  return std::make_unique<JsonWriter>(std::move(output));
}

}  // namespace roost::sparql
