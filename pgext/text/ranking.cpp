// A search -> literals with their scores.
#include <algorithm>
#include <cmath>
#include <utility>

#include "pgext/text/functions.h"
#include "pgext/text/occurrences.h"

namespace roost::text {
namespace {

// BM25's usual parameters.
constexpr double saturation = 1.2;
constexpr double length_weight = 0.75;

struct Hit {
  LiteralKey literal = 0;
  double score = 0;
};
using Hits = std::vector<Hit>;  // by key

// What is kept of literals that only the left has, that both have, and that only the right has.
struct Keep {
  bool left;
  bool both;
  bool right;
};

Hits merged_hits(const Hits& left, const Hits& right, Keep keep) {
  Hits result;
  auto other = right.begin();
  for (const Hit& hit : left) {
    for (; other != right.end() && other->literal < hit.literal; ++other) {
      if (keep.right) result.push_back(*other);
    }
    const bool in_both = other != right.end() && other->literal == hit.literal;
    if (in_both ? keep.both : keep.left)
      result.push_back({hit.literal, hit.score + (in_both ? other->score : 0)});
    if (in_both) ++other;
  }
  if (keep.right) result.insert(result.end(), other, right.end());
  return result;
}

// Each property is a collection of its own.
class Ranker {
 public:
  Ranker(Database& database, Segments& segments, Sql postings_table)
      : database_(database), segments_(segments), postings_table_(std::move(postings_table)) {
    for (const Segment& segment : segments.all()) {
      Collection& collection = collections_[segment.predicate];
      collection.literals += static_cast<double>(segment.living);
      collection.words += static_cast<double>(segment.words);
      by_segment_.push_back(&collection);
    }
  }

  // Scores are a share of what a literal would get if it had every term without end.
  Hits rank(const Search& search) {
    Hits hits = evaluate(search, 1).value_or(Hits());
    for (Hit& hit : hits) hit.score /= by_segment_[hit.literal >> 32U]->best_score;
    return hits;
  }

  const Segment& segment_of(LiteralKey literal) const { return segments_.all()[literal >> 32U]; }
  const Entry& entry_of(LiteralKey literal) const {
    return segment_of(literal).entries->by_place[static_cast<std::uint32_t>(literal)];
  }

 private:
  struct Collection {
    double literals = 0;
    double words = 0;
    double best_score = 0;
    double matches = 0;  // these two for the current term
    double weight = 0;
  };

  // Absent for what has no word, such as a lone "&", which then counts for nothing. What is forbidden has no
  // weight.
  std::optional<Hits> evaluate(const Search& search, double weight) {
    weight *= search.boost;
    if (search.parts.empty()) return score_words(search, weight);
    std::optional<Hits> result;
    bool has_required = false;
    for (const Search::Need need :
         {Search::Need::required, Search::Need::optional, Search::Need::forbidden}) {
      for (const Search& part : search.parts) {
        std::optional<Hits> hits =
            part.need == need ? evaluate(part, need == Search::Need::forbidden ? 0 : weight) : std::nullopt;
        if (!hits) continue;
        if (need == Search::Need::forbidden) {
          result = merged_hits(result.value_or(Hits()), *hits, {true, false, false});
        } else {
          has_required = has_required || need == Search::Need::required;
          result = result ? merged_hits(*result, *hits, {need == Search::Need::optional, true, !has_required})
                          : std::move(*hits);
        }
      }
    }
    return result;
  }

  std::optional<Hits> score_words(const Search& search, double weight) {
    const std::vector<WordPattern> words = patterns_of(search);
    if (words.empty()) return std::nullopt;
    const std::vector<Occurrence> found =
        find_occurrences(database_, segments_, postings_table_, words, search.slop);
    for (const Occurrence& occurrence : found) ++by_segment_[occurrence.literal >> 32U]->matches;
    for (auto& entry : collections_) {
      Collection& collection = entry.second;
      const double matches = std::exchange(collection.matches, 0);
      collection.weight =
          matches == 0 ? 0 : weight * std::log(1 + (collection.literals - matches + 0.5) / (matches + 0.5));
      collection.best_score += collection.weight;
    }
    Hits hits;
    hits.reserve(found.size());
    for (const auto& [literal, count] : found) {
      segments_.load_entries(segments_.all()[literal >> 32U]);
      const Collection& collection = *by_segment_[literal >> 32U];
      const double length =
          static_cast<double>(entry_of(literal).words) * collection.literals / collection.words;
      hits.push_back({literal, collection.weight * count /
                                   (count + saturation * (1 - length_weight + length_weight * length))});
    }
    return hits;
  }

  Database& database_;
  Segments& segments_;
  Sql postings_table_;
  std::map<std::int64_t, Collection> collections_;
  std::vector<Collection*> by_segment_;
};

bool has_language(std::string_view tag, std::string_view wanted) {
  return tag.starts_with(wanted) && (tag.size() == wanted.size() || tag[wanted.size()] == '-');
}

}  // namespace

void find_hits(Database& database, Cells arguments) {
  if (!arguments[0] || !arguments[1] || !arguments[2]) return;
  const Search search =
      parse_search(*arguments[2], arguments[3] == "t" ? Dialect::virtuoso : Dialect::lucene);
  Segments segments(database, table_in(arguments[0]),
                    "named = $1::boolean AND (predicate = ANY ($2::bigint[])) IS NOT FALSE AND predicate <> "
                    "ALL ($3::bigint[])",
                    {arguments[6], arguments[4], arguments[5]});
  Ranker ranker(database, segments, table_in(arguments[1]));
  Hits hits = ranker.rank(search);
  const auto threshold = number_in<double>(arguments[9]);
  std::erase_if(hits, [&](const Hit& hit) {
    return !(hit.score >= threshold) ||
           (arguments[7] && !has_language(ranker.segment_of(hit.literal).tag, *arguments[7]));
  });
  if (arguments[8]) {
    const auto top = std::clamp<std::int64_t>(number_in(arguments[8]), 0, std::ssize(hits));
    const auto tie_break = [&](LiteralKey literal) {
      return std::tuple(ranker.entry_of(literal).subject, ranker.segment_of(literal).predicate,
                        ranker.entry_of(literal).digest);
    };
    std::ranges::partial_sort(hits, hits.begin() + top, [&](const Hit& left, const Hit& right) {
      return left.score != right.score ? left.score > right.score
                                       : tie_break(left.literal) < tie_break(right.literal);
    });
    hits.resize(top);
  }
  for (const Hit& hit : hits) {
    const Entry& entry = ranker.entry_of(hit.literal);
    const Segment& segment = ranker.segment_of(hit.literal);
    database.emit({entry.subject, segment.predicate, entry.digest, hit.score,
                   Cell(segment.entries->uri_at(static_cast<std::uint32_t>(hit.literal)))});
  }
}

}  // namespace roost::text
