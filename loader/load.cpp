#include "loader/load.h"

#include <fmt/core.h>

#include "core/interrupt.h"
#include "loader/first_load.h"
#include "loader/later_load.h"
#include "loader/readiness.h"
#include "mapper/catalog/catalog_names.h"

namespace roost {
namespace {

void require_same_layout(const Mapping& mapping, const LoadOptions& options) {
  if (options.ontology && digest_of(*options.ontology) != mapping.ontology_digest) {
    throw Error(fmt::format(
        "this store was made {}. Leave out --ontology to load into its tables as they are, or change "
        "them first: `roost schema ONTOLOGY` shows how, and --apply does it",
        mapping.derived ? "without an ontology" : "from a different ontology"));
  }
  if (options.multi && *options.multi != mapping.multi) {
    throw Error(
        fmt::format("this store was made with --multi {}. Leave out --multi, or convert it first with "
                    "`roost schema ONTOLOGY --multi {} --apply`",
                    name_of(mapping.multi, multi_mode_names), name_of(*options.multi, multi_mode_names)));
  }
}

std::string with_outcome_of_stop(const Error& error, const LoadOptions& options) {
  return fmt::format("{}\n{}", error.what(),
                     options.atomic
                         ? "The load did not finish. It is atomic, so the same command does all of it."
                         : "The load is unfinished: the same command resumes it.");
}

}  // namespace

LoadSummary load(const StoreAddress& address, const LoadOptions& options, Progress& progress) {
  progress.begin_phase("open", 0);
  Connection connection(address.conninfo);
  StoreWriter writer(connection, address,
                     options.atomic ? StoreWriter::Commits::once : StoreWriter::Commits::in_steps,
                     options.observer, options.notify);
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
    throw Error(with_outcome_of_stop(error, options));
  } catch (const DatabaseError& error) {
    throw DatabaseError(with_outcome_of_stop(error, options), error.sqlstate(), error.detail());
  } catch (const Error& error) {
    if (resumes || writer.commit_count() > commits_before) {
      throw Error(fmt::format(
          "{}\nThe load is unfinished: a part of it is stored. Once this is put right, the same command "
          "resumes it.",
          error.what()));
    }
    if (!options.atomic) {
      writer.roll_back_step();
      connection.execute(ledger.withdrawal());
      writer.commit();
    }
    throw Error(fmt::format("{}\nNothing was loaded.", error.what()));
  }
}

}  // namespace roost
