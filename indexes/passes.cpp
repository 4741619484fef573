#include "indexes/passes.h"

#include "indexes/bitset/bitset_rewriting.h"
#include "indexes/text/text_rewriting.h"
#include "query/compile/shortcut_passes.h"

namespace roost::sparql {

const Pipeline& index_pipeline() {
  static const Pipeline pipeline = [] {
    std::vector<Pass> passes = shortcut_passes();
    passes.insert(passes.end(), {text_search_pass(), bitset_pass()});
    return Pipeline(std::move(passes));
  }();
  return pipeline;
}

}  // namespace roost::sparql
