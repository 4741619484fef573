#include "tests/query/differential/contenders.h"

#include <array>

#include "tests/query/differential/random_graph.h"

namespace roost::testing {

std::vector<Contender> contenders_for(const std::vector<Quad>& quads, Dice& dice) {
  std::vector<Contender> contenders;
  for (const Layout layout : {Layout::tables, Layout::arrays, Layout::overflow, Layout::packed})
    contenders.push_back({name_of(layout), store_in_layout(layout, quads)});

  // The first load fixes a layout that the second one does not fit. Blank nodes stay in one file.
  auto store = std::make_unique<TestStore>();
  store->options.ontology = ontology_of(random_hierarchy(dice));
  store->options.multi = dice.percent(50) ? MultiMode::table : MultiMode::array;
  std::array<std::vector<Quad>, 2> loads;
  for (const Quad& quad : quads) {
    const bool has_blank = quad.subject.kind == TermKind::blank || quad.object.kind == TermKind::blank;
    loads.at(has_blank ? 1 : dice.below(2)).push_back(quad);
  }
  for (const auto& load : loads) load_quads(*store, load);
  contenders.push_back({"Ontology", std::move(store), true});
  return contenders;
}

}  // namespace roost::testing
