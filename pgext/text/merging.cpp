// Segments -> fewer segments, without their dead places. It reads no text.
#include <algorithm>
#include <tuple>

#include "pgext/text/functions.h"
#include "pgext/text/segment_writer.h"
#include "pgext/text/segments.h"

namespace roost::text {
namespace {

void append_living(Database& database, const Sql& postings, const Segment& segment, SegmentWriter& writer) {
  const Entries& entries = *segment.entries;
  std::vector<std::uint32_t> new_places(segment.dead.size());
  for (std::size_t place = 0; place < new_places.size(); ++place) {
    if (segment.dead[place]) continue;
    const Entry& entry = entries.by_place[place];
    new_places[place] = writer.add_literal(entry.subject, entries.uri_at(place), entry.digest);
  }
  database.select(
      format_sql("SELECT word, stem, places, positions FROM {} WHERE segment = {}", postings, segment.id), {},
      [&](Cells row) {
        const WordForms forms{std::string(row[0].value_or("")), std::string(row[1].value_or(""))};
        SegmentWriter::Word* word = nullptr;
        read_postings(row[2].value_or(""), row[3].value_or(""), new_places.size(),
                      [&](std::uint32_t place, std::uint32_t, const auto& positions) {
                        if (segment.dead[place]) return;
                        if (word == nullptr) word = &writer.word(forms);
                        for (const std::uint32_t position : positions)
                          writer.add_occurrence(*word, new_places[place], position);
                      });
      });
}

}  // namespace

void merge_segments(Database& database, Cells arguments) {
  for (const bool named : {false, true}) {
    Segments segments(database, table_in(arguments[0]),
                      format_sql("id = ANY ($1::bigint[]) AND living > 0 AND named = {}", named),
                      {arguments[2]});
    std::map<std::tuple<std::int64_t, std::string, std::string>, std::vector<Segment*>> groups;
    for (Segment& segment : segments.all())
      groups[{segment.predicate, segment.tag, segment.stemmer}].push_back(&segment);
    for (const auto& [key, group] : groups) {
      SegmentWriter writer({group.front()->predicate, named, group.front()->tag}, group.front()->stemmer);
      for (Segment* segment : group) {
        segments.load_entries(*segment);
        append_living(database, table_in(arguments[1]), *segment, writer);
      }
      writer.finish(database);
    }
  }
}

}  // namespace roost::text
