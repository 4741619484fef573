#include "store/read/passes.h"

#include "indexes/passes.h"
#include "linked/service/services.h"
#include "query/exec/known_constants.h"

namespace roost::store {

sparql::Pipeline query_pipeline(const sparql::ServiceAccess& services, std::optional<sparql::Pass> sources) {
  sparql::Pipeline pipeline = sparql::index_pipeline();
  if (sources) pipeline = pipeline.with(std::move(*sources));
  return pipeline.with(sparql::service_pass(services)).with(sparql::known_constants_pass());
}

}  // namespace roost::store
