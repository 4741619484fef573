// Tells from the triples of a query that a resource belongs to the class of an index.
#pragma once

#include <string>

#include "query/algebra/pattern.h"
#include "query/plan/store_layout.h"

namespace roost::sparql {

// Whether the triple makes each value of `resource` a member of the class.
bool implies_class(const plan::StoreLayout& layout, const TriplePattern& triple, const VarOrTerm& resource,
                   const std::string& class_iri);

TriplePattern type_triple(const VarOrTerm& resource, const std::string& class_iri);

}  // namespace roost::sparql
