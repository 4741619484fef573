#include "loader/uri_map/page_block.h"

#include <sys/mman.h>

#include <cstdlib>
#include <new>

namespace roost {
namespace {

void* allocate_zeroed(std::size_t bytes) {
  if (bytes < PageBlock::huge_page_bytes) return std::calloc(bytes, 1);
  void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) return nullptr;
  madvise(memory, bytes, MADV_HUGEPAGE);
  return memory;
}

}  // namespace

PageBlock::PageBlock(std::size_t bytes) : memory_(allocate_zeroed(bytes), Release{bytes}) {
  if (!memory_) throw std::bad_alloc();
}

void PageBlock::Release::operator()(void* memory) const {
  if (bytes < huge_page_bytes) {
    std::free(memory);
  } else {
    munmap(memory, bytes);
  }
}

}  // namespace roost
