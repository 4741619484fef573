#include "pgext/text/segments.h"

#include <fmt/core.h>

#include <algorithm>

namespace roost::text {
namespace {

constexpr std::int64_t most_places = 1 << 24;

// By table and id. A segment's entries never change, and only who can read its row gets here.
struct EntryCache {
  std::map<std::pair<std::int64_t, std::int64_t>, std::shared_ptr<const std::vector<Entry>>> entries;
  std::size_t bytes = 0;
};

}  // namespace

Segments::Segments(Database& database, std::string table, const std::string& condition,
                   const std::vector<Cell>& parameters)
    : database_(database), table_(std::move(table)) {
  const std::string sql = fmt::format(
      "SELECT id, predicate, tag, stemmer, living, words, octet_length(entries), dead, tableoid FROM {} "
      "WHERE {}",
      table_, condition);
  database.select(sql, parameters, [&](Cells row) {
    const std::int64_t size = number_in(row[6]) / static_cast<std::int64_t>(sizeof(Entry));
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
  if (segment.entries && segment.entries->size() == segment.dead.size()) return;

  std::vector<Entry> entries;
  database_.select(
      fmt::format("SELECT entries FROM {} WHERE id = {}", table_, segment.id), {}, [&](Cells row) {
        entries.resize(row[0].value_or("").size() / sizeof(Entry));
        if (!entries.empty())
          std::memcpy(static_cast<void*>(entries.data()), row[0]->data(), entries.size() * sizeof(Entry));
      });
  if (entries.size() != segment.dead.size()) throw DamagedIndex();
  const std::size_t bytes = 200 + entries.size() * sizeof(Entry);
  segment.entries = std::make_shared<const std::vector<Entry>>(std::move(entries));
  if (cache.bytes + bytes > database_.cache_bytes()) cache = {};
  cache.entries[key] = segment.entries;
  cache.bytes += bytes;
}

}  // namespace roost::text
