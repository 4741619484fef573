// Counts bits with the best instructions that the processor has.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

// A dense container has a bit for each of 65,536 ids.
enum { dense_words = 1024, dense_bytes = 8192 };

// The number of bits that two dense containers share. They need no alignment.
typedef int (*CommonBitCounter)(const void* left, const void* right);

typedef struct PopcountKernel {
  const char* name;
  bool (*is_supported)(void);
  CommonBitCounter count;
} PopcountKernel;

// The fastest first. The last one runs anywhere.
extern const PopcountKernel popcount_kernels[];
extern const size_t popcount_kernel_count;

const PopcountKernel* best_popcount_kernel(void);

#ifdef __cplusplus
}
#endif
