#include "indexes/passes.h"

#include "indexes/bitset/bitset_rewriting.h"
#include "indexes/text/text_rewriting.h"

namespace roost::sparql {

const Pipeline& index_pipeline() {
  static const Pipeline pipeline({text_search_pass(), bitset_pass()});
  return pipeline;
}

}  // namespace roost::sparql
