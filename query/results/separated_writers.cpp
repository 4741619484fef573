// SPARQL 1.1 Query Results CSV and TSV Formats.
#include <algorithm>

#include "core/rdf/writer.h"
#include "query/results/text_writer.h"

namespace roost::sparql {
namespace {

void append_csv_field(std::string& out, const TermView& term) {
  if (term.kind == TermKind::blank) out += "_:";
  const auto needs_quotes = [](char c) { return c == '"' || c == ',' || c == '\n' || c == '\r'; };
  // Quoting the empty string keeps it apart from an unbound variable, as PostgreSQL's COPY reads them.
  if (!term.value.empty() && std::ranges::none_of(term.value, needs_quotes)) {
    out += term.value;
    return;
  }
  out += '"';
  append_escaped(
      out, term.value, [](unsigned char byte) { return byte == '"'; }, [&](std::size_t) { out += "\"\""; });
  out += '"';
}

void append_tsv_field(std::string& out, const TermView& term) {
  static const Prefixes none;
  append_turtle(out, term, none);
}

struct Dialect {
  char separator;
  std::string_view line_end;
  std::string_view variable_mark;
  void (*append_field)(std::string&, const TermView&);
};

class SeparatedWriter : public TextWriter {
 public:
  SeparatedWriter(const Dialect& dialect, TextOutput output)
      : TextWriter(std::move(output)), dialect_(dialect) {}

  void begin_solutions(const std::vector<std::string>& variables) override {
    for (const std::string& variable : variables) {
      if (&variable != &variables.front()) text() += dialect_.separator;
      text() += dialect_.variable_mark;
      text() += variable;
    }
    text() += dialect_.line_end;
  }

  void solution(Solution cells) override {
    for (const auto& cell : cells) {
      if (&cell != &cells.front()) text() += dialect_.separator;
      if (cell) dialect_.append_field(text(), *cell);
    }
    text() += dialect_.line_end;
    end_row();
  }

 private:
  Dialect dialect_;
};

}  // namespace

std::unique_ptr<ResultSink> make_csv_writer(TextOutput output) {
  return std::make_unique<SeparatedWriter>(Dialect{',', "\r\n", "", append_csv_field}, std::move(output));
}

std::unique_ptr<ResultSink> make_tsv_writer(TextOutput output) {
  return std::make_unique<SeparatedWriter>(Dialect{'\t', "\n", "?", append_tsv_field}, std::move(output));
}

}  // namespace roost::sparql
