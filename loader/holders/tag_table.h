// Numbers for datatypes and language tags.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace roost {

// Numbers the pairs of datatype and language, as Term has them. Any thread may use it.
class TagTable {
 public:
  struct Tag {
    std::string datatype;
    std::string language;
  };
  static constexpr std::uint32_t plain = 0;

  TagTable();
  std::uint32_t number(std::string_view datatype, std::string_view language);

  std::size_t size() {
    const std::scoped_lock lock(mutex_);
    return numbers_.size();
  }

  // Needs no lock: a tag never moves or changes once it has a number.
  const Tag& operator[](std::uint32_t number) const {
    return (*pages_[number / page_size])[number % page_size];
  }

 private:
  static constexpr std::size_t page_size = 1024;
  static constexpr std::size_t max_pages = 16384;

  std::mutex mutex_;
  std::map<std::pair<std::string_view, std::string_view>, std::uint32_t> numbers_;
  std::vector<std::unique_ptr<std::array<Tag, page_size>>> pages_;
};

}  // namespace roost
