#include "pgext/text/segments.h"

#include <algorithm>

#include "core/io/utf8.h"

namespace roost::text {
namespace {

constexpr std::int64_t most_places = 1 << 24;

// By table and id. A segment's entries never change, and only who can read its row gets here.
struct EntryCache {
  std::map<std::pair<std::int64_t, std::int64_t>, std::shared_ptr<const Entries>> entries;
  std::size_t bytes = 0;
};

}  // namespace

std::string_view Entries::uri_at(std::size_t place) const {
  const std::size_t start = place == 0 ? 0 : by_place[place - 1].uri_end;
  return std::string_view(uris).substr(start, by_place[place].uri_end - start);
}

Segments::Segments(Database& database, Sql table, const Sql& condition, const std::vector<Cell>& parameters)
    : database_(database), table_(std::move(table)) {
  // It mentions `entries`, so that it takes the right to read what may be cached.
  const Sql sql = format_sql(
      "SELECT id, predicate, tag, stemmer, living, words, "
      "living + cardinality(dead) + 0 * octet_length(entries), dead, tableoid FROM {} WHERE {}",
      table_, condition);
  database.select(sql, parameters, [&](Cells row) {
    const std::int64_t size = number_in(row[6]);
    if (size < 0 || size > most_places) throw DamagedIndex();
    Segment& segment = all_.emplace_back(Segment{
        number_in(row[0]), number_in(row[1]), std::string(row[2].value_or("")),
        std::string(row[3].value_or("")), number_in(row[4]), number_in(row[5]), std::vector<bool>(size)});
    for (std::string_view list = row[7].value_or("{}"); list.size() > 2;
         list.remove_prefix(std::min(list.size(), list.find_first_of(",}", 1)))) {
      const auto place = number_in<std::size_t>(list.substr(1));
      if (place >= segment.dead.size()) throw DamagedIndex();
      segment.dead[place] = true;
    }
    table_oid_ = number_in(row[8]);
  });
  std::ranges::sort(all_, {}, &Segment::id);
}

Segment* Segments::find(std::int64_t id) {
  const auto found = std::ranges::lower_bound(all_, id, {}, &Segment::id);
  return found != all_.end() && found->id == id ? &*found : nullptr;
}

void Segments::load_entries(Segment& segment) {
  static EntryCache cache;
  if (segment.entries) return;
  const std::pair key(table_oid_, segment.id);
  if (const auto known = cache.entries.find(key); known != cache.entries.end())
    segment.entries = known->second;
  if (segment.entries && segment.entries->by_place.size() == segment.dead.size()) return;

  Entries entries;
  const std::size_t size = segment.dead.size() * sizeof(Entry);
  database_.select(format_sql("SELECT entries FROM {} WHERE id = {}", table_, segment.id), {},
                   [&](Cells row) {
                     if (size == 0 || row[0].value_or("").size() < size) throw DamagedIndex();
                     entries.by_place.resize(segment.dead.size());
                     std::memcpy(static_cast<void*>(entries.by_place.data()), row[0]->data(), size);
                     entries.uris = row[0]->substr(size);
                   });
  const bool fits = !entries.by_place.empty() && entries.by_place.back().uri_end == entries.uris.size();
  if (!fits || !std::ranges::is_sorted(entries.by_place, {}, &Entry::uri_end) || !is_valid_utf8(entries.uris))
    throw DamagedIndex();
  const std::size_t bytes = 200 + size + entries.uris.size();
  segment.entries = std::make_shared<const Entries>(std::move(entries));
  if (cache.bytes + bytes > database_.cache_bytes()) cache = {};
  cache.entries[key] = segment.entries;
  cache.bytes += bytes;
}

}  // namespace roost::text
