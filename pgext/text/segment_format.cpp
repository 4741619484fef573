#include "pgext/text/segment_format.h"

#include <xxhash.h>

namespace roost::text {

std::int64_t digest_of(std::string_view term) {
  return static_cast<std::int64_t>(XXH3_64bits(term.data(), term.size()));
}

std::uint64_t hash_of(const WordForms& forms) {
  return XXH3_64bits_withSeed(forms.word.data(), forms.word.size(),
                              XXH3_64bits(forms.stem.data(), forms.stem.size()));
}

}  // namespace roost::text
