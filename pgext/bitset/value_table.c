// Dense containers are intersected whole. The others are turned around, into the values of each id, so that
// their cost follows the ids that are asked for rather than the number of values.
#include "pgext/bitset/value_table.h"

#include <miscadmin.h>
#include <port/pg_bitutils.h>
#include <utils/memutils.h>

#include "pgext/sets/popcount.h"

// From this many ids on, the dense form is the smaller.
enum { fewest_dense_ids = 2048, ids_a_block = 65536 };

typedef struct DenseValue {
  int value;
  uint64 words[dense_words];
} DenseValue;

typedef struct ValueBlock {
  uint64 key;
  int dense_count;
  DenseValue* dense;
  uint64 present[dense_words];  // the ids with other values
  uint16 ranks[dense_words];    // how many of those precede each word
  size_t* starts;               // by rank, into `values`
  int* values;
} ValueBlock;

typedef struct Cell {
  Container container;
  int value;
} Cell;

typedef struct CellList {
  Cell* cells;
  size_t count;
  size_t capacity;
  int value;
} CellList;

static void* allocate_zeros(size_t count, size_t size) {
  return palloc_extended(count * size, MCXT_ALLOC_HUGE | MCXT_ALLOC_ZERO);
}

static void add_cell(const Container* container, void* context) {
  CellList* list = context;
  if (list->count == list->capacity) {
    list->capacity *= 2;
    list->cells = repalloc_huge(list->cells, list->capacity * sizeof(Cell));
  }
  list->cells[list->count++] = (Cell){*container, list->value};
}

static int compare_keys(const void* left, const void* right) {
  const uint64 keys[] = {*(const uint64*)left, *(const uint64*)right};  // cells and blocks start with theirs
  return (keys[0] > keys[1]) - (keys[0] < keys[1]);
}

static size_t span_start(const Container* container, size_t at) {
  return container_number(container, container->form == list_of_runs ? 2 * at : at);
}

static size_t span_end(const Container* container, size_t at) {
  return span_start(container, at) + 1 +
         (container->form == list_of_runs ? container_number(container, 2 * at + 1) : 0);
}

static bool is_dense(const Container* container) {
  size_t ids = container->form == list_of_runs ? 0 : container->length;
  for (size_t at = 0; container->form == list_of_runs && at < container->length; ++at)
    ids += span_end(container, at) - span_start(container, at);
  return ids >= fewest_dense_ids;
}

static void spread_bits(const Container* container, uint64* words) {
  if (container->form == dense_bits) {
    memcpy(words, container->data, dense_bytes);
    return;
  }
  memset(words, 0, dense_bytes);
  for (size_t at = 0; at < container->length; ++at) {
    for (size_t id = span_start(container, at), end = span_end(container, at); id < end; ++id)
      words[id / 64] |= UINT64CONST(1) << (id % 64);
  }
}

// Counts each id in `places`, and with `values`, also puts the cell's value at the id's place so far.
static void place_ids(const Cell* cell, size_t* places, int* values) {
  for (size_t at = 0; at < cell->container.length; ++at) {
    for (size_t id = span_start(&cell->container, at), end = span_end(&cell->container, at); id < end; ++id) {
      if (values != NULL) values[places[id]] = cell->value;
      ++places[id];
    }
  }
}

static void arrange_block(ValueBlock* block, const Cell* cells, size_t count, size_t* places) {
  block->key = cells->container.key;
  memset(places, 0, ids_a_block * sizeof(size_t));
  size_t dense_count = 0;
  for (size_t at = 0; at < count; ++at) {
    if (is_dense(&cells[at].container)) {
      ++dense_count;
    } else {
      place_ids(&cells[at], places, NULL);
    }
  }
  size_t present = 0;
  for (size_t id = 0; id < ids_a_block; ++id) present += places[id] > 0;
  block->starts = allocate_zeros(present + 1, sizeof(size_t));
  for (size_t id = 0, rank = 0; id < ids_a_block; ++id) {
    if (id % 64 == 0) block->ranks[id / 64] = (uint16)rank;
    if (places[id] == 0) continue;
    block->present[id / 64] |= UINT64CONST(1) << (id % 64);
    block->starts[rank + 1] = block->starts[rank] + places[id];
    places[id] = block->starts[rank++];
  }
  block->values = allocate_zeros(block->starts[present], sizeof(int));
  block->dense = allocate_zeros(dense_count, sizeof(DenseValue));
  for (size_t at = 0; at < count; ++at) {
    if (is_dense(&cells[at].container)) {
      block->dense[block->dense_count].value = cells[at].value;
      spread_bits(&cells[at].container, block->dense[block->dense_count++].words);
    } else {
      place_ids(&cells[at], places, block->values);
    }
  }
}

void arrange_value_table(ValueTable* table, const StoredBitmap* bitmaps, size_t count) {
  CellList list = {.cells = allocate_zeros(count + 1, sizeof(Cell)), .capacity = count + 1};
  for (size_t at = 0; at < count; ++at) {
    CHECK_FOR_INTERRUPTS();
    list.value = bitmaps[at].value;
    visit_valid_containers(bitmaps[at].members, add_cell, &list);
  }
  qsort(list.cells, list.count, sizeof(Cell), compare_keys);
  size_t keys = 1;
  for (size_t at = 1; at < list.count; ++at) keys += compare_keys(&list.cells[at - 1], &list.cells[at]) != 0;
  table->blocks = allocate_zeros(keys, sizeof(ValueBlock));
  size_t* places = allocate_zeros(ids_a_block, sizeof(size_t));
  for (size_t first = 0, end = 0; first < list.count; first = end) {
    CHECK_FOR_INTERRUPTS();
    while (end < list.count && compare_keys(&list.cells[first], &list.cells[end]) == 0) ++end;
    arrange_block(&table->blocks[table->block_count++], &list.cells[first], end - first, places);
  }
  pfree(places);
  pfree(list.cells);
}

typedef struct Counting {
  const ValueTable* table;
  int64* counts;
} Counting;

static void count_in_block(const Container* within, void* context) {
  CHECK_FOR_INTERRUPTS();
  const ValueTable* table = ((Counting*)context)->table;
  int64* counts = ((Counting*)context)->counts;
  const ValueBlock* block =
      bsearch(&within->key, table->blocks, table->block_count, sizeof(ValueBlock), compare_keys);
  if (block == NULL) return;
  uint64 wanted[dense_words];
  spread_bits(within, wanted);
  const CommonBitCounter count_common = best_popcount_kernel()->count;
  for (int at = 0; at < block->dense_count; ++at)
    counts[block->dense[at].value] += count_common(block->dense[at].words, wanted);
  for (size_t word = 0; word < dense_words; ++word) {
    for (uint64 hits = wanted[word] & block->present[word]; hits != 0; hits &= hits - 1) {
      const size_t rank = block->ranks[word] + pg_popcount64(block->present[word] & (hits - 1) & ~hits);
      for (size_t at = block->starts[rank], end = block->starts[rank + 1]; at < end; ++at)
        ++counts[block->values[at]];
    }
  }
}

void count_values_within(const ValueTable* table, const struct varlena* within, int64* counts) {
  visit_valid_containers(within, count_in_block, &(Counting){table, counts});
}
