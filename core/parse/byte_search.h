// Searches in a TextWindow, sixteen bytes at a time where SSE2 exists.
#pragma once

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include <bit>

namespace roost::parse {

// The first byte that is one of `Stops`, below `Least`, or not ASCII. The window's padding is such a byte.
template <char Least, char... Stops>
inline const char* find_stop(const char* at) {
  static_assert(Least > '\n');
#ifdef __SSE2__
  for (;; at += sizeof(__m128i)) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(at));
    __m128i stops = _mm_cmplt_epi8(bytes, _mm_set1_epi8(Least));  // signed, so also those from 0x80
    ((stops = _mm_or_si128(stops, _mm_cmpeq_epi8(bytes, _mm_set1_epi8(Stops)))), ...);
    const auto mask = static_cast<unsigned>(_mm_movemask_epi8(stops));
    if (mask != 0) return at + std::countr_zero(mask);
  }
#else
  while (static_cast<signed char>(*at) >= Least && ((*at != Stops) && ...)) ++at;
  return at;
#endif
}

// The first byte that is not an ASCII character allowed in an IRI.
inline const char* find_iri_stop(const char* at) {
  return find_stop<'!', '<', '>', '"', '{', '}', '|', '^', '`', '\\'>(at);
}

inline const char* find_line_end(const char* at) {
  while (*(at = find_stop<'\r' + 1>(at)) != '\n' && *at != '\r') ++at;
  return at;
}

}  // namespace roost::parse
