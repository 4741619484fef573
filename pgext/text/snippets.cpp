// The parts of a literal around what a search matches, with the matches marked.
#include <algorithm>

#include "core/io/utf8.h"
#include "pgext/text/functions.h"
#include "pgext/text/word_matching.h"
#include "query/terms/term_text.h"

namespace roost::text {
namespace {

class Highlighter {
 public:
  Highlighter(Database& database, std::string_view text, const std::string& stemmer)
      : database_(database), text_(text), analyzer_(stemmer) {
    split_words(text, false, [&](std::string_view written) {
      words_.push_back({written, analyzer_.forms_of(written)});
      if (words_.size() % 65536 == 0) database_.check_for_cancel();
    });
  }

  void mark(const Search& search) {
    if (search.need == Search::Need::forbidden) return;
    for (const Search& part : search.parts) mark(part);
    std::vector<std::vector<std::uint32_t>> lists;
    for (const WordPattern& pattern : patterns_of(search)) lists.push_back(positions_of(pattern));
    if (lists.empty()) return;
    find_phrase(std::vector<Positions>(lists.begin(), lists.end()), search.slop, [&](Positions positions) {
      database_.check_for_cancel();
      for (const std::uint32_t position : positions) words_[position].marked = true;
    });
  }

  // The fragments with the most marks, in the order of the text.
  std::string snippet(const SnippetStyle& style) const {
    std::vector<Fragment> fragments = fragments_of(style.fragment_size);
    std::ranges::stable_sort(fragments, std::greater<>(), &Fragment::marks);
    fragments.resize(std::min(fragments.size(), style.most_fragments));
    std::ranges::sort(fragments, {}, &Fragment::first);
    std::string result;
    for (std::size_t at = 0; at < fragments.size(); ++at) {
      const bool adjoins = at > 0 && fragments[at - 1].end == fragments[at].first;
      if (at > 0) result += adjoins ? gap_before(fragments[at].first) : style.separator;
      append_fragment(result, fragments[at], style);
    }
    return result;
  }

 private:
  struct Word {
    std::string_view written;
    WordForms forms;
    bool marked = false;
  };

  struct Fragment {
    std::size_t first = 0;
    std::size_t end = 0;
    std::size_t marks = 0;
  };

  std::vector<std::uint32_t> positions_of(const WordPattern& pattern) const {
    database_.check_for_cancel();
    const std::string stem = pattern.is_plain() ? analyzer_.forms_of(pattern.written).stem : "";
    std::vector<std::uint32_t> positions;
    for (std::uint32_t at = 0; at < words_.size(); ++at) {
      if (pattern.matches(words_[at].forms.word) || (!stem.empty() && stem == words_[at].forms.stem))
        positions.push_back(at);
    }
    return positions;
  }

  // With words_.size(), what follows the last word.
  std::string_view gap_before(std::size_t at) const {
    return {at == 0 ? text_.begin() : words_[at - 1].written.end(),
            at == words_.size() ? text_.end() : words_[at].written.begin()};
  }

  std::size_t characters_of(std::size_t at) const {
    return count_characters({gap_before(at).begin(), words_[at].written.end()});
  }

  // Each leads up to its first mark with a third of its size, or with more if the text then ends.
  std::vector<Fragment> fragments_of(std::size_t size) const {
    std::vector<Fragment> fragments;
    for (std::size_t at = 0, taken = 0; at < words_.size(); at = std::max(at + 1, taken)) {
      if (!words_[at].marked) continue;
      Fragment fragment{at, at + 1, 1};
      std::size_t used = characters_of(at);
      const auto lead_up = [&](std::size_t limit) {
        while (fragment.first > taken && used + characters_of(fragment.first - 1) <= limit)
          used += characters_of(--fragment.first);
      };
      lead_up(std::min(size, used + size / 3));
      for (; fragment.end < words_.size() && used + characters_of(fragment.end) <= size; ++fragment.end) {
        used += characters_of(fragment.end);
        fragment.marks += words_[fragment.end].marked ? 1 : 0;
      }
      lead_up(size);
      taken = fragments.emplace_back(fragment).end;
    }
    return fragments;
  }

  void append_fragment(std::string& result, const Fragment& fragment, const SnippetStyle& style) const {
    const auto joins_previous = [&](std::size_t at) {
      return style.join_marks && at > fragment.first && at < fragment.end && words_[at].marked &&
             words_[at - 1].marked && gap_before(at).size() <= 1;
    };
    for (std::size_t at = fragment.first; at < fragment.end; ++at) {
      if (at > fragment.first || at == 0) result += gap_before(at);
      if (words_[at].marked && !joins_previous(at)) result += style.start;
      result += words_[at].written;
      if (words_[at].marked && !joins_previous(at + 1)) result += style.end;
    }
    if (fragment.end == words_.size()) result += gap_before(fragment.end);
  }

  Database& database_;
  std::string_view text_;
  Analyzer analyzer_;
  std::vector<Word> words_;
};

}  // namespace

void make_snippet(Database& database, Cells arguments) {
  if (!arguments[0].value().starts_with('"'))
    throw Error("a snippet needs a literal as term text, in quotes");
  std::string storage;
  const TermView literal = sparql::from_term_text(*arguments[0], storage);
  Highlighter highlighter(database, literal.value, stemmer_for(literal.language, arguments[3].value()));
  highlighter.mark(
      parse_search(arguments[1].value(), arguments[2] == "t" ? Dialect::virtuoso : Dialect::lucene));
  const Term snippet{TermKind::literal, highlighter.snippet(parse_snippet_style(arguments[4].value())), "",
                     std::string(literal.language)};
  database.emit({Cell(sparql::to_term_text(snippet))});
}

}  // namespace roost::text
