// Memory for the URI map, straight from the system.
#pragma once

#include <cstddef>
#include <memory>
#include <span>

namespace roost {

// Zeroed memory straight from the kernel, in huge pages if it is large enough. A big table that is probed
// at random otherwise spends more time on page faults and TLB misses than on its work.
class PageBlock {
 public:
  static constexpr std::size_t huge_page_bytes = std::size_t{2} << 20U;

  explicit PageBlock(std::size_t bytes);

  template <typename Trivial>
  std::span<Trivial> as() const {
    return {static_cast<Trivial*>(memory_.get()), memory_.get_deleter().bytes / sizeof(Trivial)};
  }

 private:
  struct Release {
    std::size_t bytes;
    void operator()(void* memory) const;
  };
  std::unique_ptr<void, Release> memory_;
};

}  // namespace roost
