#include "loader/bulk/first_load.h"

#include "loader/bulk/readiness.h"
#include "loader/bulk/survey.h"
#include "loader/bulk/table_filler.h"
#include "loader/write/indexing.h"
#include "loader/write/shortcuts.h"
#include "mapper/planning/extend.h"

namespace roost {
namespace {

// `roost schema --profile` settles a layout for good; without it, the first load's data decides.
Mapping starting_mapping(const Mapping& current, const LoadOptions& options) {
  const bool new_ontology = options.ontology && digest_of(*options.ontology) != current.ontology_digest;
  const MultiMode multi = options.multi.value_or(current.multi);
  if (current.settled && !new_ontology && multi == current.multi) return current;
  Mapping start = new_ontology ? seed_mapping(current.schema, *options.ontology) : without_layout(current);
  start.multi = multi;
  start.inference = current.inference;
  return start;
}

}  // namespace

LoadSummary first_load(StoreWriter& writer, const LoadOptions& options, Ledger& ledger, Progress& progress) {
  Mapping start = starting_mapping(writer.mapping(), options);
  Survey survey(writer.address().scratch);
  survey.read(start, options.input, options.budget, ledger, progress);
  const Mapping planned = with_packing_for(survey.plan(start, options.budget, progress), survey.profile);
  if (options.ontology) save_ontology(writer.connection(), planned, *options.ontology);
  if (survey.summary.read.statements == 0) {
    writer.install(planned);
    return survey.summary;
  }
  writer.change_mapping(planned);
  writer.connection().execute("DELETE FROM " + planned.qualified("map"));
  writer.set_phase(StorePhase::filling);
  writer.commit_step();

  const SessionPool pool(writer, is_small(survey.subjects) ? 1 : sessions_for(options.budget.jobs));
  const Tally tally = fill_tables(writer, pool, {survey.subjects, survey.profile, survey.tags, progress});
  Mapping settled = writer.mapping();
  settled.settled = true;
  writer.change_mapping(std::move(settled));
  for (std::size_t input = 0; input < options.input.paths.size(); ++input) {
    ledger.set_durable(input, survey.summary.read.by_input[input]);
  }
  ledger.save(writer.connection());
  writer.set_phase(StorePhase::indexing);
  writer.commit_step();

  finish_filling(writer, pool, progress);
  complete_summary(survey.summary, tally, writer);
  return survey.summary;
}

}  // namespace roost
