#include "pgext/text/occurrences.h"

#include <algorithm>
#include <set>

namespace roost::text {
namespace {

// The rows of the postings that one word of a search matches, by the number of their segment.
struct StoredPostings {
  std::string places;
  std::string positions;
};
using WordPostings = std::map<std::size_t, std::vector<StoredPostings>>;

// It may let more through than the pattern matches.
Sql word_condition(const WordPattern& pattern, const std::map<std::string, std::string>& stems) {
  const Literal word(pattern.folded);
  if (pattern.edits > 0) return format_sql("roost.text_is_near(word, {}, {})", word, pattern.edits);
  if (pattern.has_wildcards) {
    std::string like;
    for (const char byte : pattern.folded)
      like += byte == '*' ? '%' : byte == '?' || byte == '\\' ? '_' : byte;
    return format_sql("word LIKE {}", Literal(like));
  }
  std::set<Sql> distinct_stems;
  for (const auto& entry : stems) distinct_stems.insert(Literal(entry.second));
  return stems.empty() ? format_sql("word = {}", word)
                       : format_sql("word = {} OR stem IN ({})", word, joined(distinct_stems, ", "));
}

WordPostings read_word(Database& database, Segments& segments, const Sql& table, const WordPattern& pattern,
                       bool with_positions) {
  std::map<std::string, std::string> stems;  // by stemmer
  std::vector<std::int64_t> ids;
  for (const Segment& segment : segments.all()) {
    ids.push_back(segment.id);
    if (pattern.is_plain() && !segment.stemmer.empty() && !stems.contains(segment.stemmer))
      stems[segment.stemmer] = Analyzer(segment.stemmer).forms_of(pattern.written).stem;
  }
  WordPostings found;
  // The + 0 keeps PostgreSQL from reading whole segments by their index.
  database.select(
      format_sql("SELECT segment, word, stem, places, {positions} FROM {table} "
                 "WHERE ({wanted}) AND segment + 0 = ANY ('{{{ids}}}'::bigint[])",
                 arg<"positions">(with_positions ? Sql("positions") : Sql("NULL")), arg<"table">(table),
                 arg<"wanted">(word_condition(pattern, stems)), arg<"ids">(joined(ids, ","))),
      {}, [&](Cells row) {
        const Segment* segment = segments.find(number_in(row[0]));
        if (segment == nullptr) return;
        const auto stem = stems.find(segment->stemmer);
        if (!pattern.matches(row[1].value_or("")) && (stem == stems.end() || row[2] != stem->second)) return;
        found[segment - segments.all().data()].push_back(
            {std::string(row[3].value_or("")), std::string(row[4].value_or(""))});
      });
  return found;
}

void count_word(const Segment& segment, LiteralKey first, const std::vector<StoredPostings>& rows,
                std::vector<Occurrence>& found) {
  std::vector<std::uint32_t> counts(rows.size() > 1 ? segment.dead.size() : 0);
  for (const StoredPostings& row : rows) {
    read_postings(row.places, {}, segment.dead.size(),
                  [&](std::uint32_t place, std::uint32_t count, const auto&) {
                    if (segment.dead[place]) return;
                    if (counts.empty()) found.push_back({first + place, count});
                    if (!counts.empty()) counts[place] += count;
                  });
  }
  for (std::size_t place = 0; place < counts.size(); ++place) {
    if (counts[place] > 0) found.push_back({first + place, counts[place]});
  }
}

void count_phrase(Database& database, const Segment& segment, LiteralKey first,
                  const std::vector<const std::vector<StoredPostings>*>& words, std::uint32_t slop,
                  std::vector<Occurrence>& found) {
  const std::size_t size = segment.dead.size();
  std::vector<std::uint16_t> words_seen(size);
  for (std::size_t word = 0; word < words.size(); ++word) {
    for (const StoredPostings& row : *words[word]) {
      read_postings(row.places, {}, size, [&](std::uint32_t place, std::uint32_t, const auto&) {
        words_seen[place] += words_seen[place] == word ? 1 : 0;
      });
    }
  }
  std::map<std::uint32_t, std::vector<std::vector<std::uint32_t>>> candidates;
  for (std::size_t word = 0; word < words.size(); ++word) {
    database.check_for_cancel();
    for (const StoredPostings& row : *words[word]) {
      read_postings(
          row.places, row.positions, size, [&](std::uint32_t place, std::uint32_t, const auto& positions) {
            if (words_seen[place] != words.size() || segment.dead[place]) return;
            std::vector<std::uint32_t>& all = candidates.try_emplace(place, words.size()).first->second[word];
            all.insert(all.end(), positions.begin(), positions.end());
          });
    }
  }
  for (auto& [place, lists] : candidates) {
    database.check_for_cancel();
    for (std::vector<std::uint32_t>& list : lists) {
      if (!std::ranges::is_sorted(list)) std::ranges::sort(list);
    }
    std::uint32_t count = 0;
    find_phrase(std::vector<Positions>(lists.begin(), lists.end()), slop, [&](Positions) {
      if (++count % 1024 == 0) database.check_for_cancel();
    });
    if (count > 0) found.push_back({first + place, count});
  }
}

}  // namespace

std::vector<Occurrence> find_occurrences(Database& database, Segments& segments, const Sql& postings_table,
                                         const std::vector<WordPattern>& words, std::uint32_t slop) {
  std::map<std::string, WordPostings> by_spelling;
  for (const WordPattern& word : words) {
    if (!by_spelling.contains(word.written))
      by_spelling[word.written] = read_word(database, segments, postings_table, word, words.size() > 1);
  }
  std::vector<Occurrence> found;
  for (const auto& [number, rows] : by_spelling.at(words.front().written)) {
    std::vector<const std::vector<StoredPostings>*> lists;
    for (const WordPattern& word : words) {
      const WordPostings& postings = by_spelling.at(word.written);
      if (postings.contains(number)) lists.push_back(&postings.at(number));
    }
    const Segment& segment = segments.all()[number];
    if (words.size() == 1) count_word(segment, LiteralKey{number} << 32U, rows, found);
    if (words.size() > 1 && lists.size() == words.size())
      count_phrase(database, segment, LiteralKey{number} << 32U, lists, slop, found);
  }
  return found;
}

}  // namespace roost::text
