// Compares RDF datasets.
#pragma once

#include <string>
#include <vector>

#include "core/rdf/term.h"

namespace roost::testing {

// Whether the two are the same set of quads once blank nodes are renamed. Duplicates are ignored.
bool isomorphic(const std::vector<Quad>& left, const std::vector<Quad>& right);

// Empty if they are isomorphic; otherwise a few of the statements that only one of them has.
std::string dataset_difference(const std::vector<Quad>& expected, const std::vector<Quad>& actual);

}  // namespace roost::testing
