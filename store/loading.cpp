// Loads, changes of schema and inference.
#include "mapper/storage/ddl/migration.h"
#include "store/store.h"
#include "store/write/writing.h"

namespace roost::store {

LoadSummary Store::load(const LoadOptions& options, Commits commits, Progress& progress,
                        const Notify& notify) const {
  const StoreAddress address = location_.open_or_create();
  progress.begin_phase("open", 0);
  Writing writing(Connection(address.conninfo), address, commits, notify);
  return roost::load(writing.writer(), options, progress);
}

SchemaOutcome Store::change_schema(const SchemaOptions& options, Progress& progress,
                                   const Notify& notify) const {
  const StoreAddress address = location_.open_or_create();
  Writing writing(Connection(address.conninfo), address, Commits::once, notify);
  return roost::change_schema(writing.writer(), options, progress);
}

Sql Store::schema_script(const SchemaOptions& options, Progress& progress) const {
  return roost::schema_script(preview_mapping(location_.schema, options, progress));
}

InferOutcome Store::switch_inference(bool on, Progress& progress, const Notify& notify) const {
  return roost::switch_inference(writing_to_existing(location_.open(), notify).writer(), on, progress);
}

}  // namespace roost::store
