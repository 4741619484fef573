// Gives the blank nodes of an update labels that the store does not have yet.
#pragma once

#include <string>

#include "loader/edit/store_editor.h"

namespace roost::sparql {

// One scope of blank node labels: equal labels become the same node, and one that the store lacks.
class FreshBlankNodes {
 public:
  explicit FreshBlankNodes(StoreEditor& editor) : scope_(editor.fresh_blank_node().value) {}

  // Other terms stay as they are.
  Term rename(Term term) const;
  Quad rename(Quad quad) const;

 private:
  std::string scope_;
};

}  // namespace roost::sparql
