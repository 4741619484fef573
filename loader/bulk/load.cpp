#include "loader/bulk/load.h"

#include <fmt/core.h>

#include "core/interrupt.h"
#include "loader/bulk/first_load.h"
#include "loader/bulk/later_load.h"
#include "loader/bulk/readiness.h"
#include "mapper/catalog/catalog_names.h"

namespace roost {
namespace {

void require_same_layout(const Mapping& mapping, const LoadOptions& options) {
  if (options.ontology && digest_of(*options.ontology) != mapping.ontology_digest) {
    throw ConflictError(fmt::format(
        "this store was made {}. Leave out --ontology to load into its tables as they are, or change "
        "them first: `roost schema ONTOLOGY` shows how, and --apply does it",
        mapping.derived ? "without an ontology" : "from a different ontology"));
  }
  if (options.multi && *options.multi != mapping.multi) {
    throw ConflictError(
        fmt::format("this store was made with --multi {}. Leave out --multi, or convert it first with "
                    "`roost schema ONTOLOGY --multi {} --apply`",
                    name_of(mapping.multi, multi_mode_names), name_of(*options.multi, multi_mode_names)));
  }
}

std::string with_outcome_of_stop(const Error& error, bool atomic) {
  return fmt::format("{}\n{}", error.what(),
                     atomic ? "The load did not finish. It is atomic, so the same command does all of it."
                            : "The load is unfinished: the same command resumes it.");
}

}  // namespace

LoadSummary load(StoreWriter& writer, const LoadOptions& options, Progress& progress) {
  Connection& connection = writer.connection();
  const bool atomic = !writer.commits_in_steps();
  const bool is_first = writer.phase() == StorePhase::empty;
  if (!is_first) require_same_layout(writer.mapping(), options);
  if (!is_first) make_ready(writer, options.budget.jobs, progress);

  Ledger ledger(options.input, connection, writer.mapping());
  ledger.save(connection);
  writer.commit_step();
  const bool resumes = ledger.has_durable_part();
  const std::uint64_t commits_before = writer.commit_count();
  try {
    LoadSummary summary = (is_first ? first_load : later_load)(writer, options, ledger, progress);
    ledger.finish();
    ledger.save(connection);
    writer.commit();
    return summary;
  } catch (const Interrupted& error) {
    throw ClassifiedError(kind_of(error), with_outcome_of_stop(error, atomic));
  } catch (const DatabaseError& error) {
    throw DatabaseError(with_outcome_of_stop(error, atomic), error.sqlstate(), error.detail());
  } catch (const Error& error) {
    if (resumes || writer.commit_count() > commits_before) {
      throw ClassifiedError(
          kind_of(error),
          fmt::format(
              "{}\nThe load is unfinished: a part of it is stored. Once this is put right, the same command "
              "resumes it.",
              error.what()));
    }
    if (!atomic) {
      writer.roll_back_step();
      connection.execute(ledger.withdrawal());
      writer.commit();
    }
    throw ClassifiedError(kind_of(error), fmt::format("{}\nNothing was loaded.", error.what()));
  }
}

}  // namespace roost
