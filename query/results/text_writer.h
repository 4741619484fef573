// The base of the writers of result formats.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "query/results/result_writer.h"

namespace roost::sparql {

// What the formats share: a buffer, and how a result ends. A format overrides the calls of the
// query forms that it can hold.
class TextWriter : public ResultSink {
 public:
  explicit TextWriter(TextOutput output) : output_(std::move(output)) {}

  void begin_solutions(const std::vector<std::string>& variables) override;
  void solution(Solution cells) override;
  void boolean(bool answer) override;
  void begin_graph() override {}
  void triple(const TermView& subject, const TermView& predicate, const TermView& object) override;
  void finish() final;
  // Before the first row, nothing is written at all.
  void abort() noexcept final;

 protected:
  std::string& text() { return text_; }
  std::uint64_t rows() const { return rows_; }
  void end_row();

  virtual void write_end() {}
  // Must break the format's syntax, unless the missing end already does.
  virtual void write_failure();

 private:
  void flush();

  TextOutput output_;
  std::string text_;
  std::uint64_t rows_ = 0;
};

std::unique_ptr<ResultSink> make_table_writer(const Prefixes& prefixes, TextOutput output);
std::unique_ptr<ResultSink> make_csv_writer(TextOutput output);
std::unique_ptr<ResultSink> make_tsv_writer(TextOutput output);
std::unique_ptr<ResultSink> make_json_writer(TextOutput output);
std::unique_ptr<ResultSink> make_xml_writer(TextOutput output);
std::unique_ptr<ResultSink> make_rdfxml_writer(TextOutput output);
std::unique_ptr<ResultSink> make_graph_writer(RdfFormat format, const Prefixes& prefixes, TextOutput output);
std::unique_ptr<ResultSink> make_dot_writer(const Query& query, TextOutput output);

// Copies `text` in runs, and calls `escape` with the position of each byte that is `special`.
template <typename Special, typename Escape>
void append_escaped(std::string& out, std::string_view text, Special special, Escape escape) {
  std::size_t copied = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!special(static_cast<unsigned char>(text[i]))) continue;
    out.append(text.substr(copied, i - copied));
    escape(i);
    copied = i + 1;
  }
  out.append(text.substr(copied));
}

}  // namespace roost::sparql
