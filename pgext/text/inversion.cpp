// Literals -> segments.
#include <tsl/robin_map.h>

#include <algorithm>
#include <deque>
#include <map>
#include <random>
#include <utility>

#include "pgext/text/functions.h"
#include "pgext/text/segment_format.h"
#include "query/terms/term_text.h"

namespace roost::text {
namespace {

// Larger segments mean fewer rows a word, but a longer wait when one is rewritten.
constexpr std::size_t most_waiting_bytes = std::size_t{96} << 20U;
constexpr std::size_t most_literals_a_segment = 1U << 17U;

struct SegmentKey {
  std::int64_t predicate = 0;
  bool named = false;
  std::string tag;

  auto operator<=>(const SegmentKey&) const = default;  // NOLINT(modernize-use-nullptr)
};

class SegmentBuilder {
 public:
  SegmentBuilder(SegmentKey key, std::string_view language)
      : key_(std::move(key)), stemmer_(stemmer_for(key_.tag, language)), analyzer_(stemmer_) {
    // Sessions cache a segment by its id, which so must not come again after a rollback or a restore.
    std::random_device device;
    id_ = std::uniform_int_distribution<std::int64_t>(1)(device);
  }

  std::size_t bytes() const { return bytes_; }
  bool is_full() const { return entries_.size() == most_literals_a_segment; }

  void add(Database& database, std::int64_t subject, std::string_view uri, std::int64_t digest,
           std::string_view text) {
    const auto place = static_cast<std::uint32_t>(entries_.size());
    std::uint32_t position = 0;
    std::uint64_t checksum = 0;
    split_words(text, false, [&](std::string_view written) {
      Postings& postings = postings_for(written);
      if (postings.occurrences++ == 0) {
        open_.push_back(&postings);
        postings.last_position = 0;
      }
      append_number(postings.positions, position - postings.last_position);
      postings.last_position = position++;
      checksum += postings.hash * position;
      if (position % (1U << 18U) == 0) database.check_for_cancel();
    });
    for (Postings* postings : open_) {
      append_number(postings->places, place - std::exchange(postings->last_place, place));
      append_number(postings->places, std::exchange(postings->occurrences, 0));
    }
    bytes_ += sizeof(Entry) + uri.size() + 2 * (position + open_.size());
    open_.clear();
    uris_ += uri;
    entries_.push_back({subject, digest, position, static_cast<std::uint32_t>(uris_.size())});
    words_ += position;
    emit(database, "literal", {}, {}, place, position, subject, digest, static_cast<std::int64_t>(checksum));
  }

  void finish(Database& database) const {
    for (const auto& [forms, postings] : by_forms_) {
      emit(database, "word", forms.word, forms.stem.empty() ? Cell() : forms.stem, 0, 0, 0, 0, 0,
           postings.places, postings.positions);
    }
    emit(
        database, "segment", key_.tag, stemmer_, std::ssize(entries_), words_, 0, 0, 0,
        std::string(reinterpret_cast<const char*>(entries_.data()), entries_.size() * sizeof(Entry)) + uris_);
  }

 private:
  struct Postings {
    std::uint32_t occurrences = 0;  // in the current literal
    std::uint32_t last_position = 0;
    std::uint64_t hash = 0;
    std::string positions;
    std::uint32_t last_place = 0;
    std::string places;
  };

  // Each spelling is folded and stemmed once.
  Postings& postings_for(std::string_view written) {
    if (const auto known = by_spelling_.find(written); known != by_spelling_.end()) return *known->second;
    const auto entry = by_forms_.try_emplace(analyzer_.forms_of(written)).first;
    entry->second.hash = hash_of(entry->first);
    by_spelling_[spellings_.emplace_back(written)] = &entry->second;
    bytes_ += 300 + written.size();
    return entry->second;
  }

  void emit(Database& database, std::string_view kind, Cell name, Cell stem, std::int64_t place,
            std::int64_t words, std::int64_t subject, std::int64_t digest, std::int64_t checksum,
            Cell bytes = {}, Cell positions = {}) const {
    database.emit({Cell(kind), id_, key_.predicate, std::int64_t{key_.named}, name, stem, place, words,
                   subject, digest, checksum, bytes, positions});
  }

  SegmentKey key_;
  std::string stemmer_;
  Analyzer analyzer_;
  std::int64_t id_ = 0;
  std::vector<Entry> entries_;
  std::string uris_;
  std::int64_t words_ = 0;
  std::map<WordForms, Postings> by_forms_;
  std::deque<std::string> spellings_;
  tsl::robin_map<std::string_view, Postings*> by_spelling_;
  std::vector<Postings*> open_;
  std::size_t bytes_ = 0;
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
