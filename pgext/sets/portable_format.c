#include "pgext/sets/portable_format.h"

#include <stdlib.h>

#include "pgext/sets/popcount.h"

#if __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "CRoaring 0.2 writes the portable format only on little-endian machines"
#endif

enum {
  cookie_without_runs = 12346,
  cookie_with_runs = 12347,
  ids_a_container = 65536,
  longest_sorted_list = 4096,
  fewest_containers_with_offsets = 4
};

static const char* const ends_early = "it ends too early";

typedef struct Reader {
  const char* at;
  const char* end;
} Reader;

// NULL if there are too few.
static const char* take_bytes(Reader* reader, size_t count) {
  if ((size_t)(reader->end - reader->at) < count) return NULL;
  reader->at += count;
  return reader->at - count;
}

static uint64_t number_at(const char* bytes, size_t width) {
  uint64_t number = 0;
  memcpy(&number, bytes, width);
  return number;
}

static bool take_number(Reader* reader, size_t width, uint64_t* number) {
  const char* bytes = take_bytes(reader, width);
  if (bytes != NULL) *number = number_at(bytes, width);
  return bytes != NULL;
}

// The number of ids, or 0 if they are out of order or range.
static size_t count_ids(const Container* container) {
  if (container->form == dense_bits)
    return (size_t)best_popcount_kernel()->count(container->data, container->data);
  size_t count = 0;
  size_t least = 0;
  for (size_t at = 0; at < container->length; ++at) {
    const bool is_run = container->form == list_of_runs;
    const size_t first = container_number(container, is_run ? 2 * at : at);
    const size_t length = is_run ? container_number(container, 2 * at + 1) + 1U : 1;
    if (first < least || first + length > ids_a_container) return 0;
    count += length;
    least = first + length + (is_run ? 1 : 0);
  }
  return count;
}

static const char* take_container(Reader* reader, bool has_runs, size_t cardinality, Container* container) {
  uint64_t length = cardinality;
  if (has_runs && !take_number(reader, 2, &length)) return ends_early;
  container->length = length;
  container->form = has_runs ? list_of_runs : cardinality > longest_sorted_list ? dense_bits : sorted_list;
  container->data =
      take_bytes(reader, container->form == dense_bits ? dense_bytes : length * (has_runs ? 4 : 2));
  if (container->data == NULL) return ends_early;
  return count_ids(container) == cardinality
             ? NULL
             : "a container's ids are out of order, or not as many as it says";
}

static const char* visit_part(Reader* reader, uint64_t high, ContainerVisitor visit, void* context) {
  const char* start = reader->at;
  uint64_t cookie = 0;
  if (!take_number(reader, 4, &cookie)) return ends_early;
  const bool may_have_runs = (cookie & 0xFFFFU) == cookie_with_runs;
  if (!may_have_runs && cookie != cookie_without_runs) return "it is not in Roaring's portable 64-bit format";
  uint64_t count = (cookie >> 16U) + 1;
  if (!may_have_runs && !take_number(reader, 4, &count)) return ends_early;
  const bool has_offsets = !may_have_runs || count >= fewest_containers_with_offsets;
  const char* run_flags = take_bytes(reader, may_have_runs ? (count + 7) / 8 : 0);
  const char* headers = take_bytes(reader, 4 * count);
  const char* offsets = take_bytes(reader, has_offsets ? 4 * count : 0);
  if (run_flags == NULL || headers == NULL || offsets == NULL) return ends_early;

  for (size_t at = 0; at < count; ++at) {
    const uint64_t key = number_at(headers + 4 * at, 2);
    if (at > 0 && key <= number_at(headers + 4 * (at - 1), 2)) return "its containers are out of order";
    if (has_offsets && number_at(offsets + 4 * at, 4) != (uint64_t)(reader->at - start))
      return "a container is not at its offset";
    const bool has_runs = may_have_runs && (number_at(run_flags + at / 8, 1) >> (at % 8) & 1U) != 0;
    Container container = {.key = high << 16U | key};
    const char* problem =
        take_container(reader, has_runs, number_at(headers + 4 * at + 2, 2) + 1, &container);
    if (problem != NULL) return problem;
    if (visit != NULL) visit(&container, context);
  }
  return NULL;
}

const char* visit_containers(const char* bytes, size_t size, ContainerVisitor visit, void* context) {
  Reader reader = {bytes, bytes + size};
  uint64_t parts = 0;
  if (!take_number(&reader, 8, &parts)) return ends_early;
  for (uint64_t least = 0, high = 0; parts > 0; --parts, least = high + 1) {
    if (!take_number(&reader, 4, &high)) return ends_early;
    if (high < least) return "its parts are out of order";
    if (high > INT32_MAX) return "it holds an id too large for bigint";
    const char* problem = visit_part(&reader, high, visit, context);
    if (problem != NULL) return problem;
  }
  return reader.at == reader.end ? NULL : "it goes on after its end";
}

bool bitmap_deserialize(Bitmap* target, const char* bytes, size_t size) {
  const char* end = bytes + size;
  const uint64_t parts = number_at(bytes, 8);
  bytes += 8;
  target->parts = malloc((parts + 1) * sizeof(BitmapPart));
  if (target->parts == NULL) return false;
  for (uint64_t part = 0; part < parts; ++part) {
    const uint32_t high = (uint32_t)number_at(bytes, 4);
    bytes += 4;
    const size_t length = roaring_bitmap_portable_deserialize_size(bytes, (size_t)(end - bytes));
    roaring_bitmap_t* low = roaring_bitmap_portable_deserialize_safe(bytes, length);
    if (low == NULL) return false;
    bytes += length;
    if (roaring_bitmap_is_empty(low)) {
      roaring_bitmap_free(low);
    } else {
      target->parts[target->part_count++] = (BitmapPart){high, low};
    }
  }
  return true;
}

size_t bitmap_serialized_size(const Bitmap* bitmap) {
  size_t size = 8;
  for (size_t at = 0; at < bitmap->part_count; ++at)
    size += 4 + roaring_bitmap_portable_size_in_bytes(bitmap->parts[at].low);
  return size;
}

void bitmap_serialize(const Bitmap* bitmap, char* bytes) {
  const uint64_t parts = bitmap->part_count;
  memcpy(bytes, &parts, 8);
  bytes += 8;
  for (size_t at = 0; at < parts; ++at) {
    memcpy(bytes, &bitmap->parts[at].high, 4);
    bytes += 4 + roaring_bitmap_portable_serialize(bitmap->parts[at].low, bytes + 4);
  }
}
