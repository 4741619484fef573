// Reads, validates and writes bitmaps in Roaring's portable 64-bit format.
#pragma once

#include <string.h>

#include "pgext/sets/bitmap.h"

#ifdef __cplusplus
extern "C" {
#endif

// Roaring's portable format for 64 bits, which its libraries for other languages read too.

typedef enum ContainerForm { sorted_list, dense_bits, list_of_runs } ContainerForm;

// The ids that share their upper 48 bits.
typedef struct Container {
  uint64_t key;
  ContainerForm form;
  size_t length;     // ids or runs
  const char* data;  // 16-bit numbers; a run is its start and its length less one
} Container;

static inline uint16_t container_number(const Container* container, size_t at) {
  uint16_t number = 0;
  memcpy(&number, container->data + at * sizeof number, sizeof number);
  return number;
}

typedef void (*ContainerVisitor)(const Container* container, void* context);

// Checks all that CRoaring takes on trust. Returns what is wrong, or NULL. `visit` may be NULL.
const char* visit_containers(const char* bytes, size_t size, ContainerVisitor visit, void* context);

// For bytes that passed visit_containers, and an empty target.
bool bitmap_deserialize(Bitmap* target, const char* bytes, size_t size);

size_t bitmap_serialized_size(const Bitmap* bitmap);
void bitmap_serialize(const Bitmap* bitmap, char* bytes);

#ifdef __cplusplus
}
#endif
