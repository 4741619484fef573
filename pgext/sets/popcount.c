// Debian builds CRoaring for the oldest x86-64, which cannot count bits.
#include "pgext/sets/popcount.h"

#include <stdint.h>
#include <string.h>

static inline __attribute__((always_inline)) int count_by_word(const char* left, const char* right) {
  int count = 0;
  for (size_t at = 0; at < dense_bytes; at += sizeof(uint64_t)) {
    uint64_t words[2];
    memcpy(&words[0], left + at, sizeof(uint64_t));
    memcpy(&words[1], right + at, sizeof(uint64_t));
    count += __builtin_popcountll(words[0] & words[1]);
  }
  return count;
}

static int count_portably(const void* left, const void* right) { return count_by_word(left, right); }
static bool runs_anywhere(void) { return true; }

#ifdef __x86_64__
#include <immintrin.h>

static bool has_popcnt(void) { return __builtin_cpu_supports("popcnt") != 0; }
static bool has_avx2(void) { return __builtin_cpu_supports("avx2") != 0; }
static bool has_avx512(void) { return __builtin_cpu_supports("avx512vpopcntdq") != 0; }

__attribute__((target("popcnt"))) static int count_with_popcnt(const void* left, const void* right) {
  return count_by_word(left, right);
}

// Looks up the count of each half byte in a table.
__attribute__((target("avx2"))) static int count_with_avx2(const void* left, const void* right) {
  const __m256i table =
      _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
  const __m256i half = _mm256_set1_epi8(0x0F);
  __m256i sums = _mm256_setzero_si256();
  for (size_t at = 0; at < dense_bytes / sizeof(__m256i); ++at) {
    const __m256i bits = _mm256_and_si256(_mm256_loadu_si256((const __m256i_u*)left + at),
                                          _mm256_loadu_si256((const __m256i_u*)right + at));
    const __m256i counts =
        _mm256_add_epi8(_mm256_shuffle_epi8(table, _mm256_and_si256(bits, half)),
                        _mm256_shuffle_epi8(table, _mm256_and_si256(_mm256_srli_epi16(bits, 4), half)));
    sums = _mm256_add_epi64(sums, _mm256_sad_epu8(counts, _mm256_setzero_si256()));
  }
  return (int)(sums[0] + sums[1] + sums[2] + sums[3]);
}

__attribute__((target("avx512f,avx512vpopcntdq"))) static int count_with_avx512(const void* left,
                                                                                const void* right) {
  __m512i sums = _mm512_setzero_si512();
  for (size_t at = 0; at < dense_bytes; at += sizeof(__m512i)) {
    const __m512i bits = _mm512_and_si512(_mm512_loadu_si512((const char*)left + at),
                                          _mm512_loadu_si512((const char*)right + at));
    sums = _mm512_add_epi64(sums, _mm512_popcnt_epi64(bits));
  }
  return (int)_mm512_reduce_add_epi64(sums);
}
#endif

const PopcountKernel popcount_kernels[] = {
#ifdef __x86_64__
    {"avx512", has_avx512, count_with_avx512},
    {"avx2", has_avx2, count_with_avx2},
    {"popcnt", has_popcnt, count_with_popcnt},
#endif
    {"portable", runs_anywhere, count_portably}};

const size_t popcount_kernel_count = sizeof popcount_kernels / sizeof popcount_kernels[0];

const PopcountKernel* best_popcount_kernel(void) {
  const PopcountKernel* kernel = popcount_kernels;
  while (!kernel->is_supported()) ++kernel;
  return kernel;
}
