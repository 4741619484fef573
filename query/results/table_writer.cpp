// An aligned table for people, with terms as in Turtle.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/io/printable.h"
#include "core/rdf/writer.h"
#include "query/results/text_writer.h"

namespace roost::sparql {
namespace {

// The first rows are held back to find the widths; later ones stream, and a wider cell pushes its
// neighbours aside. Nothing is ever cut off.
constexpr std::size_t rows_measured = 1000;
constexpr std::size_t bytes_measured = std::size_t{4} << 20U;
// One long text must not pad every other row.
constexpr std::size_t widest_column = 100;

class TableWriter : public TextWriter {
 public:
  TableWriter(Prefixes prefixes, TextOutput output)
      : TextWriter(std::move(output)), prefixes_(std::move(prefixes)) {}

  void begin_solutions(const std::vector<std::string>& variables) override {
    widths_.resize(variables.size());
    row_.resize(variables.size());
    for (std::size_t i = 0; i < variables.size(); ++i)
      row_[i].width = append_printable(row_[i].text, variables[i]);
    hold_row();
  }

  void solution(Solution cells) override {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      term_.clear();
      if (cells[i]) append_turtle(term_, *cells[i], prefixes_);
      row_[i].text.clear();
      row_[i].width = append_printable(row_[i].text, term_);
    }
    if (held_.empty()) {
      write_row(row_);
    } else {
      hold_row();
      if (held_.size() > rows_measured || held_bytes_ > bytes_measured) release_rows();
    }
    end_row();
  }

  void begin_graph() override { begin_solutions({"subject", "predicate", "object"}); }

  void triple(const TermView& subject, const TermView& predicate, const TermView& object) override {
    solution(std::array<std::optional<TermView>, 3>{subject, predicate, object});
  }

  void boolean(bool answer) override {
    TextWriter::boolean(answer);
    has_rows_ = false;
  }

 private:
  struct Cell {
    std::string text;
    std::size_t width = 0;
  };

  void write_end() override {
    release_rows();
    if (has_rows_) text() += fmt::format("({} row{})\n", rows(), rows() == 1 ? "" : "s");
  }

  void write_failure() override {
    release_rows();
    text() += "(INCOMPLETE RESULT: the query failed here)\n";
  }

  void hold_row() {
    for (std::size_t i = 0; i < row_.size(); ++i) {
      widths_[i] = std::max(widths_[i], std::min(row_[i].width, widest_column));
      held_bytes_ += row_[i].text.size();
    }
    held_.push_back(row_);
  }

  void release_rows() {
    for (const auto& row : held_) {
      write_row(row);
      if (&row == &held_.front()) write_rule();
    }
    held_.clear();
  }

  void write_rule() {
    for (std::size_t i = 0; i < widths_.size(); ++i) {
      if (i > 0) text() += "-+-";
      text().append(widths_[i], '-');
    }
    text() += '\n';
  }

  void write_row(const std::vector<Cell>& row) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const bool last = i + 1 == row.size();
      if (i > 0) text() += last && row[i].text.empty() ? " |" : " | ";
      text() += row[i].text;
      if (!last && row[i].width < widths_[i]) text().append(widths_[i] - row[i].width, ' ');
    }
    text() += '\n';
  }

  Prefixes prefixes_;
  std::vector<std::size_t> widths_;
  std::vector<std::vector<Cell>> held_;  // the heading first
  std::size_t held_bytes_ = 0;
  std::vector<Cell> row_;
  std::string term_;
  bool has_rows_ = true;
};

}  // namespace

std::unique_ptr<ResultSink> make_table_writer(const Prefixes& prefixes, TextOutput output) {
  return std::make_unique<TableWriter>(prefixes, std::move(output));
}

}  // namespace roost::sparql
