// The pass that answers SERVICE.
#pragma once

#include "linked/service/endpoints.h"
#include "query/compile/pass.h"

namespace roost::sparql {

// Calls the endpoints, and puts their solutions in the place of each SERVICE. It runs what a SERVICE is
// joined with to find the bindings to send. SQL that is kept for later can call none.
Pass service_pass(ServiceAccess access);

}  // namespace roost::sparql
