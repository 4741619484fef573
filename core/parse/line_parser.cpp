#include "core/parse/line_parser.h"

#include <fmt/core.h>

#include "core/parse/byte_search.h"
#include "core/parse/term_syntax.h"
#include "core/rdf/characters.h"
#include "core/rdf/iri.h"

namespace roost::parse {
namespace {

void skip_blanks(const char*& at) {
  while (*at == ' ' || *at == '\t') ++at;
}

[[noreturn]] void fail_expecting(const char* at, std::string_view expected) {
  const bool like_turtle =
      is_ascii_letter(*at) || std::string_view("@:;,[(").find(*at) != std::string_view::npos;
  throw SyntaxFault(at, fmt::format("expected {}, found {}{}", expected, describe_character_at(at),
                                    like_turtle ? "; if the file is Turtle, use --format ttl" : ""));
}

}  // namespace

void LineParser::parse(const TextWindow& chunk, Parcel& parcel) {
  builder_.start(parcel.batch);
  end_ = chunk.end();
  subject_ = graph_ = {};
  std::uint64_t line = 0;
  for (const char* at = chunk.begin(); at < end_; at += at[0] == '\r' && at[1] == '\n' ? 2 : 1) {
    ++line;
    const char* const start = at;
    const BatchBuilder::Mark mark = builder_.mark();
    try {
      parse_line(at);
    } catch (const SyntaxFault& fault) {
      builder_.roll_back(mark);
      subject_ = graph_ = {};
      if (!skip_bad_) throw ParseError(line, count_characters({start, fault.at()}) + 1, fault.what());
      at = find_line_end(start);
      parcel.rejects.push_back({line, fault.what(), std::string(start, at)});
    }
  }
  parcel.lines = line;
}

// Leaves `at` on the line's end.
void LineParser::parse_line(const char*& at) {
  if (*at != '<') {
    // Concatenated files keep their marks.
    if (std::string_view(at, byte_order_mark.size()) == byte_order_mark) at += byte_order_mark.size();
    skip_blanks(at);
    if (*at == '#') at = find_line_end(at);
    if (is_line_end(*at)) return;
  }

  StatementBatch::Statement statement;
  statement.subject = parse_repeatable(at, subject_, "a subject");
  skip_blanks(at);
  if (*at != '<') fail_expecting(at, "a predicate IRI");
  statement.predicate = builder_.resource(parse_iri(at), false);
  skip_blanks(at);
  if (*at == '"') {
    parse_literal(at, statement);
  } else {
    statement.object = parse_resource(at, "an object");
  }
  skip_blanks(at);
  if (*at == '<' || *at == '_') {
    if (!quads_)
      throw SyntaxFault(at, "expected '.', found a fourth term; if the file is N-Quads, use --format nq");
    statement.graph = parse_repeatable(at, graph_, "a graph");
    skip_blanks(at);
  }
  if (*at != '.') fail_expecting(at, "'.'");
  if (*++at != '\n') {
    skip_blanks(at);
    if (*at == '#') at = find_line_end(at);
    if (!is_line_end(*at)) fail_expecting(at, "the end of the line after '.'");
  }
  builder_.add(statement);
}

std::uint32_t LineParser::parse_repeatable(const char*& at, Repeatable& previous, std::string_view role) {
  if (!previous.spelling.empty() && std::string_view(at, end_).starts_with(previous.spelling)) {
    at += previous.spelling.size();
    return previous.resource;
  }
  const char* const start = at;
  previous.resource = parse_resource(at, role);
  // A label has no closing bracket, so it could match the start of a longer one.
  previous.spelling = *start == '<' ? std::string_view(start, at) : std::string_view();
  return previous.resource;
}

std::uint32_t LineParser::parse_resource(const char*& at, std::string_view role) {
  if (*at == '<') return builder_.resource(parse_iri(at), false);
  if (*at != '_') fail_expecting(at, role);
  return builder_.resource(scan_blank_label(at), true);
}

std::string_view LineParser::parse_iri(const char*& at) {
  const char* const start = at;
  const char* const stop = find_iri_stop(start + 1);
  std::string_view iri(start + 1, stop);
  if (*stop == '>') {
    at = stop + 1;
  } else {
    iri = scan_iri(at, name_scratch_);
  }
  if (!iri.starts_with("http:") && !is_absolute_iri(iri)) {
    throw SyntaxFault(start, fmt::format("<{}> is a relative IRI, which {} does not allow", excerpt(iri),
                                         quads_ ? "N-Quads" : "N-Triples"));
  }
  return iri;
}

void LineParser::parse_literal(const char*& at, StatementBatch::Statement& statement) {
  const std::string_view lexical = scan_short_string(at, lexical_scratch_);
  std::string_view datatype;
  std::string_view language;
  skip_blanks(at);
  if (*at == '@') {
    language = scan_language_tag(at, name_scratch_);
  } else if (at[0] == '^' && at[1] == '^') {
    at += 2;
    skip_blanks(at);
    if (*at != '<') fail_expecting(at, "a datatype IRI");
    datatype = parse_iri(at);
  }
  builder_.set_literal(statement, lexical, datatype, language);
}

}  // namespace roost::parse
