// Bytes that pass the validator must be safe for CRoaring, and must survive being written again.
#include <cstdlib>
#include <string>

#include "pgext/sets/portable_format.h"

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
  if (visit_containers(bytes, size, nullptr, nullptr) != nullptr) return 0;
  Bitmap* read = bitmap_new();
  Bitmap* none = bitmap_new();
  Bitmap* both = bitmap_new();
  if (!bitmap_deserialize(read, bytes, size) || !bitmap_and_not(none, read, read) ||
      !bitmap_and(both, read, read))
    std::abort();
  bitmap_compact(both);
  std::string written(bitmap_serialized_size(both), '\0');
  bitmap_serialize(both, written.data());
  if (bitmap_cardinality(none) != 0 || !bitmap_equals(read, both) ||
      visit_containers(written.data(), written.size(), nullptr, nullptr) != nullptr)
    std::abort();
  for (Bitmap* bitmap : {read, none, both}) bitmap_release(bitmap);
  return 0;
}
