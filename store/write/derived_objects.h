// Keeps what is compiled from the mapping, namely indexes and saved views, in step with it.
#pragma once

#include "mapper/catalog/layout_observer.h"

namespace roost::store {

LayoutObserver& derived_objects();

}  // namespace roost::store
