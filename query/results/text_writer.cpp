#include "query/results/text_writer.h"

#include "core/error.h"

namespace roost::sparql {
namespace {

constexpr std::size_t output_piece_size = std::size_t{64} << 10U;

[[noreturn]] void throw_wrong_form() { throw InternalError("the result is not of the query's form"); }

}  // namespace

void TextWriter::begin_solutions(const std::vector<std::string>& /*variables*/) { throw_wrong_form(); }

void TextWriter::solution(Solution /*cells*/) { throw_wrong_form(); }

void TextWriter::boolean(bool answer) { text_ += answer ? "true\n" : "false\n"; }

void TextWriter::triple(const TermView& /*subject*/, const TermView& /*predicate*/,
                        const TermView& /*object*/) {
  throw_wrong_form();
}

void TextWriter::finish() {
  write_end();
  flush();
}

void TextWriter::abort() noexcept {
  if (rows_ == 0) return;
  try {
    write_failure();
    flush();
  } catch (const std::exception&) {
    // The output itself has failed, and the caller is already reporting a failure.
  }
}

void TextWriter::end_row() {
  ++rows_;
  if (text_.size() >= output_piece_size) flush();
}

// An open quote is an error in CSV, TSV, N-Triples and Turtle alike.
void TextWriter::write_failure() { text_ += "\"INCOMPLETE RESULT: the query failed here\n"; }

void TextWriter::flush() {
  if (!text_.empty()) output_(text_);
  text_.clear();
}

}  // namespace roost::sparql
