#include "loader/holders/tag_table.h"

#include <fmt/core.h>

#include "core/error.h"

namespace roost {

TagTable::TagTable() : pages_(max_pages) { number({}, {}); }

std::uint32_t TagTable::number(std::string_view datatype, std::string_view language) {
  const std::scoped_lock lock(mutex_);
  if (const auto known = numbers_.find({datatype, language}); known != numbers_.end()) return known->second;
  const auto next = static_cast<std::uint32_t>(numbers_.size());
  if (next == page_size * max_pages) {
    throw LimitError(fmt::format("one load can hold at most {} different datatypes and language tags", next));
  }
  auto& page = pages_[next / page_size];
  if (!page) page = std::make_unique<std::array<Tag, page_size>>();
  Tag& tag = (*page)[next % page_size];
  tag = {std::string(datatype), std::string(language)};
  numbers_[{tag.datatype, tag.language}] = next;
  return next;
}

}  // namespace roost
