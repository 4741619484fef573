#include "core/parse/turtle_lexer.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/parse/byte_search.h"
#include "core/parse/size_limits.h"
#include "core/parse/term_syntax.h"
#include "core/rdf/characters.h"
#include "core/rdf/number_syntax.h"

namespace roost::parse {
namespace {

bool is_one_of(char c, std::string_view characters) { return characters.find(c) != std::string_view::npos; }

bool starts_long_string(const char* at) {
  return (*at == '"' || *at == '\'') && at[1] == *at && at[2] == *at;
}

// The closing quotes of a string, or else the place where it has to end.
const char* find_closing(const char* at, const char* end, std::string_view quotes) {
  for (; at < end && (quotes.size() > 1 || !is_line_end(*at)); ++at) {
    if (std::string_view(at, quotes.size()) == quotes) break;
    if (*at == '\\' && !is_line_end(at[1])) ++at;
  }
  return at;
}

// A string that is still open at the end of its line has probably swallowed the statement's final dot.
const char* before_final_dot(const char* start, const char* line_end) {
  const char* at = line_end;
  while (is_white_space(at[-1])) --at;
  return at - 1 > start && at[-1] == '.' ? at - 1 : line_end;
}

}  // namespace

bool is_keyword(const Token& token, std::string_view lower_case) {
  return token.kind == TokenKind::word && ascii_lower_case(token.value) == lower_case;
}

bool is_directive(const Token& token) {
  return token.spelling == "@prefix" || token.spelling == "@base" || is_keyword(token, "prefix") ||
         is_keyword(token, "base");
}

TurtleLexer::TurtleLexer(ByteSource& text) : text_(text), at_(window_.begin()), counted_(at_) { advance(); }

// A token that comes near the window's end may go on past it, so it is scanned again with more text.
void TurtleLexer::advance() {
  while (true) {
    skip_space();
    const char* const start = at_;
    const char* reach = start;
    try {
      scan_token();
    } catch (const SyntaxFault& fault) {
      token_.kind = TokenKind::invalid;
      token_.value = scratch_ = fault.what();
      token_.fault = fault.at();
      reach = std::max(fault.at(), skip_invalid(start));
    }
    token_.spelling = {start, at_};
    if (ended_ || !is_near_end(std::max(reach, at_))) return;
    at_ = start;
    read_more();
  }
}

bool TurtleLexer::token_stands_apart() const { return is_white_space(*at_) || *at_ == '#'; }

void TurtleLexer::skip_space() {
  while (true) {
    while (is_white_space(*at_) && at_ < window_.end()) ++at_;
    if (*at_ == '#') {
      const char* const line_end = find_line_end(at_);
      if (line_end == window_.end() && !ended_) {
        read_more();
      } else {
        at_ = line_end;
      }
    } else if (*at_ == byte_order_mark[0] &&
               std::string_view(at_, byte_order_mark.size()) == byte_order_mark &&
               is_one_of(at_[byte_order_mark.size()], "@<#")) {
      at_ += byte_order_mark.size();  // concatenated files keep their marks
    } else {
      return;
    }
  }
}

void TurtleLexer::scan_token() {
  const auto found = [this](TokenKind kind, std::string_view value) {
    token_.kind = kind;
    token_.value = value;
  };
  if (at_ == window_.end()) return found(TokenKind::end, {});
  switch (*at_) {
    case '<':
      return found(TokenKind::iri, scan_iri(at_, scratch_));
    case '"':
    case '\'':
      return found(TokenKind::string, starts_long_string(at_) ? scan_long_string(at_, window_.end(), scratch_)
                                                              : scan_short_string(at_, scratch_));
    case '_':
      return found(TokenKind::blank_label, scan_blank_label(at_));
    case '@':
      return found(TokenKind::at_word, scan_language_tag(at_, scratch_));
    default:
      break;
  }
  if (*at_ == ':' || is_pn_chars_base(character_at(at_).code_point)) return scan_name();
  if (const NumberMatch number = match_number({at_, window_.end()}); number.size != 0) {
    found(TokenKind::number, {at_, number.size});
    token_.qualifier = number.datatype;
  } else if (at_[0] == '^' && at_[1] == '^') {
    found(TokenKind::symbol, "^^");
  } else if (is_one_of(*at_, ".;,[](){}")) {
    found(TokenKind::symbol, {at_, 1});
  } else {
    throw SyntaxFault(at_, "unexpected character: " + describe_character_at(at_));
  }
  at_ += token_.value.size();
}

void TurtleLexer::scan_name() {
  const char* const start = at_;
  at_ = skip_name_characters(at_);
  token_.value = token_.qualifier = {start, at_};
  token_.kind = *at_ == ':' ? TokenKind::prefixed_name : TokenKind::word;
  if (*at_ == ':') scan_local_name();
}

void TurtleLexer::scan_local_name() {
  const char* const start = ++at_;
  bool escaped = false;
  for (const char* next = start;;) {
    if (*next == '%') {
      if (hex_digit_value(next[1]) < 0 || hex_digit_value(next[2]) < 0) {
        throw SyntaxFault(next, "'%' in a prefixed name needs two hexadecimal digits");
      }
      at_ = next += 3;
    } else if (*next == '\\') {
      if (!is_one_of(next[1], "_~.-!$&'()*+,;=/?#@%")) {
        throw SyntaxFault(next, "a prefixed name cannot escape " + describe_character_at(next + 1));
      }
      escaped = true;
      at_ = next += 2;
    } else if (*next == '.' && next != start) {
      ++next;
    } else {
      const auto [c, size] = character_at(next);
      if (c != ':' && !(next == start ? is_pn_chars_u(c) || is_ascii_digit(c) : is_pn_chars(c))) break;
      at_ = next += size;
    }
  }
  token_.value = {start, at_};
  if (escaped) {
    std::erase(scratch_.assign(token_.value), '\\');
    token_.value = scratch_;
  }
}

// Returns how far it looked.
const char* TurtleLexer::skip_invalid(const char* start) {
  const char* reach = start + 1;
  if (*start == '"' || *start == '\'') {
    const std::string_view quotes(start, starts_long_string(start) ? 3 : 1);
    reach = find_closing(start + quotes.size(), window_.end(), quotes);
    if (*reach == *start) {
      at_ = reach + quotes.size();
    } else if (quotes.size() == 1) {
      at_ = before_final_dot(start, reach);
    } else {
      at_ = reach;
      token_.value = unclosed_long_string;
      token_.fault = start;
    }
    return reach;
  }
  if (*start == '<' && start[1] != '<') {
    while (*reach != '<' && !is_line_end(*reach)) {
      if (*reach++ == '>') return at_ = reach;
    }
  }
  // The rest of the word, so that a quote or '#' inside it starts no string or comment.
  at_ = start + 1;
  while (!is_white_space(*at_) && !is_one_of(*at_, "<\"{}")) ++at_;
  if (at_ - 1 > start && at_[-1] == '.') --at_;
  return reach;
}

bool TurtleLexer::is_near_end(const char* at) const {
  constexpr std::ptrdiff_t longest_look_ahead = 16;
  // Dots belong to a name if a name character follows them.
  if (token_.kind != TokenKind::symbol) {
    while (*at == '.') ++at;
  }
  return window_.end() - at < longest_look_ahead;
}

void TurtleLexer::read_more() {
  const auto pending = static_cast<std::size_t>(window_.end() - at_);
  if (pending > max_token_size) {
    throw past_limit(error_at(
        at_,
        fmt::format("the term or comment is longer than the limit of {} MiB; is a closing quote missing?",
                    max_token_size / mebibyte)));
  }
  if (statement_ != nullptr && static_cast<std::size_t>(at_ - statement_) > max_skippable_size)
    statement_ = nullptr;
  const char* const keep = statement_ != nullptr ? statement_ : at_;
  const std::ptrdiff_t resume = at_ - keep;
  count_lines_up_to(keep);
  window_.drop_front(static_cast<std::size_t>(keep - window_.begin()));
  // Doubling keeps the rescans of a long token linear.
  ended_ = !window_.extend(text_, std::max(chunk_size, std::min(pending, max_token_size - pending)));
  counted_ = window_.begin();
  if (statement_ != nullptr) statement_ = window_.begin();
  at_ = window_.begin() + resume;
}

void TurtleLexer::count_lines_up_to(const char* at) {
  position_.advance({counted_, at});
  counted_ = at;
}

ParseError TurtleLexer::error_at(const char* at, const std::string& cause) const {
  TextPosition position = position_;
  position.advance({counted_, at});
  return {position.line, position.column, cause};
}

void TurtleLexer::start_statement() {
  statement_ = token_.spelling.data();
  count_lines_up_to(statement_);
}

std::optional<std::string> TurtleLexer::statement_text(bool with_token) const {
  if (statement_ == nullptr) return std::nullopt;
  std::string_view text(statement_, with_token ? at_ : token_.spelling.data());
  while (!text.empty() && is_white_space(text.back())) text.remove_suffix(1);
  return std::string(text);
}

}  // namespace roost::parse
