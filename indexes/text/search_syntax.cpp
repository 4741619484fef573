#include "indexes/text/search_syntax.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "core/error.h"
#include "query/syntax/parser.h"

namespace roost::text {
namespace {

using Need = Search::Need;

constexpr int most_search_terms = 1024;
constexpr int most_search_nesting = 100;
constexpr std::size_t longest_search = 65536;
constexpr std::uint32_t slop_of_near = 100;
constexpr std::string_view search_blanks = " \t\r\n";
constexpr std::string_view ends_of_a_term = " \t\r\n()\"~^:[]{}";

class SearchParser {
 public:
  SearchParser(std::string_view text, Dialect dialect)
      : text_(text), virtuoso_(dialect == Dialect::virtuoso) {}

  Search parse() {
    if (text_.size() > longest_search)
      throw LimitError(fmt::format("a search has at most {} bytes", longest_search));
    Search search = alternatives(0);
    if (at_ < text_.size()) fail(at_, "this ')' closes nothing");
    if (search.need == Need::forbidden) fail(0, "a search cannot only exclude; add a word to look for");
    return search;
  }

 private:
  [[noreturn]] void fail(std::size_t at, std::string_view cause,
                         ErrorKind kind = ErrorKind::bad_input) const {
    throw sparql::SyntaxError("search", text_, at, cause, kind);
  }

  bool at_end_of_list() {
    at_ = std::min(text_.size(), text_.find_first_not_of(search_blanks, at_));
    return at_ == text_.size() || text_[at_] == ')';
  }

  bool accept(char sign) { return at_ < text_.size() && text_[at_] == sign && ++at_ > 0; }

  bool at_operator(std::string_view name) {
    at_end_of_list();
    const std::string_view word =
        text_.substr(at_, text_.find_first_of(virtuoso_ ? " \t\r\n()\"'" : " \t\r\n()\"", at_) - at_);
    return std::ranges::equal(word, name, [&](char found, char wanted) {
      return found == wanted || (virtuoso_ && (found & ~0x20) == wanted);
    });
  }

  bool accept_operator(std::string_view name) { return at_operator(name) && (at_ += name.size()) > 0; }
  bool at_or() { return at_operator("OR") || at_operator("||"); }

  // What only excludes is the exclusion of its parts from whatever stands around it.
  static Search combined(std::vector<Search> parts) {
    if (parts.size() == 1) return std::move(parts.front());
    Search search{.parts = std::move(parts)};
    if (std::ranges::all_of(search.parts, [](const Search& part) { return part.need == Need::forbidden; })) {
      search.need = Need::forbidden;
      for (Search& part : search.parts) part.need = Need::optional;
    }
    return search;
  }

  Search alternatives(int depth) {
    std::vector<Search> parts = {conjunction(depth)};
    while (!at_end_of_list()) {
      if (at_or()) at_ += 2;
      parts.push_back(conjunction(depth));
    }
    return combined(std::move(parts));
  }

  Search conjunction(int depth) {
    std::vector<Search> parts = {clause(depth)};
    while (accept_operator("AND") || accept_operator("&&") || (virtuoso_ && !at_end_of_list() && !at_or()))
      parts.push_back(clause(depth));
    for (Search& part : parts) {
      if (parts.size() > 1 && part.need == Need::optional) part.need = Need::required;
    }
    return combined(std::move(parts));
  }

  Search clause(int depth) {
    const bool forbidden = accept_operator("NOT") || accept('-') || accept('!');
    const bool required = !forbidden && accept('+');
    if (at_end_of_list() || at_or() || at_operator("AND") || at_operator("&&") || at_operator("NOT"))
      fail(at_, "expected a word, a \"phrase\" or '('");
    const std::size_t start = at_;
    Search search = text_[at_] == '(' ? group(depth) : words();
    if (accept('^')) search.boost = number("a boost after '^'");
    if (search.boost <= 0) fail(start, "a boost must be above 0");
    if (search.need == Need::forbidden && forbidden) fail(start, "this excludes what only excludes");
    if (search.need != Need::forbidden)
      search.need = forbidden ? Need::forbidden : required ? Need::required : Need::optional;
    return search;
  }

  Search group(int depth) {
    const std::size_t start = at_++;
    if (depth == most_search_nesting)
      fail(start, fmt::format("brackets nest deeper than {}", most_search_nesting), ErrorKind::limit);
    Search search = alternatives(depth + 1);
    if (!accept(')')) fail(start, "this '(' is never closed");
    return search;
  }

