#include "examples/hotels/generator.h"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <random>

namespace roost::hotels {
namespace {

// With the regions and activities, about 16,500 pairs of a property and a value.
constexpr int feature_count = 10'400;
constexpr int activity_count = 60;

struct RegionLevel {
  const char* type;
  const char* stem;
  int count;
};
constexpr std::array<RegionLevel, 4> region_levels = {{{"Continent", "continent", 6},
                                                       {"Country", "country", 120},
                                                       {"Province", "province", 960},
                                                       {"City", "city", 4950}}};

constexpr const char* prologue =
    "PREFIX : <http://example.org/hotels#>\nPREFIX f: <http://example.org/feature/>\n"
    "PREFIX place: <http://example.org/place/>\nPREFIX activity: <http://example.org/activity/>\n";

class HotelWriter {
 public:
  HotelWriter(std::uint64_t seed, std::ostream& out) : engine_(seed), out_(out) {
    out_ << prologue << "PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n";
  }

  std::int64_t triples() const { return triples_; }

  void write_vocabulary() {
    for (std::size_t level = 0; level < region_levels.size(); ++level) {
      const RegionLevel& own = region_levels.at(level);
      for (int number = 0; number < own.count; ++number) {
        begin(fmt::format("place:{}{}", own.stem, number), own.type, number);
        if (level > 0) {
          const RegionLevel& above = region_levels.at(level - 1);
          add(":locatedIn", fmt::format("place:{}{}", above.stem, number * above.count / own.count));
        }
        out_ << " .\n";
      }
    }
    for (int number = 0; number < feature_count; ++number) {
      begin(fmt::format("f:f{}", number), "Feature", number);
      out_ << " .\n";
    }
  }

  void write_hotel(std::int64_t number) {
    begin(fmt::format("<http://example.org/hotel/{}>", number), "Hotel", number);
    const double comfort = 0.55 + 0.9 * uniform();  // so that features go together
    for (const int feature : drawn(feature_count, 0.92 * comfort, 12))
      add(":hasFeature", fmt::format("f:f{}", feature));
    for (const int activity : drawn(activity_count, 0.6, 2))
      add(":suitableFor", fmt::format("activity:a{}", activity));
    add(":locatedIn",
        fmt::format("place:city{}", static_cast<int>(std::pow(uniform(), 2.5) * region_levels.back().count)));
    for (const auto& [kind, share] :
         {std::pair{":Sea", 0.35}, {":Lake", 0.15}, {":Mountain", 0.2}, {":Airport", 0.4}}) {
      if (uniform() < share) add(":nearby", kind);
    }
    const std::int64_t popularity =
        (number + 1) * 6'180'339 % 10'000'019;  // no two alike, so that an order is whole
    add(":popularity", fmt::format("{}.{:05}", popularity / 100'000, popularity % 100'000));
    out_ << " .\n";
  }

 private:
  // Not a distribution of the standard library, whose numbers differ between libraries.
  double uniform() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }

  // Each number by a chance that falls like Zipf's law. It skips ahead rather than try them all.
  std::vector<int> drawn(int count, double first_chance, double spread) {
    const auto chance = [&](double number) {
      return std::min(0.99, first_chance / std::pow(1 + number / spread, 1.1));
    };
    std::vector<int> numbers;
    for (int next = 0;; ++next) {
      const double bound = chance(next);
      next += static_cast<int>(std::log1p(-uniform()) / std::log1p(-bound));
      if (next >= count) return numbers;
      if (uniform() * bound < chance(next)) numbers.push_back(next);
    }
  }

  void begin(const std::string& subject, const char* type, std::int64_t number) {
    out_ << fmt::format("{0} a :{1} ; rdfs:label \"{1} {2}\"", subject, type, number);
    triples_ += 2;
    predicate_ = {};
  }

  void add(std::string_view predicate, const std::string& object) {
    out_ << (predicate == predicate_ ? ", " : fmt::format(" ;\n  {} ", predicate)) << object;
    predicate_ = predicate;
    ++triples_;
  }

  std::mt19937_64 engine_;
  std::ostream& out_;
  std::string_view predicate_;
  std::int64_t triples_ = 0;
};

std::string star_pattern(int selection, int number) {
  std::vector<int> features;
  for (int at = 0; at < std::min(number, 8); ++at) features.push_back(selection == 1 ? at : 8 + 4 * at);
  std::string star = fmt::format("?s a :Hotel ; :hasFeature f:f{}", fmt::join(features, ", f:f"));
  if (number >= 9) star += selection == 1 ? " ; :locatedIn place:continent0" : " ; :locatedIn place:country0";
  if (number == 10) star += selection == 1 ? " ; :suitableFor activity:a0" : " ; :suitableFor activity:a1";
  return star;
}

}  // namespace

std::int64_t generate(int hotels, std::uint64_t seed, std::ostream& out) {
  HotelWriter writer(seed, out);
  writer.write_vocabulary();
  for (int number = 0; number < hotels; ++number) writer.write_hotel(number);
  return writer.triples();
}

std::string SearchQuery::name() const { return fmt::format("{}{}-q{:02}", test_case, selection, number); }

std::vector<SearchQuery> search_queries() {
  constexpr std::array forms = {"SELECT ?s {{ {} }}",
                                "SELECT ?s {{ {} ; :nearby :Sea }}",
                                "SELECT ?s {{ {} ; :popularity ?p }} ORDER BY ?p",
                                "SELECT ?s {{ {} }} LIMIT 10",
                                "SELECT (COUNT(?s) AS ?hotels) {{ {} }}",
                                "SELECT ?f (COUNT(?s) AS ?hotels) {{ {} ; :hasFeature ?f }} GROUP BY ?f"};
  std::vector<SearchQuery> queries;
  char test_case = 'A';
  for (const char* form : forms) {
    for (const int selection : {1, 2}) {
      for (int number = 1; number <= 10; ++number)
        queries.push_back(
            {test_case, selection, number,
             prologue + fmt::format(fmt::runtime(form), star_pattern(selection, number)) + '\n'});
    }
    ++test_case;
  }
  return queries;
}

}  // namespace roost::hotels
