// Literals -> segments.
#include <tsl/robin_map.h>

#include <algorithm>
#include <deque>
#include <map>

#include "pgext/text/functions.h"
#include "pgext/text/segment_writer.h"
#include "query/terms/term_text.h"

namespace roost::text {
namespace {

// Larger segments mean fewer rows a word, but a longer wait when one is rewritten.
constexpr std::size_t most_waiting_bytes = std::size_t{96} << 20U;
constexpr std::size_t most_literals_a_segment = 1U << 17U;

class SegmentBuilder {
 public:
  SegmentBuilder(const SegmentKey& key, std::string_view language)
      : writer_(key, std::string(stemmer_for(key.tag, language))), analyzer_(writer_.stemmer()) {}

  std::size_t bytes() const { return writer_.bytes() + spelling_bytes_; }
  bool is_full() const { return writer_.literals() == most_literals_a_segment; }

  void add(Database& database, std::int64_t subject, std::string_view uri, std::int64_t digest,
           std::string_view text) {
    const std::uint32_t place = writer_.add_literal(subject, uri, digest);
    std::uint32_t position = 0;
    split_words(text, false, [&](std::string_view written) {
      writer_.add_occurrence(word_for(written), place, position++);
      if (position % (1U << 18U) == 0) database.check_for_cancel();
    });
  }

  void finish(Database& database) { writer_.finish(database); }

 private:
  // Each spelling is folded and stemmed once.
  SegmentWriter::Word& word_for(std::string_view written) {
    if (const auto known = by_spelling_.find(written); known != by_spelling_.end()) return *known->second;
    SegmentWriter::Word& word = writer_.word(analyzer_.forms_of(written));
    by_spelling_[spellings_.emplace_back(written)] = &word;
    spelling_bytes_ += 80 + written.size();
    return word;
  }

  SegmentWriter writer_;
  Analyzer analyzer_;
  std::deque<std::string> spellings_;
  tsl::robin_map<std::string_view, SegmentWriter::Word*> by_spelling_;
  std::size_t spelling_bytes_ = 0;
};

}  // namespace

void invert(Database& database, Cells arguments) {
  std::map<SegmentKey, SegmentBuilder> builders;
  std::size_t waiting = 0;
  const auto finish = [&](auto entry) {
    entry->second.finish(database);
    waiting -= entry->second.bytes();
    builders.erase(entry);
  };
  std::string storage;
  // The caller's own statement, which runs with the caller's rights.
  const Sql literals = Sql::trusted(std::string(arguments[0].value()));
  database.select(literals, {arguments[1]}, [&](Cells row) {
    if (row.size() != 5 || !row[3] || !row[4])
      throw Error("expected rows of a subject, a predicate, a boolean, a literal and an IRI");
    const TermView literal = sparql::from_term_text(*row[3], storage);
    const SegmentKey key{number_in(row[1]), row[2] == "t", std::string(literal.language)};
    const auto entry = builders.try_emplace(key, key, arguments[2].value_or("")).first;
    waiting -= entry->second.bytes();
    entry->second.add(database, number_in(row[0]), *row[4], digest_of(*row[3]), literal.value);
    waiting += entry->second.bytes();
    if (entry->second.is_full()) finish(entry);
    if (waiting > most_waiting_bytes)
      finish(std::ranges::max_element(builders, {}, [](const auto& each) { return each.second.bytes(); }));
  });
  while (!builders.empty()) finish(builders.begin());
}

void list_words(Database& database, Cells arguments) {
  const Analyzer analyzer(stemmer_for("", arguments[1].value()));
  std::int64_t position = 0;
  split_words(arguments[0].value(), false, [&](std::string_view written) {
    const WordForms forms = analyzer.forms_of(written);
    database.emit({position++, Cell(forms.word), forms.stem.empty() ? Cell() : forms.stem});
  });
}

}  // namespace roost::text
