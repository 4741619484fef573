#pragma once

#include "mapper/catalog/layout_observer.h"

namespace roost {

// Compiles saved views and indexes anew whenever the mapping changes. Every writer needs it as its observer.
LayoutObserver& layout_keeper();

}  // namespace roost
