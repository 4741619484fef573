// The HTTP server: SPARQL, the graph store and the workbench.
#pragma once

#include <functional>
#include <string>

#include "server/requests/settings.h"
#include "store/store.h"

namespace roost::server {

// Serves until the process is interrupted. `on_ready` gets the URL, and `notify` hears of an upgrade.
void serve(const Settings& settings, store::Store& store, const Notify& notify,
           const std::function<void(const std::string&)>& on_ready);

}  // namespace roost::server
