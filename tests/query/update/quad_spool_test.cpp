#include "query/update/quad_spool.h"

#include <gmock/gmock.h>

namespace roost::sparql {
namespace {

TEST(QuadSpool, GivesBackEveryStatementInOrderAndInBatches) {
  std::vector<Quad> quads;
  for (const Term& object : {make_iri("x:o"), make_blank("b"), make_literal(""),
                             make_literal(std::string("a\0b", 3), "x:t"), make_tagged_literal("g", "en")}) {
    quads.push_back({make_iri("x:s"), make_iri("x:p"), object});
    quads.push_back({make_blank("s"), make_iri("x:p"), object, make_iri("x:g")});
  }
  QuadSpool spool(3);
  for (const Quad& quad : quads) spool.add(quad);

  std::vector<Quad> drained;
  std::vector<std::size_t> sizes;
  const auto collect = [&](std::span<const Quad> batch) {
    drained.insert(drained.end(), batch.begin(), batch.end());
    sizes.push_back(batch.size());
  };
  spool.drain(collect);
  spool.drain(collect);
  EXPECT_EQ(drained, quads);
  EXPECT_THAT(sizes, ::testing::ElementsAre(3, 3, 3, 1));
}

}  // namespace
}  // namespace roost::sparql