  double number(std::string_view what) {
    double value = 0;
    const auto [end, problem] =
        std::from_chars(text_.data() + at_, text_.data() + text_.size(), value, std::chars_format::fixed);
    if (problem != std::errc() || !(value >= 0 && value <= 1e9)) fail(at_, fmt::format("expected {}", what));
    at_ = end - text_.data();
    return value;
  }

  // An escaped wildcard is punctuation like any other, and so parts words.
  std::string characters_until(std::string_view ends) {
    std::string characters;
    for (; at_ < text_.size() && ends.find(text_[at_]) == std::string_view::npos; ++at_) {
      if (text_[at_] == '\\' && ++at_ == text_.size()) fail(at_ - 1, "this '\\' escapes nothing");
      const bool is_escaped_wildcard =
          at_ > 0 && text_[at_ - 1] == '\\' && (text_[at_] == '*' || text_[at_] == '?');
      characters += is_escaped_wildcard ? ' ' : text_[at_];
    }
    return characters;
  }

  Search words() {
    const std::size_t start = at_;
    if (++terms_ > most_search_terms)
      fail(start, fmt::format("a search has at most {} terms", most_search_terms), ErrorKind::limit);
    const bool quoted = accept('"') || (virtuoso_ && accept('\''));
    Search search{.words = characters_until(quoted ? text_.substr(start, 1) : ends_of_a_term)};
    if (quoted && !accept(text_[start])) fail(start, "this quote is never closed");
    search.wildcards = (virtuoso_ || !quoted) && search.words.find_first_of("*?") != std::string::npos;
    if (!quoted && at_ < text_.size() && text_[at_] == ':')
      fail(at_, "there are no fields: name the property outside the search, or write '\\:'");
    if (at_ == start || (!quoted && text_.substr(at_).find_first_of("[]{}") == 0))
      fail(at_, fmt::format("'{0}' has no meaning here; write '\\{0}' for the character", text_[at_]));
    if (accept('~')) distance(search, quoted);
    while (virtuoso_ && accept_operator("NEAR") && !at_end_of_list()) {
      const Search next = words();
      search = {.words = search.words + ' ' + next.words,
                .wildcards = search.wildcards || next.wildcards,
                .slop = slop_of_near};
    }
    return search;
  }

  void distance(Search& search, bool quoted) {
    const std::size_t start = at_;
    if (quoted) {
      search.slop = static_cast<std::uint32_t>(number("a number of words after '~'"));
      return;
    }
    const bool has_number = at_ < text_.size() && ends_of_a_term.find(text_[at_]) == std::string_view::npos;
    search.fuzziness = has_number ? number("a number after '~'") : 2;
    if (search.wildcards) fail(start - 1, "a word cannot have both wildcards and '~'");
    if (search.fuzziness > 1 && search.fuzziness != 2)
      fail(start, "'~' takes 0, 1 or 2 edits, or a similarity below 1");
  }

  std::string_view text_;
  bool virtuoso_;
  std::size_t at_ = 0;
  int terms_ = 0;
};

}  // namespace

Search parse_search(std::string_view text, Dialect dialect) { return SearchParser(text, dialect).parse(); }

SnippetStyle parse_snippet_style(std::string_view options) {
  SnippetStyle style;
  for (std::size_t at = 0, end = 0; at < options.size(); at = end + 1) {
    end = std::min(options.size(), options.find('|', at));
    std::string_view option = options.substr(at, end - at);
    option.remove_prefix(std::min(option.size(), option.find_first_not_of(' ')));
    option = option.substr(0, option.find_last_not_of(' ') + 1);
    const std::string_view name = option.substr(0, option.find(':') + 1);
    const std::string_view value = option.substr(name.size());
    std::size_t number = 0;
    const bool is_count =
        std::from_chars(value.begin(), value.end(), number).ptr == value.end() && number > 0;
    if ((name == "m:" || name == "z:") && is_count) {
      (name == "m:" ? style.most_fragments : style.fragment_size) = number;
    } else if (name == "s:" || name == "e:" || name == "f:") {
      (name == "s:" ? style.start : name == "e:" ? style.end : style.separator) = value;
    } else if ((name == "jh:" || name == "jf:") && (value == "y" || value == "n")) {
      if (name == "jh:") style.join_marks = value == "y";
    } else if (!option.empty()) {
      throw sparql::SyntaxError("highlight", options, at,
                                "expected m:COUNT, z:SIZE, s:START, e:END, f:SEPARATOR, jh:y or jh:n");
    }
  }
  return style;
}

}  // namespace roost::text
