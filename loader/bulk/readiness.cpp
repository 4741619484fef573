#include "loader/bulk/readiness.h"

#include "loader/inference/materialization.h"
#include "loader/write/indexing.h"
#include "loader/write/resource_ids.h"

namespace roost {

void finish_filling(StoreWriter& writer, const SessionPool& pool, Progress& progress) {
  catch_up_ids(writer.connection(), writer.mapping());
  writer.commit_step();  // the pool's sessions will lock `map`
  index_and_analyze(writer, pool, progress);
  if (writer.mapping().inference == Inference::pending) infer_everything(writer, progress);
  writer.set_phase(StorePhase::ready);
}

void make_ready(StoreWriter& writer, unsigned jobs, Progress& progress) {
  if (writer.phase() == StorePhase::ready) return;
  writer.commit_step();
  finish_filling(writer, SessionPool(writer, sessions_for(jobs)), progress);
}

}  // namespace roost
