#include "pgext/text/segment_writer.h"

#include <random>
#include <utility>

namespace roost::text {

SegmentWriter::SegmentWriter(SegmentKey key, std::string stemmer)
    : key_(std::move(key)), stemmer_(std::move(stemmer)) {}

std::uint32_t SegmentWriter::add_literal(std::int64_t subject, std::string_view uri, std::int64_t digest) {
  uris_ += uri;
  entries_.push_back({subject, digest, 0, static_cast<std::uint32_t>(uris_.size())});
  checksums_.push_back(0);
  bytes_ += sizeof(Entry) + sizeof(std::uint64_t) + uri.size();
  return static_cast<std::uint32_t>(entries_.size() - 1);
}

SegmentWriter::Word& SegmentWriter::word(const WordForms& forms) {
  const auto [entry, is_new] = words_.try_emplace(forms);
  if (is_new) {
    entry->second.hash = hash_of(forms);
    bytes_ += 300 + forms.word.size();
  }
  return entry->second;
}

void SegmentWriter::add_occurrence(Word& word, std::uint32_t place, std::uint32_t position) {
  if (word.occurrences == 0 || place != word.last_place) {
    if (word.occurrences > 0) append_number(word.places, std::exchange(word.occurrences, 0));
    append_number(word.places, place - std::exchange(word.last_place, place));
    word.last_position = 0;
    bytes_ += 2;
  }
  ++word.occurrences;
  append_number(word.positions, position - std::exchange(word.last_position, position));
  ++entries_[place].words;
  checksums_[place] += word.hash * (std::uint64_t{position} + 1);
  bytes_ += 2;
}

void SegmentWriter::finish(Database& database) {
  // Sessions cache a segment by its id, which so must not come again after a rollback or a restore.
  std::random_device device;
  const std::int64_t id = std::uniform_int_distribution<std::int64_t>(1)(device);
  const auto emit = [&](std::string_view kind, Cell name, Cell stem, std::int64_t place, std::int64_t words,
                        const Entry& entry, std::uint64_t checksum, Cell bytes, Cell positions) {
    database.emit({Cell(kind), id, key_.predicate, std::int64_t{key_.named}, name, stem, place, words,
                   entry.subject, entry.digest, static_cast<std::int64_t>(checksum), bytes, positions});
  };
  std::int64_t words = 0;
  for (std::int64_t place = 0; place < std::ssize(entries_); ++place) {
    emit("literal", {}, {}, place, entries_[place].words, entries_[place], checksums_[place], {}, {});
    words += entries_[place].words;
  }
  for (auto& [forms, word] : words_) {
    append_number(word.places, word.occurrences);
    emit("word", forms.word, forms.stem.empty() ? Cell() : forms.stem, 0, 0, {}, 0, word.places,
         word.positions);
  }
  emit("segment", key_.tag, stemmer_, std::ssize(entries_), words, {}, 0,
       std::string(reinterpret_cast<const char*>(entries_.data()), entries_.size() * sizeof(Entry)) + uris_,
       {});
}

}  // namespace roost::text
