// What the postings say of each living literal, for `roost check`.
#include "pgext/text/functions.h"
#include "pgext/text/segments.h"

namespace roost::text {

void list_checksums(Database& database, Cells arguments) {
  Segments segments(database, table_in(arguments[0]), "true", {});
  for (Segment& segment : segments.all()) {
    segments.load_entries(segment);
    std::vector<std::uint64_t> sums(segment.dead.size());
    database.select(format_sql("SELECT word, stem, places, positions FROM {} WHERE segment = {}",
                               table_in(arguments[1]), segment.id),
                    {}, [&](Cells row) {
                      const std::uint64_t hash =
                          hash_of({std::string(row[0].value_or("")), std::string(row[1].value_or(""))});
                      read_postings(row[2].value_or(""), row[3].value_or(""), sums.size(),
                                    [&](std::uint32_t place, std::uint32_t, const auto& positions) {
                                      for (const std::uint64_t position : positions)
                                        sums[place] += hash * (position + 1);
                                    });
                    });
    for (std::int64_t place = 0; place < std::ssize(sums); ++place) {
      const Entry& entry = segment.entries->by_place[place];
      if (!segment.dead[place])
        database.emit({segment.id, place, entry.subject, entry.digest, std::int64_t{entry.words},
                       static_cast<std::int64_t>(sums[place]), Cell(segment.entries->uri_at(place))});
    }
  }
}

}  // namespace roost::text
