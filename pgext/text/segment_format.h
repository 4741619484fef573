// The bytes in which a text index stores its segments.
#pragma once

#include <cstring>
#include <vector>

#include "pgext/text/analysis.h"
#include "pgext/text/database.h"

// A segment holds some literals of one property and language tag, each at a place from 0. It never changes,
// but for its list of dead places. For each word it has:
//   places      for each literal with the word, the step from the last place, and the number of occurrences
//   positions   for each of those, the steps between the positions of the word
// Those numbers take seven bits a byte. All of this is part of the store's format.
namespace roost::text {

// The segment's `entries` are one of these for each place, and then the IRIs of their subjects. Looking those
// up in `map` would take ten times as long as the search.
struct Entry {
  std::int64_t subject = 0;
  std::int64_t digest = 0;
  std::uint32_t words = 0;
  std::uint32_t uri_end = 0;
};

inline void append_number(std::string& bytes, std::uint32_t number) {
  for (; number >= 0x80; number >>= 7U) bytes += static_cast<char>(number | 0x80U);
  bytes += static_cast<char>(number);
}

inline std::uint32_t take_number(std::string_view& bytes) {
  std::uint32_t number = 0;
  for (unsigned shift = 0; shift < 32 && !bytes.empty(); shift += 7) {
    const auto byte = static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(1);
    number |= (byte & 0x7FU) << shift;
    if (byte < 0x80) return number;
  }
  throw DamagedIndex();
}

// Calls visit(place, occurrences, positions), where `positions` is empty unless some bytes were given for
// them.
template <typename Visit>
void read_postings(std::string_view places, Cell positions, std::size_t size, const Visit& visit) {
  std::vector<std::uint32_t> found;
  for (std::size_t place = 0; !places.empty();) {
    place += take_number(places);
    const std::uint32_t occurrences = take_number(places);
    if (place >= size) throw DamagedIndex();
    found.clear();
    for (std::uint32_t position = 0; positions && found.size() < occurrences;)
      found.push_back(position += take_number(*positions));
    visit(static_cast<std::uint32_t>(place), occurrences, found);
  }
}

// Tells the literals of one subject and property apart. Of term text.
std::int64_t digest_of(std::string_view term);

// A literal's checksum is the sum of these, each times one more than the position.
std::uint64_t hash_of(const WordForms& forms);

}  // namespace roost::text
