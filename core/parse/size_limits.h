// The limits on what the parsers read, and the size of their buffers.
#pragma once

#include <cstddef>

namespace roost::parse {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;

// The longest line of N-Triples or N-Quads, and the longest term, comment or tag of the other formats.
inline constexpr std::size_t max_token_size = 256 * mebibyte;

// Of [ ] and ( ). RDF/XML spends two elements on a level.
inline constexpr std::size_t max_nesting = 2000;

// A Turtle or TriG statement is held in memory, so that it can be skipped, up to this size.
inline constexpr std::size_t max_skippable_size = 16 * mebibyte;

// Text read at a time. Larger chunks repeat fewer resources between batches; smaller ones stay in cache.
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr std::size_t chunk_size = 128;  // so that short inputs cross chunk boundaries
#else
inline constexpr std::size_t chunk_size = mebibyte;
#endif

}  // namespace roost::parse
